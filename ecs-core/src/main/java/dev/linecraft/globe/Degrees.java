package dev.linecraft.globe;

/** Trigonometry in degrees that is exact at right angles, so that poles and antipodes are too. */
final class Degrees {
  private Degrees() {}

  static double sin(double degrees) {
    double turn = Math.IEEEremainder(degrees, 360);
    return Math.sin(Math.toRadians(Math.abs(turn) > 90 ? Math.copySign(180, turn) - turn : turn));
  }

  static double cos(double degrees) {
    return sin(90 - Math.abs(Math.IEEEremainder(degrees, 360)));
  }

  static double atan2(double y, double x) {
    return Math.toDegrees(Math.atan2(y, x));
  }

  static double finite(String what, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(what + " is " + value + "; it must be a finite number");
    }
    return value;
  }

  static double within(String what, double value, int least, int most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          what + " is " + value + "; it must be from " + least + " to " + most + " degrees");
    }
    return value;
  }
}
