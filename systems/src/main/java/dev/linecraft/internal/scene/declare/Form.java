package dev.linecraft.internal.scene.declare;

import java.util.List;

/** What a value looks like in a file. The JSON Schema is made from it, and so can an editor be. */
public interface Form {
  /** The forms with nothing more to say. A file is a path, and an entity is a name or an id. */
  enum Simple implements Form {
    BOOLEAN,
    TEXT,
    FILE,
    ENTITY,
    COLOR,
    VECTOR
  }

  /** A number in a range, whose ends may be infinite. An open end is itself outside. */
  record Numeric(
      boolean isWhole, double least, boolean isLeastOpen, double most, boolean isMostOpen)
      implements Form {}

  /** One of some words or numbers. */
  record Choice(List<?> values) implements Form {}

  /** Text that matches a regular expression. */
  record Matching(String pattern) implements Form {}

  /** A list of from {@code least} to {@code most} items. */
  record ListOf(Form item, int least, int most) implements Form {}

  /** A list of two unlike items. */
  record PairOf(Form first, Form second) implements Form {}

  /** An object whose keys are the user's own. */
  record MapOf(Form name, Form value) implements Form {}

  /** An object with declared keys. */
  record ObjectOf(Keys<?> keys) implements Form {}

  /** Any of several forms. */
  record AnyOf(List<Form> forms) implements Form {}

  /** A form that several keys have, which the schema defines once under a name. */
  record Named(String name, Form form) implements Form {}
}
