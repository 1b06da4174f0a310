package dev.linecraft.editor;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.shape.LineFilters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands that work on the selection. Each is one step to undo. */
final class Edits {
  /** How far simplifying may move a line, in its own units. */
  float tolerance = 1;

  private final Editor editor;

  Edits(Editor editor) {
    this.editor = editor;
  }

  /** A copy of an entity's line, or of its dots as a line. */
  LinePath shapeOf(int index) {
    LinePath line = editor.live.line(index);
    return line == null ? new LinePath().setAll(editor.live.points(index)) : line.copy();
  }

  void delete() {
    editor.change(
        document -> {
          editor
              .selection
              .descendingMap()
              .forEach(
                  (index, points) -> {
                    LinePath rest = without(shapeOf(index), points);
                    if (points.isEmpty() || rest.pointCount() == 0) {
                      document.remove(index);
                    } else {
                      PointKeys.write(document.edit(index), shapeOf(index), rest);
                    }
                  });
          editor.selection.clear();
        });
  }

  /**
   * Halves the segments between selected points, or all of a line that is selected whole. The new
   * points are selected too.
   */
  void subdivide() {
    reshape(
        (line, points) -> {
          LinePath finer = line.copy().clear();
          BitSet selected = new BitSet();
          boolean isDiscrete = line.type() == LineType.DISCRETE;
          for (int i = 0; i < line.pointCount(); i++) {
            selected.set(finer.pointCount(), points.get(i));
            finer.add(line.point(i, new Vector3()));
            int segment = isDiscrete ? i / 2 : i;
            boolean starts = segment < line.segmentCount() && line.startOf(segment) == i;
            for (int copy = 0;
                starts
                    && (points.isEmpty() || (points.get(i) && points.get(line.endOf(segment))))
                    && copy < (isDiscrete ? 2 : 1);
                copy++) {
              selected.set(finer.pointCount(), !points.isEmpty());
              finer.add(line.pointOn(segment, 0.5, new Vector3()));
            }
          }
          points.or(selected);
          points.and(selected);
          return finer;
        });
  }

  void toggleClosed() {
    reshape((line, points) -> line.closed(!line.isClosed()));
  }

  LinePath simplified(LinePath line) {
    return LineFilters.simplify(line, tolerance);
  }

  void simplify() {
    reshape(
        (line, points) -> {
          points.clear();
          return simplified(line);
        });
  }

  /**
   * Cuts lines at their selected points. From a discrete line, the segments with a selected point
   * are split off.
   */
  void split() {
    editor.change(
        document ->
            editor.selection.replaceAll(
                (index, points) -> {
                  LinePath line = editor.live.line(index);
                  List<LinePath> parts =
                      line == null || points.isEmpty() ? List.of() : partsOf(line, points);
                  JsonNode model = document.entity(index);
                  for (int i = 0; i < parts.size(); i++) {
                    PointKeys.write(
                        document.edit(i == 0 ? index : document.add(model, "line")),
                        requireNonNull(line),
                        parts.get(i));
                  }
                  return new BitSet();
                }));
  }

  /**
   * Makes one line of the selected ones, by their nearest ends. It keeps the first one's other
   * keys.
   */
  void join() {
    List<Integer> indices =
        editor.selection.keySet().stream()
            .filter(
                index ->
                    editor.live.line(index) != null && editor.live.points(index).pointCount() > 0)
            .toList();
    if (indices.size() < 2) {
      editor.message = "Select two or more lines to join";
      return;
    }
    int first = indices.get(0);
    editor.change(
        document -> {
          LinePath whole = shapeOf(first);
          for (int index : indices.subList(1, indices.size())) {
            LinePath other = shapeOf(index);
            for (int i = 0; i < other.pointCount(); i++) {
              Vector3 place =
                  editor.live.toLocal(first, editor.live.toWorld(index, i, new Vector3()));
              other.set(i, place.x, place.y, place.z);
            }
            whole = joined(whole, other);
          }
          PointKeys.write(document.edit(first), shapeOf(first), whole);
          for (int i = indices.size() - 1; i > 0; i--) {
            document.remove(indices.get(i));
          }
          editor.select(first);
        });
  }

  /**
   * Sets a field of a component of the selected entities, or with no field the entity's own key.
   * Null removes it.
   */
  void set(String key, @Nullable String field, @Nullable JsonNode value) {
    editor.change(
        document ->
            editor
                .selection
                .keySet()
                .forEach(
                    index -> {
                      ObjectNode entity = document.edit(index);
                      ObjectNode owner = field == null ? entity : entity.withObjectProperty(key);
                      if (value == null) {
                        owner.remove(field == null ? key : field);
                      } else {
                        owner.set(field == null ? key : field, value.deepCopy());
                      }
                    }));
  }

  private void reshape(BiFunction<LinePath, BitSet, LinePath> edit) {
    editor.change(
        document ->
            editor.selection.forEach(
                (index, points) -> {
                  if (editor.live.line(index) != null) {
                    PointKeys.write(
                        document.edit(index), shapeOf(index), edit.apply(shapeOf(index), points));
                  }
                }));
  }

  /** A point of a discrete line takes its segment with it. */
  private static LinePath without(LinePath line, BitSet points) {
    LinePath rest = line.copy().clear();
    for (int i = 0; i < line.pointCount(); i++) {
      if (!points.get(i) && !(line.type() == LineType.DISCRETE && points.get(i ^ 1))) {
        rest.add(line.point(i, new Vector3()));
      }
    }
    return rest;
  }

  private static List<LinePath> partsOf(LinePath line, BitSet cuts) {
    if (line.type() == LineType.DISCRETE) {
      BitSet others = new BitSet();
      IntStream.range(0, line.pointCount())
          .filter(i -> !cuts.get(i) && !cuts.get(i ^ 1))
          .forEach(others::set);
      return others.isEmpty() ? List.of() : List.of(without(line, cuts), without(line, others));
    }
    List<LinePath> parts = new ArrayList<>(List.of(new LinePath()));
    int start = line.isClosed() ? cuts.nextSetBit(0) : 0;
    for (int step = 0; step <= line.segmentCount(); step++) {
      int index = (start + step) % line.pointCount();
      Vector3 point = line.point(index, new Vector3());
      parts.get(parts.size() - 1).add(point);
      if (cuts.get(index) && step > 0 && step < line.segmentCount()) {
        parts.add(new LinePath().add(point));
      }
    }
    return parts;
  }

  private static LinePath joined(LinePath one, LinePath other) {
    if (one.type() == LineType.DISCRETE
        || other.type() == LineType.DISCRETE
        || one.isClosed()
        || other.isClosed()) {
      return new LinePath().type(LineType.DISCRETE).append(one).append(other);
    }
    List<LinePath> best =
        Stream.of(
                List.of(one, other),
                List.of(one, reversed(other)),
                List.of(other, one),
                List.of(reversed(other), one))
            .min(Comparator.comparingDouble(pair -> gap(pair.get(0), pair.get(1))))
            .orElseThrow();
    LinePath tail = best.get(1).copy().removeRange(0, gap(best.get(0), best.get(1)) == 0 ? 1 : 0);
    return best.get(0).addAll(tail.toArray(3), 3);
  }

  private static float gap(LinePath head, LinePath tail) {
    return head.point(head.pointCount() - 1, new Vector3()).dst(tail.point(0, new Vector3()));
  }

  private static LinePath reversed(LinePath line) {
    LinePath back = new LinePath();
    for (int i = line.pointCount() - 1; i >= 0; i--) {
      back.add(line.point(i, new Vector3()));
    }
    return back;
  }
}
