package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.FILE;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBERS;
import static dev.linecraft.internal.scene.declare.SceneValues.POINTS;
import static dev.linecraft.internal.scene.declare.SceneValues.SCALE;
import static dev.linecraft.internal.scene.declare.SceneValues.TEXT;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.format.Limits;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.shape.Curves;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Declares shapes, and reads one or a list of them as a line. Each kind asks for its own keys. */
final class ShapeKeys {
  private static final ValueType<float[]> INTERVAL = NUMBERS.sized(2, 2).map(ShapeKeys::interval);

  private static final Keys<Object> KEYS =
      TextKeys.detail(Keys.withoutModel(), (none, detail) -> {})
          .on("kind", "Which shape it is. Each kind takes only its own keys.")
          .gives(choice(Kind.values()))
          .needed(missing("kind"))
          .on("position", "Where it is.")
          .gives(VECTOR)
          .byDefault(new Vector3())
          .on("rotation", "Degrees about z.")
          .gives(NUMBER)
          .byDefault(0f)
          .on("scale", "One factor, or one for each axis.")
          .gives(SCALE)
          .byDefault(new Vector3(1, 1, 1))
          .on("normal", "The normal of the plane that it lies in.")
          .gives(VECTOR)
          .byDefault(new Vector3(Vector3.Z))
          .on("index", "The point of the line that it starts at; the next one if left out.")
          .gives(INTEGER.atLeast(0))
          .on(
              "radius",
              "The radius, or [x, y] for an ellipse or an arc. A rounded rectangle has a tenth of its shorter side if left out.")
          .gives(anyOf(NUMBER, VECTOR).readBy(Node::number))
          .byDefault(50f)
          .on("pointRotation", "Degrees that the points of a circle or ellipse move round it.")
          .gives(NUMBER)
          .byDefault(0f)
          .on("start", "The angle at which an arc, a sector or a ring gauge starts.")
          .gives(NUMBER)
          .byDefault(0f)
          .on("end", "The angle at which an arc, a sector or a ring gauge ends.")
          .gives(NUMBER)
          .byDefault(360f)
          .on("innerRadius", "A ring gauge's inner radius; 3/4 of the radius if left out.")
          .gives(NUMBER)
          .on("value", "The share of a ring gauge's arc that is shown.")
          .gives(NUMBER)
          .byDefault(1f)
          .on("size", "Each side of a rectangle, a cube or a grid.")
          .gives(NUMBER)
          .byDefault(100f)
          .on("width", "The side along x, in place of size.")
          .gives(NUMBER)
          .on("height", "The side along y, in place of size.")
          .gives(NUMBER)
          .on("depth", "A cube's side along z, in place of size.")
          .gives(NUMBER)
          .on("columns", "A grid's columns.")
          .gives(INTEGER.atLeast(1))
          .byDefault(10)
          .on("rows", "A grid's rows.")
          .gives(INTEGER.atLeast(1))
          .byDefault(10)
          .on("sides", "A polygon's sides.")
          .gives(INTEGER.atLeast(3))
          .byDefault(6)
          .on("startRadius", "A spiral's first radius.")
          .gives(NUMBER)
          .byDefault(0f)
          .on("endRadius", "A spiral's last radius.")
          .gives(NUMBER)
          .byDefault(50f)
          .on("turns", "A spiral's turns; negative ones run anticlockwise.")
          .gives(NUMBER)
          .byDefault(3f)
          .on("points", "The points of a Bezier curve or a spline.")
          .gives(POINTS)
          .on("file", "A file with the points of a Bezier curve or a spline.")
          .gives(FILE.readBy(path -> path.load(PointSources::asPoints)))
          .on("closed", "Whether a spline is a loop.")
          .gives(BOOLEAN)
          .byDefault(false)
          .on("function", "The formula in x that a plot draws.")
          .gives(TEXT.map(Formula::parse))
          .on("x", "A plot's range of x.")
          .gives(INTERVAL)
          .byDefault(new float[] {0, 1})
          .on("y", "The range of y that a plot is cut to.")
          .gives(INTERVAL)
          .on("text", "What a text shape says.")
          .gives(TextKeys.LETTERING)
          .oneOf("points", "file");

