/** A kit for system tests: a world with no GL, stepped by seconds, whose events are recorded. */
@NullMarked
package dev.linecraft.testing;

import org.jspecify.annotations.NullMarked;
