package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.FILE;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBERS;
import static dev.linecraft.internal.scene.declare.SceneValues.POINTS;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.literal;
import static dev.linecraft.internal.scene.declare.SceneValues.numbers;
import static dev.linecraft.internal.scene.declare.ValueType.lazy;

import dev.linecraft.LineBuilder;
import dev.linecraft.component.Points;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.ObjFile;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.Welding;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.load.SceneDraft;
import dev.linecraft.shape.LineFilters;
import dev.linecraft.shape.Wireframes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Declares the keys that give an entity its points. */
public final class GeometryKeys {
  private static final String FILE_NOTE = "A file of points or a mesh, relative to the scene.";
  private static final String SHAPE_NOTE = "A shape, or a list of them.";
  private static final String DIMENSIONS_NOTE = "The numbers for each point of a .bytes file.";
  private static final ValueType<Node> DIMENSIONS = literal(2, 3);
  private static final ValueType<LineType> LINE_TYPE = choice(LineType.values());

  /** The fraction at which drawing ends, or the two between which it lies. */
  static final ValueType<Node> FRACTIONS = anyOf(NUMBER, NUMBERS.sized(2, 2));

  /** A line that is another key's value. */
  public static final Keys<EditableLine<?>> LINE = line();

  static final Keys<EditablePoints<?>> DOTS = points();

  private GeometryKeys() {}

  static Keys<EditableLine<?>> ownLine() {
    return line()
        .then(given -> EntityDraft.of(given.value).line = given.model())
        .copiedBy(LineBuilder::line);
  }

  static Keys<EditablePoints<?>> ownPoints() {
    return points()
        .then(given -> EntityDraft.of(given.value).points = given.model())
        .copiedBy(
            (entity, dots) -> entity.lines().obtain(entity.id(), Points.class).points().set(dots));
  }

  private static Keys<EditableLine<?>> line() {
    Keys<EditableLine<?>> keys = Keys.of(LinePath::new);
    keys.on("points", "The points.")
        .is(POINTS, EditableLine::points, EditableLine::setAll)
        .withoutDefault()
        .on("file", FILE_NOTE)
        .reads(FILE, (line, path) -> line.path().set(fileLine(path)))
        .on("shape", SHAPE_NOTE)
        .reads(lazy(() -> ShapeKeys.SHAPES), GeometryKeys::shapes)
        .on("text", "Text in the stroke font.")
        .sets(lazy(() -> TextKeys.LETTERING), (line, text) -> line.path().set(text))
        .on("dimensions", DIMENSIONS_NOTE)
        .gives(DIMENSIONS.readBy(GeometryKeys::dimensions))
        .on("creases", "Keeps only a mesh's edges that bend by more than these degrees.")
        .gives(NUMBER.readBy(GeometryKeys::meshFile))
        .on("type", "Whether each point is linked to the next, or the points are pairs.")
        .is(LINE_TYPE, EditableLine::type, EditableLine::type)
        .readBy(GeometryKeys::type)
        .on("closed", "Whether the last point is linked to the first.")
        .is(BOOLEAN, EditableLine::isClosed, EditableLine::closed);
    space(keys)
        .on("smooth", "Takes out wobbles of about this radius.")
        .sets(NUMBER.atLeast(0), (line, by) -> line.path().set(LineFilters.smooth(line, by)))
        .on("simplify", "Drops points, and leaves none farther than this from the result.")
        .reads(NUMBER.atLeast(0), (l, by) -> thin(l, by, LineFilters.simplify(l, by.number())))
        .on("resample", "Spaces points evenly, for this many segments.")
        .reads(INTEGER.atLeast(1), (l, n) -> thin(l, n, LineFilters.resample(l, n.integer())))
        .on("resampleEvery", "Spaces points evenly, at most this far apart.")
        .reads(NUMBER.above(0), (l, by) -> thin(l, by, LineFilters.resampleEvery(l, by.number())))
        .on("subdivide", "Cuts each segment into this many parts.")
        .sets(INTEGER.atLeast(1), (line, n) -> line.path().set(LineFilters.subdivide(line, n)));
    return range(keys)
        .on(
            "drawFraction",
            "The fraction of the length that is drawn, or the two between which it is.")
        .is(
            FRACTIONS.readBy(GeometryKeys::fractions),
            line -> new float[] {line.drawFractionStart(), line.drawFractionEnd()},
            (line, ends) -> line.drawFraction(ends[0], ends[1]))
        .savedAfter("closed")
        .oneOf("points", "file", "shape", "text")
        .oneOf("resample", "resampleEvery");
  }

