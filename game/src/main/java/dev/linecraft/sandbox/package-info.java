/** The sandbox: scenes that show the library, each a short example. */
@NullMarked
package dev.linecraft.sandbox;

import org.jspecify.annotations.NullMarked;
