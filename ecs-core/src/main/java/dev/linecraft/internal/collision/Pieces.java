package dev.linecraft.internal.collision;

import dev.linecraft.style.Cap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the pieces of one segment, dot or fill. */
final class Pieces {
  final List<ConvexPiece> list = new ArrayList<>();
  int segment;

  void disc(double share, double x, double y, double radius) {
    add(share, ConvexPiece.disc(x, y, radius));
  }

  void polygon(double share, double... corners) {
    add(share, ConvexPiece.polygon(corners));
  }

  /** Adds a square that is upright in the world, or a disc. */
  void dot(Cap cap, double[] at, double radius, BodyFrame frame) {
    if (cap == Cap.ROUND) {
      disc(1, at[0], at[1], radius);
      return;
    }
    double half = Math.min(radius, ConvexPiece.REACH);
    double cos = Math.cos(frame.angle());
    double sin = Math.sin(frame.angle());
    double u = half * (cos + sin);
    double v = half * (cos - sin);
    polygon(
        1, at[0] + u, at[1] + v, at[0] - v, at[1] + u, at[0] - u, at[1] - v, at[0] + v, at[1] - u);
  }

  /** Adds the triangles between a point and equal chords of an arc about it, in radians. */
  void fan(double share, double[] at, double radius, double start, double sweep, int chords) {
    for (int i = 0; i < chords; i++) {
      double a = start + sweep * i / chords;
      double b = start + sweep * (i + 1) / chords;
      polygon(
          share,
          at[0],
          at[1],
          at[0] + radius * Math.cos(a),
          at[1] + radius * Math.sin(a),
          at[0] + radius * Math.cos(b),
          at[1] + radius * Math.sin(b));
    }
  }

  private void add(double share, @Nullable ConvexPiece piece) {
    if (piece != null) {
      piece.share = share;
      piece.segment = segment;
      list.add(piece);
    }
  }
}