  private static Keys<EditablePoints<?>> points() {
    Keys<EditablePoints<?>> keys = Keys.of(PointList::new);
    keys.on("at", "The places.")
        .is(POINTS, EditablePoints::points, EditablePoints::setAll)
        .withoutDefault()
        .on("file", FILE_NOTE)
        .reads(FILE, (dots, path) -> dots.setAll(filePoints(path)))
        .on("shape", SHAPE_NOTE)
        .sets(lazy(() -> ShapeKeys.SHAPES), (dots, shape) -> dots.setAll(distinct(shape.points())))
        .on("dimensions", DIMENSIONS_NOTE)
        .gives(DIMENSIONS.readBy(GeometryKeys::dimensions))
        .on("normalOffset", "Moves a mesh's vertices along their normals.")
        .gives(NUMBER.readBy(GeometryKeys::meshFile));
    return range(space(keys)).oneOf("at", "file", "shape");
  }

  private static <P extends EditablePoints<?>> Keys<P> space(Keys<P> keys) {
    return space(keys, points -> points.points());
  }

  static <M> Keys<M> space(Keys<M> keys, Function<M, PointList> points) {
    return keys.on(
            "space", "What the coordinates are in: world units, pixels, or fractions of the view.")
        .is(
            choice(Space.values()),
            m -> points.apply(m).space(),
            (m, space) -> points.apply(m).space(space));
  }

  private static <P extends EditablePoints<?>> Keys<P> range(Keys<P> keys) {
    return keys.on("drawStart", "The first point that is drawn.")
        .is(INTEGER, p -> p.points().requestedDrawStart(), P::drawStart)
        .on("drawEnd", "The last point that is drawn; by default the very last.")
        .is(INTEGER, p -> p.points().requestedDrawEnd(), P::drawEnd)
        .then(given -> SceneDraft.count(given.value, given.model().pointCount()));
  }

  private static void shapes(EditableLine<?> line, Node shapes) {
    Node type = shapes.sibling("type");
    line.path().set(ShapeKeys.shapes(shapes, type == null ? null : LINE_TYPE.read(type)));
  }

  /** Points that the user lists are linked as they are, while text and meshes keep their look. */
  private static void type(EditableLine<?> line, Node value) {
    LineType type = LINE_TYPE.read(value);
    if (value.sibling("text") != null || isMesh(value.sibling("file"))) {
      ShapeKeys.convert(value, line.path(), type);
    } else {
      line.type(type);
    }
  }

  /** Points that a filter drops were still made, so they count towards the limit. */
  private static void thin(EditableLine<?> line, Node filter, LinePath filtered) {
    SceneDraft.count(filter, line.pointCount() - filtered.pointCount());
    line.path().set(filtered);
  }

  private static float[] fractions(Node value) {
    return value.isNumber()
        ? new float[] {0, value.number()}
        : numbers(2, "it must be one, or two as in [0.25, 0.75]").read(value);
  }

  private static PointList distinct(PointList points) {
    int[] firsts = Welding.firsts(points.items(), points.pointCount());
    PointList distinct = new PointList();
    for (int i = 0; i < firsts.length; i++) {
      if (firsts[i] == i) {
        distinct.add(points.x(i), points.y(i), points.z(i));
      }
    }
    return distinct;
  }

  private static LinePath fileLine(Node path) {
    Node creases = path.sibling("creases");
    if (creases != null) {
      return creases.checked(() -> meshFile(creases).load(ObjFile::read).creases(creases.number()));
    }
    Node dimensions = path.sibling("dimensions");
    return dimensions == null
        ? path.load(PointSources::asLine)
        : path.load(file -> PointSources.rawLine(file, dimensions(dimensions)));
  }

  private static PointList filePoints(Node path) {
    Node offset = path.sibling("normalOffset");
    if (offset != null) {
      return Wireframes.vertices(meshFile(offset).load(ObjFile::read).mesh(), offset.number());
    }
    return path.sibling("dimensions") == null
        ? path.load(PointSources::asPoints)
        : fileLine(path).points();
  }

  private static int dimensions(Node value) {
    Node file = value.sibling("file");
    if (file == null || !PointSources.isRaw(file.file())) {
      throw value.fault("it is for raw points; give it a \"file\" that ends in .bytes");
    }
    if (value.integer() != 2 && value.integer() != 3) {
      throw value.fault("it is " + value.integer() + "; it must be 2 or 3");
    }
    return value.integer();
  }

  /** The path beside a key that works on a mesh. */
  private static Node meshFile(Node user) {
    Node file = user.sibling("file");
    if (file == null || !isMesh(file)) {
      throw user.fault("it works on a mesh; give it a \"file\" that ends in .obj");
    }
    return file;
  }

  private static boolean isMesh(@Nullable Node file) {
    return file != null && InputFiles.extension(file.file()).equals("obj");
  }
}
