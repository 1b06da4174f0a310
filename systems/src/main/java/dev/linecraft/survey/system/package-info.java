/** Keeps measurements and their drawings up to date with the entities that they follow. */
@NullMarked
package dev.linecraft.survey.system;

import org.jspecify.annotations.NullMarked;
