/** The {@code linecraft} command. */
@NullMarked
package dev.linecraft.cli;

import org.jspecify.annotations.NullMarked;
