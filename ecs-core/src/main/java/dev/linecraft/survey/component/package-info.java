/** Measurements between entities: what each follows, and its latest reading. */
@NullMarked
package dev.linecraft.survey.component;

import org.jspecify.annotations.NullMarked;
