package dev.linecraft.render;

import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.*;
import dev.linecraft.support.*;
import org.junit.jupiter.api.Test;

class SteppedWidthJoinTest {
  @Test
  void aRoundJoinBetweenTwoWidthsHasTheWiderSegmentsWholeDisc() {
    try (Canvas canvas = new Canvas(GlProfile.DEFAULT)) {
      LinePath corner = LinePath.of2D(60, 20, 100, 150, 140, 20);
      StrokeStyle style = new StrokeStyle().widths(10, 40).cap(Cap.ROUND);
      Picture apart = canvas.draw(corner, style.join(Join.NONE));
      canvas.draw(corner, style.join(Join.ROUND)).assertMatches(apart, "stepped widths");
    }
  }
}
