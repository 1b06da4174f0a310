/** The artemis-odb components. */
@NullMarked
package dev.linecraft.component;

import org.jspecify.annotations.NullMarked;
