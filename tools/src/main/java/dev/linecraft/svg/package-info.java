/** Reads SVG drawings as scenes, through JSVG. */
@NullMarked
package dev.linecraft.svg;

import org.jspecify.annotations.NullMarked;
