package dev.linecraft.loop;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Places a system in one or more phases. Within a phase systems run by artemis-odb's priority, and
 * Linecraft's own have {@code Priority.LOW}: yours run before them, or after with {@code LOWEST}.
 */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface RunsIn {
  /** The phases; none for a system that only offers methods. */
  Phase[] value();
}
