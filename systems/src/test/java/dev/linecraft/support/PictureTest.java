package dev.linecraft.support;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Rectangle;
import org.junit.jupiter.api.Test;

class PictureTest {
  private final Picture blank = Java2d.fill(new Rectangle(), 1);

  @Test
  void twoBlankPicturesDoNotAgree() {
    assertThatThrownBy(() -> blank.assertMatches(blank, "")).hasMessageContaining("blank");
    assertThatThrownBy(() -> WorldCanvas.assertSame(blank, blank, ""))
        .hasMessageContaining("blank");
  }

  @Test
  void aBlankPictureDoesNotPassForAFaintOne() {
    Picture faint = Java2d.fill(new Rectangle(10, 10, 50, 1), 0.01f);
    assertThatThrownBy(() -> blank.assertMatches(faint, "")).hasMessageContaining("blank");
    assertThatThrownBy(() -> WorldCanvas.assertSame(blank, faint, ""))
        .hasMessageContaining("blank");
  }

  @Test
  void aDrawingThatHasTheInkOfItsBackgroundCountsAsBlank() {
    Picture redOnWhite =
        Picture.java2d(
            8,
            8,
            graphics -> {
              graphics.fillRect(0, 0, 8, 8);
              graphics.setColor(Color.RED);
              graphics.fillRect(2, 2, 4, 4);
            });
    assertThatThrownBy(() -> redOnWhite.assertMatches(redOnWhite, ""))
        .hasMessageContaining("blank");
  }
}
