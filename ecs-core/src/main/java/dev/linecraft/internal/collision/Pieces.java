package dev.linecraft.internal.collision;

import dev.linecraft.style.Cap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the pieces of one segment, dot or fill. */
final class Pieces {
  final List<ConvexPiece> list = new ArrayList<>();
  int segment = -1;

  void disc(double x, double y, double radius) {
    add(ConvexPiece.disc(x, y, radius));
  }

  void polygon(double... corners) {
    add(ConvexPiece.polygon(corners));
  }

  /** Adds a square that is upright in the world, or a disc. */
  void dot(Cap cap, double x, double y, double radius, BodyFrame frame) {
    if (cap == Cap.ROUND) {
      disc(x, y, radius);
      return;
    }
    double cos = Math.cos(frame.angle());
    double sin = Math.sin(frame.angle());
    double u = radius * (cos + sin);
    double v = radius * (cos - sin);
    polygon(x + u, y + v, x - v, y + u, x - u, y - v, x + v, y - u);
  }

  private void add(@Nullable ConvexPiece piece) {
    if (piece != null) {
      piece.segment = segment;
      list.add(piece);
    }
  }
}
