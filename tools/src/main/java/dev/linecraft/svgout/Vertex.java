package dev.linecraft.svgout;

/**
 * A place on a line's middle, on its {@link Sheet}.
 *
 * @param half half the line's width there
 * @param scale the sheet's units in one of the width's
 * @param distance how far along the line it is, in the width's unit
 * @param rgba the colour in RGBA8888
 */
record Vertex(double x, double y, double z, float half, float scale, double distance, int rgba) {
  private static final double SAME_PLACE = 1e-7;

  double to(Vertex other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  boolean touches(Vertex other) {
    return to(other) <= SAME_PLACE * scale;
  }

  /** The place a fraction of the way to another, as the sheet shows it. */
  Vertex toward(Vertex to, double t) {
    double between = scale + (to.scale - scale) * t;
    int mixed = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      mixed |=
          (int) Math.round((rgba >>> shift & 255) * (1 - t) + (to.rgba >>> shift & 255) * t)
              << shift;
    }
    return new Vertex(
        x + (to.x - x) * t,
        y + (to.y - y) * t,
        z + (to.z - z) * t,
        (float) (half + (to.half - half) * t),
        (float) between,
        distance + (to.distance - distance) * t * to.scale / between,
        mixed);
  }

  /** The place on the way to another that is at a distance along the line, in true perspective. */
  Vertex at(double along, Vertex to) {
    double share = (along - distance) / (to.distance - distance);
    return toward(to, share * scale / (share * scale + (1 - share) * to.scale));
  }

  /** This, moved some length further from another place. */
  Vertex beyond(Vertex other, double length) {
    double t = length / to(other);
    return new Vertex(
        x + (x - other.x) * t,
        y + (y - other.y) * t,
        z + (z - other.z) * t,
        half,
        scale,
        distance + (distance - other.distance) * t,
        rgba);
  }

  Vertex moved(double dx) {
    return new Vertex(x + dx, y, z, half, scale, distance + dx / scale, rgba);
  }

  Vertex with(float newHalf, int newRgba) {
    return new Vertex(x, y, z, newHalf, scale, distance, newRgba);
  }
}
