package dev.linecraft.render;

import com.badlogic.gdx.utils.Array;
import dev.linecraft.style.StrokeMaterial;

/**
 * Holds back the start of a run of ribbons until it proves long enough to be worth a draw call of
 * its own.
 */
final class Ribbons {
  private static final int LEAST_SEGMENTS = 512;

  private final Array<RetainedLine> lines = new Array<>();
  private final Array<Piece> pieces = new Array<>();
  private final PieceWriter writer;
  private int segments;

  Ribbons(PieceWriter writer) {
    this.writer = writer;
  }

  void add(RetainedLine line, Piece piece, Plan plan) {
    if (segments >= LEAST_SEGMENTS) {
      addStrip(line, piece, plan);
      return;
    }
    lines.add(line);
    pieces.add(piece);
    segments += piece.drawn;
    if (segments >= LEAST_SEGMENTS) {
      for (int i = 0; i < pieces.size; i++) {
        addStrip(lines.get(i), pieces.get(i), plan);
      }
      lines.clear();
      pieces.clear();
    }
  }

  /** Ends the run. What is still held is drawn as quads. */
  void end(Plan plan) {
    for (int i = 0; i < pieces.size; i++) {
      writer.complete(lines.get(i), pieces.get(i));
      plan.add(lines.get(i), pieces.get(i), lines.get(i).features, StrokeMaterial.ALPHA);
    }
    lines.clear();
    pieces.clear();
    segments = 0;
  }

  private static void addStrip(RetainedLine line, Piece piece, Plan plan) {
    piece.wantsQuads = false;
    int caps = line.hasRoundCaps ? Features.ROUND_CAPS : 0;
    plan.add(line, piece, line.features | Features.RIBBON | caps, StrokeMaterial.ALPHA);
  }
}
