/**
 * Desktop only: a window, and a GL context with no window. Needs the LWJGL3 and headless backends.
 */
@NullMarked
package dev.linecraft.desktop;

import org.jspecify.annotations.NullMarked;
