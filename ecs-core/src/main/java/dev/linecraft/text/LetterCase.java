package dev.linecraft.text;

/** How small letters are drawn. */
public enum LetterCase {
  /** As they are written. */
  MIXED,
  /** As capitals. */
  UPPER
}
