/** Text as lines, in a monospaced stroke font. */
@NullMarked
package dev.linecraft.text;

import org.jspecify.annotations.NullMarked;
