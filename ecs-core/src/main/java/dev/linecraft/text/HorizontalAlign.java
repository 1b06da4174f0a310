package dev.linecraft.text;

/** Which part of each line of text lies at the text's position. */
public enum HorizontalAlign {
  /** Its start. */
  LEFT(0),
  /** Its middle. */
  CENTER(0.5f),
  /** Its end. */
  RIGHT(1);

  /** The share of a line's width that lies left of the position. */
  final float share;

  HorizontalAlign(float share) {
    this.share = share;
  }
}
