/** What changes over time: lifetimes, trails, morphs, tweens and billboards. */
@NullMarked
package dev.linecraft.motion;

import org.jspecify.annotations.NullMarked;
