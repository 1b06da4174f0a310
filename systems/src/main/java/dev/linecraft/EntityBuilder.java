package dev.linecraft;

import dev.linecraft.internal.Internal;

/**
 * The entity that a {@link LineBuilder} works on. The builder's calls are grouped by subject in
 * interfaces that extend this.
 */
public interface EntityBuilder {
  /** The entity. */
  int id();

  /** The entry point of its world. */
  Lines lines();

  /** The whole builder. */
  @Internal
  LineBuilder builder();
}