  private static final ValueType<?> SHAPE = KEYS.type().named("shape");

  static final ValueType<LinePath> SHAPES =
      anyOf(SHAPE, listOf(SHAPE)).readBy(value -> shapes(value, null));

  private final Node object;
  private final Map<String, Node> members;
  private final Set<String> asked = new HashSet<>();

  private ShapeKeys(Node object) {
    this.object = object;
    members = object.members();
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
  static LinePath shapes(Node value, @Nullable LineType type) {
    List<Node> items = value.oneOrMore();
    List<ShapeKeys> shapes = items.stream().map(ShapeKeys::new).collect(Collectors.toList());
    LineType several = type == null ? LineType.DISCRETE : type;
    long segments = shapes.stream().mapToLong(ShapeKeys::givenSegments).sum();
    checkPoints(
        value, (items.size() == 1 ? type : several) == LineType.DISCRETE ? 2 * segments : segments);
    if (shapes.size() == 1 && shapes.get(0).get("index", 0) == 0) {
      LinePath line = shapes.get(0).read();
      return type == null ? line : convert(value, line, type);
    }
    LinePath line = new LinePath().type(several);
    for (ShapeKeys keys : shapes) {
      int index = keys.get("index", line.pointCount());
      LinePath shape = keys.read();
      checkPoints(keys.object, index + pointsAs(shape, several));
      keys.object.checked(() -> line.write(index, shape));
    }
    return line;
  }

  /** Converts a line's type, unless that would take it past the limit. */
  static LinePath convert(Node place, LinePath line, LineType type) {
    checkPoints(place, pointsAs(line, type));
    return line.convertTo(type);
  }

  private static long pointsAs(LinePath line, LineType type) {
    return (type == LineType.DISCRETE ? 2L : 1L) * line.segmentCount();
  }

  private static void checkPoints(Node place, long points) {
    if (points > Limits.POINTS) {
      throw place.fault(
          String.format(
              Locale.ROOT, "it needs %,d points; the limit is %,d", points, Limits.POINTS));
    }
  }

  /** The segments that are asked for by number, which can be added up before any is made. */
  private long givenSegments() {
    return Stream.of("segments", "sides", "columns", "rows")
        .map(members::get)
        .mapToLong(value -> value == null ? 0 : Math.max(0, value.integer()))
        .sum();
  }

  private LinePath read() {
    Supplier<LinePath> maker = maker(get("kind", Kind.class));
    Vector3 factors = get("scale", Vector3.class);
    float rotation = number("rotation");
    Vector3 normal = get("normal", Vector3.class);
    Vector3 position = get("position", Vector3.class);
    object.allowOnly(asked, null);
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
        LinePath text = get("text", LinePath.class);
        yield () -> text;
      }
    };
  }

  private Supplier<LinePath> ellipse(Kind kind) {
    Vector3 radii = radii();
    Detail detail = detail();
    float pointRotation = number("pointRotation");
    return kind == Kind.CIRCLE && radii.x == radii.y
        ? () -> Shapes.circle(radii.x, detail, pointRotation)
        : () -> Shapes.ellipse(radii.x, radii.y, detail, pointRotation);
  }

  private Supplier<LinePath> arc() {
    Vector3 radii = radii();
    float start = number("start");
    float end = number("end");
    Detail detail = detail();
    return () -> Shapes.arc(radii.x, radii.y, start, end, detail);
  }

  private Supplier<LinePath> slice(Kind kind) {
    float radius = number("radius");
    float start = number("start");
    float end = number("end");
    Detail detail = detail();
    if (kind == Kind.SECTOR) {
      return () -> Shapes.sector(radius, start, end, detail);
    }
    float inner = get("innerRadius", 0.75f * radius);
    float value = number("value");
    return () -> Shapes.ringGauge(inner, radius, start, end, value, detail);
  }

  private Supplier<LinePath> box(Kind kind) {
    float size = number("size");
    float width = get("width", size);
    float height = get("height", size);
    return switch (kind) {
      case CUBE -> {
        float depth = get("depth", size);
        yield () -> Shapes.cube(width, height, depth);
      }
      case GRID -> {
        int columns = get("columns", Integer.class);
        int rows = get("rows", Integer.class);
        yield () -> Shapes.grid(width, height, columns, rows);
      }
      case ROUNDED_RECTANGLE -> {
        float radius = get("radius", Math.min(width, height) / 10);
        Detail detail = detail();
        yield () -> Shapes.roundedRectangle(width, height, radius, detail);
      }
      default -> () -> Shapes.rectangle(width, height);
    };
  }

  private Supplier<LinePath> polygon() {
    float radius = number("radius");
    int sides = get("sides", Integer.class);
    return () -> Shapes.polygon(radius, sides);
  }

  private Supplier<LinePath> spiral() {
    float start = number("startRadius");
    float end = number("endRadius");
    float turns = number("turns");
    Detail detail = detail();
    return () -> Shapes.spiral(start, end, turns, detail);
  }

  private Supplier<LinePath> curve(Kind kind) {
    object.either("points", "file");
    PointList points = get("file", get("points", new PointList()));
    Detail detail = detail();
    if (kind == Kind.BEZIER) {
      return () -> Curves.bezier(points, detail);
    }
    boolean isLoop = get("closed", Boolean.class);
    return () -> isLoop ? Curves.loopThrough(points, detail) : Curves.through(points, detail);
  }

  private Supplier<LinePath> plot() {
    DoubleUnaryOperator function = get("function", DoubleUnaryOperator.class);
    float[] x = get("x", float[].class);
    Detail detail = detail();
    if (!(find("y") instanceof float[] y)) {
      return () -> Shapes.plot(function, x[0], x[1], detail);
    }
    return () -> Shapes.plot(function, new Rectangle(x[0], y[0], x[1] - x[0], y[1] - y[0]), detail);
  }

  private static float[] interval(float[] ends) {
    if (ends.length != 2 || ends[0] >= ends[1]) {
      throw new IllegalArgumentException(
          "it is " + Arrays.toString(ends) + "; it must be two rising numbers, as in [-1, 1]");
    }
    return ends;
  }

  private Vector3 radii() {
    asked.add("radius");
    Node radius = members.get("radius");
    return radius != null && radius.isList()
        ? radius.vector(0)
        : new Vector3().add(number("radius"));
  }

  private Detail detail() {
    object.either("segments", "tolerance");
    return get("segments", get("tolerance", Detail.DEFAULT));
  }

  private float number(String key) {
    return get(key, Float.class);
  }

  /** A key's value or its declared default. One with neither is an error. */
  private <V> V get(String key, Class<V> type) {
    Object value = members.containsKey(key) ? find(key) : KEYS.field(key).byDefault();
    asked.add(key);
    if (value == null) {
      throw object.fault(missing(key));
    }
    return type.cast(value);
  }

  /** A key's value, where its default depends on other keys. */
  @SuppressWarnings("unchecked") // The default is of the key's declared type.
  private <V> V get(String key, V otherwise) {
    Object value = find(key);
    return value == null ? otherwise : (V) value;
  }

  /** A key's value, if it is there. From now on the key is a known one. */
  private @Nullable Object find(String key) {
    asked.add(key);
    Node value = members.get(key);
    return value == null ? null : value.checked(() -> KEYS.field(key).type().read(value));
  }

  private static String missing(String key) {
    return "the shape has no \"" + key + "\", which it needs";
  }
}
