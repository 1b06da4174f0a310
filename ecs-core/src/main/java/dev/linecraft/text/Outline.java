package dev.linecraft.text;

import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;

/** A parsed drawing of the {@link Alphabet}, in its units. */
final class Outline {
  /** How far a quarter turn's control points reach towards its corner. A circle has 0.55. */
  private static final float FULLNESS = 0.58f;

  /** Each stroke is a list of pieces: the two points of a line, or the four of a cubic curve. */
  final List<List<Vector2[]>> strokes = new ArrayList<>();

  final List<Vector2> dots = new ArrayList<>();

  Outline(String drawing) {
    for (String stroke : drawing.split("; ", 0)) {
      if (stroke.startsWith("o")) {
        dots.add(point(stroke.substring(1)));
      } else if (!stroke.isEmpty()) {
        strokes.add(pieces(stroke.split(" ", 0)));
      }
    }
  }

  private static List<Vector2[]> pieces(String[] words) {
    List<Vector2[]> pieces = new ArrayList<>();
    List<Vector2> piece = new ArrayList<>();
    piece.add(point(words[0]));
    for (int i = 1; i < words.length; i++) {
      char mark = words[i].charAt(0);
      boolean turns = mark == 'h' || mark == 'v';
      Vector2 to = point(turns || mark == '~' ? words[i].substring(1) : words[i]);
      if (turns) {
        Vector2 from = piece.get(0);
        Vector2 corner = mark == 'h' ? new Vector2(to.x, from.y) : new Vector2(from.x, to.y);
        piece.add(towards(from, corner));
        piece.add(towards(to, corner));
      }
      piece.add(to);
      if (mark != '~') {
        pieces.add(piece.toArray(new Vector2[0]));
        piece.clear();
        piece.add(to);
      }
    }
    return pieces;
  }

  private static Vector2 towards(Vector2 end, Vector2 corner) {
    return corner.cpy().sub(end).scl(FULLNESS).add(end);
  }

  private static Vector2 point(String pair) {
    int comma = pair.indexOf(',');
    return new Vector2(
        Float.parseFloat(pair.substring(0, comma)), Float.parseFloat(pair.substring(comma + 1)));
  }
}
