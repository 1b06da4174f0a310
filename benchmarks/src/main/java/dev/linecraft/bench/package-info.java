/** Linecraft beside its peers, on the same data in one process. */
@NullMarked
package dev.linecraft.bench;

import org.jspecify.annotations.NullMarked;
