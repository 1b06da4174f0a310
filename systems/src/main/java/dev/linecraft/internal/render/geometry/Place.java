package dev.linecraft.internal.render.geometry;

/** A box of the viewport, in its pixels, and where in the coverage atlas that box is kept. */
public final class Place {
  /** Channels 0 to 3 each hold a coverage. This one is all four, as a premultiplied colour. */
  public static final int COLOR = 4;

  /** This one is the name of the quad that drew last, and then the coverage. */
  public static final int NAMED = 5;

  public int left;
  public int bottom;
  public int right;
  public int top;

  /** The step from the viewport to the atlas. */
  public int stepX;

  public int stepY;
  public int channel;

  /** Takes the box. */
  public void bound(int newLeft, int newBottom, int newRight, int newTop) {
    left = newLeft;
    bottom = newBottom;
    right = newRight;
    top = newTop;
  }

  /** Takes the box of another. */
  public void bound(Place other) {
    bound(other.left, other.bottom, other.right, other.top);
  }

  /** Puts the box's bottom left on a texel of the atlas. */
  public void moveTo(int x, int y, int newChannel) {
    stepX = x - left;
    stepY = y - bottom;
    channel = newChannel;
  }

  /** Whether the box holds no pixel. */
  public boolean isEmpty() {
    return right <= left || top <= bottom;
  }
}
