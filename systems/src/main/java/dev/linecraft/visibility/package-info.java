/** What is drawn, whether it is in view, and how bright it is. */
@NullMarked
package dev.linecraft.visibility;

import org.jspecify.annotations.NullMarked;
