/** The frame: its phases, the fixed step, and the events that follow a step. */
@NullMarked
package dev.linecraft.loop;

import org.jspecify.annotations.NullMarked;
