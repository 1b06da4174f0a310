package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static java.util.Objects.requireNonNull;

import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.JsonText;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.style.StrokeStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Declares the widths or colours of ranges of segments, and finds those that a stroke has. */
final class SegmentKeys<V> {
  private final String key;
  private final ValueType<V> type;
  private final Predicate<Stroke> hasAny;
  private final BiFunction<StrokeStyle, Integer, @Nullable V> valueAt;
  private final Keys<Run<V>> keys = Keys.withoutModel();

  /** Gives a value to the segments from one up to, but not including, another. */
  interface Setter<V> {
    void set(Stroke stroke, int from, int to, V value);
  }

  record Run<V>(int from, int to, V value) {}

  SegmentKeys(
      String key,
      ValueType<V> type,
      Predicate<Stroke> hasAny,
      BiFunction<StrokeStyle, Integer, @Nullable V> valueAt) {
    this.key = key;
    this.type = type;
    this.hasAny = hasAny;
    this.valueAt = valueAt;
    ValueType<Integer> index = INTEGER.atLeast(0);
    keys.on("segment", "One segment.")
        .gives(index.readBy(at -> Require.index("segment", at.integer(), segments(at))))
        .on("from", "The first segment.")
        .gives(index.map(at -> Require.atLeast("the first segment", at, 0)), Run::from)
        .byDefault(0)
        .alwaysSaved()
        .on("to", "The segment after the last; the end if left out.")
        .gives(index.map(at -> Require.atLeast("the end of the range", at, 0)), Run::to)
        .on(key, "What those segments get.")
        .gives(type, Run::value)
        .needed("it has no \"" + key + "\"; give the range one")
        .excludes("segment", "from", "to");
  }

  ValueType<List<Run<V>>> type() {
    return listOf(keys.type());
  }

  BiConsumer<Stroke, Node> reader(Setter<V> setter) {
    return (stroke, list) ->
        list.items()
            .forEach(
                item ->
                    item.check(
                        () -> {
                          Given<Run<V>> given = keys.read(item);
                          Integer only = given.find("segment", Integer.class);
                          Integer end = given.find("to", Integer.class);
                          int from = only != null ? only : given.get("from", Integer.class);
                          int to = only != null ? only + 1 : end != null ? end : segments(item);
                          Require.range("segment", from, to - from, segments(item));
                          setter.set(stroke, from, to, type.read(requireNonNull(given.node(key))));
                        }));
  }

  /** The segments' values, if every one has its own. */
  @Nullable List<@Nullable V> each(Stroke stroke, Saving out) {
    List<@Nullable V> values = values(stroke, out);
    return values.isEmpty() || values.contains(null) ? null : values;
  }

  /** The runs of equal values, if only some segments have their own. */
  @Nullable List<Run<V>> runs(Stroke stroke, Saving out) {
    List<@Nullable V> values = values(stroke, out);
    List<Run<V>> runs = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= values.size(); to++) {
      V value = values.get(from);
      if (to == values.size() || !JsonText.isSame(value, values.get(to))) {
        if (value != null) {
          runs.add(new Run<>(from, to, value));
        }
        from = to;
      }
    }
    return runs.isEmpty() || !values.contains(null) ? null : runs;
  }

  private List<@Nullable V> values(Stroke stroke, Saving out) {
    List<@Nullable V> values = new ArrayList<>();
    for (int i = 0, count = hasAny.test(stroke) ? segments(out) : 0; i < count; i++) {
      values.add(valueAt.apply(stroke.style(), i));
    }
    return values;
  }

  private static int segments(Node value) {
    return EntityDraft.of(value).segmentCount();
  }

  private static int segments(Saving out) {
    Line line = out.entity().getComponent(Line.class);
    Points dots = out.entity().getComponent(Points.class);
    if (line == null && dots == null) {
      throw new IllegalArgumentException(
          "it has values for segments, and the entity has no line or points");
    }
    if (line != null && out.writer().saves(out.entity(), line)) {
      return line.segmentCount();
    }
    return dots != null && out.writer().saves(out.entity(), dots) ? dots.pointCount() : 0;
  }
}
