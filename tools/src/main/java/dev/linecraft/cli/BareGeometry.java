package dev.linecraft.cli;

import com.artemis.Component;
import com.artemis.Entity;
import com.artemis.utils.Bag;
import dev.linecraft.component.Line;
import dev.linecraft.component.Name;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.component.Visibility;
import dev.linecraft.format.ObjWriter;
import dev.linecraft.format.RawPoints;
import dev.linecraft.format.TableWriter;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.shape.LineFilters;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A world's lines and dots with their transforms applied, for formats that hold nothing else. */
final class BareGeometry {
  private static final Set<Class<?>> HELD =
      Set.of(
          Line.class,
          Points.class,
          Name.class,
          Transform.class,
          Stroke.class,
          Placement.class,
          Visibility.class);
  private final Map<String, LinePath> lines = new LinkedHashMap<>();
  private final Map<String, PointList> dots = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> leftOut;

  /**
   * Copies the points out of a world.
   *
   * @param leftOut is given the kinds of thing that are lost, now and on writing
   */
  BareGeometry(SceneWorld loaded, Set<String> leftOut) {
    this.leftOut = leftOut;
    for (int entity : loaded.instance.entities()) {
      if (loaded.instance.lines().isAlive(entity)) {
        add(loaded.world.getEntity(entity));
      }
    }
  }

  void simplify(float tolerance) {
    lines.replaceAll((name, line) -> LineFilters.simplify(line, tolerance));
  }

  void writeTable(OutputStream out, boolean tabs) throws IOException {
    Map<String, LinePath> all = new LinkedHashMap<>(lines);
    dots.forEach((name, points) -> all.put(name, new LinePath().setAll(points)));
    leaveOut("dots (they become lines)", !dots.isEmpty());
    TableWriter.write(all, tabs ? new CommasToTabs(out) : out);
  }

  void writeObj(OutputStream out) throws IOException {
    ObjWriter.write(lines, dots, out);
  }

  /**
   * Writes everything as one chain, and returns the dimensions used.
   *
   * @param dimensions 2, 3, or {@link RawPoints#BY_SIZE} for the fewest that hold the points
   */
  int writeRaw(OutputStream out, int dimensions) throws IOException {
    PointList chain = new PointList();
    for (LinePath line : lines.values()) {
      LinePath linked = line.copy().convertTo(LineType.CONTINUOUS);
      leaveOut(
          "gaps and branches (the segments become one line)",
          line.type() == LineType.DISCRETE && linked.segmentCount() != line.segmentCount());
      chain.addAll(linked.toArray(3), 3);
      if (linked.isClosed() && linked.pointCount() > 1) {
        chain.add(linked.x(0), linked.y(0), linked.z(0));
      }
    }
    dots.values().forEach(points -> chain.addAll(points.toArray(3), 3));
    int used = dimensions != RawPoints.BY_SIZE ? dimensions : chain.is2D() ? 2 : 3;
    leaveOut("the gaps between lines (they become one)", names.size() > 1);
    leaveOut("dots (they become lines)", !dots.isEmpty());
    leaveOut("z", used == 2 && !chain.is2D());
    RawPoints.write(chain, used, out);
    return used;
  }

  boolean isEmpty() {
    return names.isEmpty();
  }

  private void add(Entity entity) {
    Name name = entity.getComponent(Name.class);
    Transform transform = entity.getComponent(Transform.class);
    Affine3 matrix = transform == null ? new Affine3() : transform.worldMatrix();
    Line line = entity.getComponent(Line.class);
    Points points = entity.getComponent(Points.class);
    boolean hasLine = line != null && line.pointCount() > 0;
    boolean hasDots = points != null && points.pointCount() > 0;
    if (hasLine) {
      lines.put(unique(name, "line"), placed(line.path().copy(), matrix));
    }
    if (hasDots) {
      dots.put(unique(name, "points"), placed(points.points().copy(), matrix));
    }
    leaveOut("entities with no points", !hasLine && !hasDots);
    for (Component component : entity.getComponents(new Bag<>())) {
      if (!HELD.contains(component.getClass())) {
        leftOut.add(component.getClass().getSimpleName() + " components");
      }
    }
  }

  private <P extends EditablePoints<P>> P placed(P points, Affine3 matrix) {
    leaveOut("screen and viewport spaces", points.space() != Space.WORLD);
    leaveOut(
        "draw ranges",
        points.points().requestedDrawStart() > 0
            || points.points().requestedDrawEnd() < points.pointCount() - 1);
    return matrix.isIdt() ? points : points.transform(matrix);
  }

  /** Rows of one name would be read as one line. */
  private String unique(@Nullable Name name, String fallback) {
    String wanted = name == null || name.value.isEmpty() ? fallback : name.value;
    String free = wanted;
    for (int number = names.size() + 1; !names.add(free); number++) {
      free = wanted + "_" + number;
    }
    return free;
  }

  private void leaveOut(String what, boolean occurs) {
    if (occurs) {
      leftOut.add(what);
    }
  }

  /** Changes the separators of a UTF-8 table, and leaves the commas in quotes. */
  private static final class CommasToTabs extends FilterOutputStream {
    private boolean quoted;

    CommasToTabs(OutputStream out) {
      super(out);
    }

    @Override
    public void write(int unit) throws IOException {
      quoted ^= unit == '"';
      out.write(unit == ',' && !quoted ? '\t' : unit);
    }

    @Override
    public void write(byte[] units, int from, int count) throws IOException {
      for (int i = from; i < from + count; i++) {
        write(units[i]);
      }
    }
  }
}
