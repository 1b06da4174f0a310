package dev.linecraft.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class ThicknessTest {
  private static float[] rooms(List<Coordinate> ring) {
    float[] rooms = new float[ring.size()];
    new Thickness(Outlines.tree(ring)).measure(Outlines.polygon(ring).getArea(), rooms);
    return rooms;
  }

  private static boolean isFair(List<Coordinate> ring, double scale) {
    double area = Outlines.polygon(ring).getArea();
    long fair = new Thickness(Outlines.tree(ring)).measure(area, new float[ring.size()]);
    return (fair >>> Thickness.stepOf(area * scale * scale) & 1) != 0;
  }

  @Test
  void theRoomOfABarIsHalfItsThickness() {
    float[] half = new float[5];
    Arrays.fill(half, 3);
    assertThat(rooms(Outlines.points(0, 0, 40, 0, 100, 0, 100, 6, 0, 6)))
        .containsExactly(half, within(1e-5f));
  }

  @Test
  void theRoomOfATriangleIsItsInradius() {
    assertThat(rooms(Outlines.points(0, 0, 40, 0, 0, 30)))
        .containsExactly(new float[] {10, 10, 10}, within(1e-5f));
  }

  @Test
  void anEvenBarIsFairEvenWhenThinnerThanAPixel() {
    assertThat(isFair(Outlines.points(0, 0, 1000, 0, 1000, 0.3, 0, 0.3), 1)).isTrue();
  }

  @Test
  void aSlitIsFairOnlyOnceItIsAPixelWide() {
    List<Coordinate> slit =
        Outlines.points(0, 0, 200, 0, 200, 4, 4, 4, 4, 4.1, 200, 4.1, 200, 8, 0, 8);
    assertThat(isFair(slit, 1)).isFalse();
    assertThat(isFair(slit, 16)).isTrue();
  }

  @Test
  void aThinNeckBetweenThickPartsIsFairOnlyOnceItIsAPixelThick() {
    // No corner faces the notch's tip, so the long edge under it knows nothing of the neck.
    List<Coordinate> neck = Outlines.points(0, 0, 400, 0, 400, 3, 200, 0.05, 0, 3);
    assertThat(isFair(neck, 1)).isFalse();
    assertThat(isFair(neck, 32)).isTrue();
  }
}
