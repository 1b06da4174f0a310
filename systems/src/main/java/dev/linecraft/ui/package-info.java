/** Lines in Scene2D. */
@NullMarked
package dev.linecraft.ui;

import org.jspecify.annotations.NullMarked;
