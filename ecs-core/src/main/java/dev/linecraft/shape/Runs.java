package dev.linecraft.shape;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Welding;
import java.util.ArrayList;
import java.util.List;

/** Takes a line apart into continuous ones, and puts it together again. */
final class Runs {
  private Runs() {}

  /**
   * Copies of a line's stretches without a gap, with no draw range. Consecutive discrete segments
   * that touch are one stretch, which is closed if it ends where it starts.
   */
  static List<LinePath> of(EditableLine<?> line) {
    List<LinePath> runs = new ArrayList<>();
    if (line.type() == LineType.CONTINUOUS) {
      runs.add(new LinePath().setAll(line).closed(line.isClosed()));
      return runs;
    }
    float[] xyz = line.points().items();
    Vector3 point = new Vector3();
    for (int start = 0; start + 1 < line.pointCount(); start += 2) {
      if (start == 0 || !Welding.same(xyz, start - 1, start)) {
        runs.add(new LinePath().add(line.point(start, point)));
      }
      runs.get(runs.size() - 1).add(line.point(start + 1, point));
    }
    for (LinePath run : runs) {
      int last = run.pointCount() - 1;
      if (last > 2 && Welding.same(run.points().items(), 0, last)) {
        run.remove(last).closed(true);
      }
    }
    return runs;
  }

  /** The runs as one line that is linked and placed like another. */
  static LinePath like(EditableLine<?> original, List<LinePath> runs) {
    LinePath line = original.type() == LineType.CONTINUOUS ? runs.get(0) : discrete(runs);
    return line.closed(original.isClosed()).space(original.space());
  }

  static LinePath discrete(List<LinePath> runs) {
    LinePath line = new LinePath().type(LineType.DISCRETE);
    runs.forEach(line::append);
    return line;
  }
}
