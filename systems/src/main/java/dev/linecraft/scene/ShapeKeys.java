package dev.linecraft.scene;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.format.Limits;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.shape.Curves;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a shape, or a list of them, as one line. */
final class ShapeKeys {
  private static final float RADIUS = 50;
  private static final float SIDE = 100;

  private final SceneValue object;
  private final SceneFields fields;

  private ShapeKeys(SceneValue object) {
    this.object = object;
    fields = object.fields();
  }

  private enum Kind {
    ARC,
    BEZIER,
    CIRCLE,
    CUBE,
    ELLIPSE,
    GRID,
    PLOT,
    POLYGON,
    RECTANGLE,
    RING_GAUGE,
    ROUNDED_RECTANGLE,
    SECTOR,
    SPIRAL,
    SPLINE,
    TEXT
  }

  /** With no type given, a lone shape keeps its own, and several make a discrete line. */
  static LinePath shapes(SceneValue value, @Nullable LineType type) {
    List<SceneValue> items = value.isList() ? value.items() : Collections.singletonList(value);
    List<ShapeKeys> shapes = items.stream().map(ShapeKeys::new).collect(Collectors.toList());
    LineType several = type == null ? LineType.DISCRETE : type;
    long segments = shapes.stream().mapToLong(ShapeKeys::givenSegments).sum();
    checkPoints(
        value, (items.size() == 1 ? type : several) == LineType.DISCRETE ? 2 * segments : segments);
    if (shapes.size() == 1 && shapes.get(0).integer("index", 0) == 0) {
      LinePath line = shapes.get(0).read();
      return type == null ? line : convert(value, line, type);
    }
    LinePath line = new LinePath().type(several);
    for (ShapeKeys keys : shapes) {
      int index = keys.integer("index", line.pointCount());
      LinePath shape = keys.read();
      checkPoints(keys.object, index + pointsAs(shape, several));
      keys.object.checked(() -> line.write(index, shape));
    }
    return line;
  }

  /** Converts a line's type, unless that would take it past the limit. */
  static LinePath convert(SceneValue place, LinePath line, LineType type) {
    checkPoints(place, pointsAs(line, type));
    return line.convertTo(type);
  }

  private static long pointsAs(LinePath line, LineType type) {
    return (type == LineType.DISCRETE ? 2L : 1L) * line.segmentCount();
  }

  private static void checkPoints(SceneValue place, long points) {
    if (points > Limits.POINTS) {
      throw place.fault(
          String.format(
              Locale.ROOT, "it needs %,d points; the limit is %,d", points, Limits.POINTS));
    }
  }

  /** The segments that are asked for by number, which can be added up before any is made. */
  private long givenSegments() {
    return Stream.of("segments", "sides", "columns", "rows")
        .map(fields::get)
        .mapToLong(value -> value == null ? 0 : Math.max(0, value.integer()))
        .sum();
  }

  private LinePath read() {
    Supplier<LinePath> maker = maker(required("kind").choice(Kind.class));
    SceneValue scale = find("scale");
    Vector3 factors =
        scale != null && scale.isNumber()
            ? new Vector3().add(scale.number())
            : scale == null ? new Vector3(1, 1, 1) : scale.vector(1);
    float rotation = number("rotation", 0);
    Vector3 normal = vector("normal", Vector3.Z);
    Vector3 position = vector("position", Vector3.Zero);
    fields.read();
    return object.checked(
        () ->
            maker
                .get()
                .scale(factors.x, factors.y, factors.z)
                .rotate(rotation)
                .inPlane(normal)
                .translate(position.x, position.y, position.z));
  }

  /** Reads a kind's keys. The shape is made later, once no key has turned out to be unknown. */
  private Supplier<LinePath> maker(Kind kind) {
    return switch (kind) {
      case CIRCLE, ELLIPSE -> ellipse(kind);
      case ARC -> arc();
      case SECTOR, RING_GAUGE -> slice(kind);
      case RECTANGLE, ROUNDED_RECTANGLE, CUBE, GRID -> box(kind);
      case POLYGON -> polygon();
      case SPIRAL -> spiral();
      case BEZIER, SPLINE -> curve(kind);
      case PLOT -> plot();
      case TEXT -> {
        SceneValue text = required("text");
        yield () -> TextKeys.text(text);
      }
    };
  }

  private Supplier<LinePath> ellipse(Kind kind) {
    Vector3 radii = radii();
    Detail detail = detail();
    float pointRotation = number("pointRotation", 0);
    return kind == Kind.CIRCLE && radii.x == radii.y
        ? () -> Shapes.circle(radii.x, detail, pointRotation)
        : () -> Shapes.ellipse(radii.x, radii.y, detail, pointRotation);
  }

