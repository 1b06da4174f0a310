package dev.linecraft.sandbox;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.terrain.HeightMap;

/** The land and the tree of the terrain scene. */
final class Island {
  static final float SIZE = 128;

  private Island() {}

  /** Ridges that fall away to a level sea. */
  static HeightMap map() {
    return new HeightMap(129, 129, 1)
        .fill(
            (x, z) -> {
              double shore =
                  Math.hypot(x - 64, z - 64) / 62 + 0.07 * Math.sin(x / 9 + 1) * Math.cos(z / 11);
              double hills =
                  5
                      + 2 * Math.sin(x / 8 + Math.sin(z / 10)) * Math.cos(z / 9)
                      + 0.6 * Math.sin(x / 3.1 + z / 4.3) * Math.sin(z / 3.7);
              return (hills
                      + peak(x - 48, z - 42, 21, 15)
                      + peak(x - 80, z - 38, 13, 12)
                      + peak(x - 34, z - 72, 8, 11))
                  * Interpolation.smooth.apply((float) MathUtils.clamp(2.6 * (1 - shore), 0, 1));
            });
  }

  /** A fir of two crossed outlines. */
  static LinePath tree() {
    LinePath side = LinePath.of2D(0, 0, 0, 0.7f, 0.9f, 0.7f, 0, 3.4f, -0.9f, 0.7f, 0, 0.7f);
    return new LinePath()
        .type(LineType.DISCRETE)
        .append(side)
        .append(side.copy().transform(new Affine3().set(new Matrix4().rotate(Vector3.Y, 90))));
  }

  private static double peak(double x, double z, double height, double radius) {
    return height * Math.exp(-(x * x + z * z) / (radius * radius));
  }
}
