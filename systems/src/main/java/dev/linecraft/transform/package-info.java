/** Keeps transforms' hierarchy with their entities, and blends their motion between steps. */
@NullMarked
package dev.linecraft.transform;

import org.jspecify.annotations.NullMarked;