  private Supplier<LinePath> arc() {
    Vector3 radii = radii();
    float start = number("start", 0);
    float end = number("end", 360);
    Detail detail = detail();
    return () -> Shapes.arc(radii.x, radii.y, start, end, detail);
  }

  private Supplier<LinePath> slice(Kind kind) {
    float radius = number("radius", RADIUS);
    float start = number("start", 0);
    float end = number("end", 360);
    Detail detail = detail();
    if (kind == Kind.SECTOR) {
      return () -> Shapes.sector(radius, start, end, detail);
    }
    float inner = number("innerRadius", 0.75f * radius);
    float value = number("value", 1);
    return () -> Shapes.ringGauge(inner, radius, start, end, value, detail);
  }

  private Supplier<LinePath> box(Kind kind) {
    float size = number("size", SIDE);
    float width = number("width", size);
    float height = number("height", size);
    return switch (kind) {
      case CUBE -> {
        float depth = number("depth", size);
        yield () -> Shapes.cube(width, height, depth);
      }
      case GRID -> {
        int columns = integer("columns", 10);
        int rows = integer("rows", 10);
        yield () -> Shapes.grid(width, height, columns, rows);
      }
      case ROUNDED_RECTANGLE -> {
        float radius = number("radius", Math.min(width, height) / 10);
        Detail detail = detail();
        yield () -> Shapes.roundedRectangle(width, height, radius, detail);
      }
      default -> () -> Shapes.rectangle(width, height);
    };
  }

  private Supplier<LinePath> polygon() {
    float radius = number("radius", RADIUS);
    int sides = integer("sides", 6);
    return () -> Shapes.polygon(radius, sides);
  }

  private Supplier<LinePath> spiral() {
    float start = number("startRadius", 0);
    float end = number("endRadius", RADIUS);
    float turns = number("turns", 3);
    Detail detail = detail();
    return () -> Shapes.spiral(start, end, turns, detail);
  }

  private Supplier<LinePath> curve(Kind kind) {
    fields.either("points", "file");
    SceneValue given = find("points");
    SceneValue file = find("file");
    PointList points =
        file != null
            ? GeometryKeys.load(file, PointFiles::asPoints)
            : given == null ? new PointList() : given.points();
    Detail detail = detail();
    if (kind == Kind.BEZIER) {
      return () -> Curves.bezier(points, detail);
    }
    SceneValue closed = find("closed");
    return () ->
        closed != null && closed.bool()
            ? Curves.loopThrough(points, detail)
            : Curves.through(points, detail);
  }

  private Supplier<LinePath> plot() {
    SceneValue formula = required("function");
    DoubleUnaryOperator function = formula.checked(() -> Formula.parse(formula.text()));
    SceneValue across = find("x");
    SceneValue up = find("y");
    float[] x = across == null ? new float[] {0, 1} : interval(across);
    Detail detail = detail();
    if (up == null) {
      return () -> Shapes.plot(function, x[0], x[1], detail);
    }
    float[] y = interval(up);
    return () -> Shapes.plot(function, new Rectangle(x[0], y[0], x[1] - x[0], y[1] - y[0]), detail);
  }

  private static float[] interval(SceneValue value) {
    float[] ends = value.numbers();
    if (ends.length != 2 || ends[0] >= ends[1]) {
      throw value.fault(
          "it is " + Arrays.toString(ends) + "; it must be two rising numbers, as in [-1, 1]");
    }
    return ends;
  }

  private Vector3 radii() {
    SceneValue radius = find("radius");
    return radius != null && radius.isList()
        ? radius.vector(0)
        : new Vector3().add(number("radius", RADIUS));
  }

  private Detail detail() {
    fields.either("segments", "tolerance");
    SceneValue segments = find("segments");
    SceneValue tolerance = find("tolerance");
    if (segments != null) {
      return segments.checked(() -> Detail.segments(segments.integer()));
    }
    return tolerance == null
        ? Detail.DEFAULT
        : tolerance.checked(() -> Detail.tolerance(tolerance.number()));
  }

  private float number(String key, float otherwise) {
    SceneValue value = find(key);
    return value == null ? otherwise : value.number();
  }

  private int integer(String key, int otherwise) {
    SceneValue value = find(key);
    return value == null ? otherwise : value.integer();
  }

  private Vector3 vector(String key, Vector3 otherwise) {
    SceneValue value = find(key);
    return value == null ? otherwise : value.vector(0);
  }

  private SceneValue required(String key) {
    SceneValue value = find(key);
    if (value == null) {
      throw object.fault("the shape has no \"" + key + "\", which it needs");
    }
    return value;
  }

  /** A key's value, if it is there. From now on the key is a known one. */
  private @Nullable SceneValue find(String key) {
    return fields.on(key, value -> {}).get(key);
  }
}
