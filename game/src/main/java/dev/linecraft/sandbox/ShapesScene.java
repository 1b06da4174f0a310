package dev.linecraft.sandbox;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LineBuilder;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.mesh.Meshes;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.shape.Curves;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.LineFilters;
import dev.linecraft.shape.Shapes;
import dev.linecraft.shape.Wireframes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;

/** A gallery of the shapes, curves, wireframes and filters, each in a labelled cell. */
final class ShapesScene extends SandboxScene {
  private static final int COLUMNS = 6;
  private static final float CELL_WIDTH = 208;
  private static final float CELL_HEIGHT = 222;
  private static final Detail FINE = Detail.tolerance(0.03f);

  private final List<DoubleConsumer> motions = new ArrayList<>();
  private int cells;

  /** The entity at the middle of the cell that is being filled, and that cell's colour. */
  private int cell;

  private Color accent = Palette.INK;

  @Override
  String caption() {
    return "Shapes, curves, wireframes and filters. Drag to pan, scroll to zoom.";
  }

  @Override
  Viewport createViewport() {
    Viewport viewport = super.createViewport();
    viewport.getCamera().position.y = CARDS_MIDDLE;
    // The solids reach in front of the plane that the camera is in.
    viewport.getCamera().near = -viewport.getCamera().far;
    return viewport;
  }

  @Override
  void build() {
    outlines();
    curves();
    solids();
    filters();
  }

  @Override
  void update(float time) {
    for (int i = 0; i < motions.size(); i++) {
      motions.get(i).accept(time);
    }
  }

  private void outlines() {
    open("circle, ellipse");
    faint(Shapes.circle(70, FINE));
    bright(Shapes.ellipse(70, 38, FINE));
    int beads = dots(new PointList()).id();
    motions.add(
        time ->
            lines
                .points(beads)
                .setAll(Shapes.ellipse(70, 38, Detail.segments(9), 25 * (float) time)));

    open("arc");
    for (int i = 1; i <= 4; i++) {
      float radius = 10 + 15 * i;
      float speed = 150 - 25 * i;
      faint(Shapes.circle(radius, FINE));
      reshape(
              time ->
                  Shapes.arc(
                      radius,
                      speed * (float) time,
                      speed * (float) time + 60 + 160 * swing(time + radius),
                      FINE))
          .width(5);
    }

    open("sector");
    reshape(time -> Shapes.sector(66, 125 + 20 * swing(time), 35 - 20 * swing(time), FINE));
    reshape(
            time ->
                Shapes.sector(58, 35 - 20 * swing(time), 125 + 20 * swing(time), FINE)
                    .translate(14, 2.5f))
        .color(Palette.MUTED);

    open("ring gauge");
    faint(Shapes.ringGauge(44, 70, 225, 135, 1, FINE));
    reshape(time -> Shapes.ringGauge(50, 64, 230, 130, swing(time - 1.3), FINE));
    StrokeFont font = font(16).align(HorizontalAlign.CENTER);
    int reading = label(font, "", 0, 0).color(Palette.INK).parent(cell).id();
    motions.add(
        time ->
            lines
                .line(reading)
                .setAll(font.path(Math.round(100 * swing(time - 1.3)) + "%", 0, -8)));

    open("polygon");
    float radius = 72;
    for (int sides = 7; sides >= 3; sides--) {
      Transform turning = lines.transform(bright(Shapes.polygon(radius, sides)).id());
      float speed = sides % 2 == 0 ? 12 : -12;
      motions.add(time -> turning.rotation(speed * (float) time));
      radius = radius * MathUtils.cos(MathUtils.PI / sides) - 4;
    }

    open("rectangle, rounded");
    faint(Shapes.rectangle(150, 120));
    reshape(time -> Shapes.roundedRectangle(130, 100, 6 + 44 * swing(time + 2), FINE));
  }

  private void curves() {
    open("spiral");
    Transform turning = lines.transform(bright(Shapes.spiral(0, 72, 5, FINE)).id());
    motions.add(time -> turning.rotation(70 * (float) time));

    open("Bezier curve");
    DoubleFunction<LinePath> controls =
        time ->
            LinePath.of2D(
                -70, -45, -60 + 90 * swing(time), 68, 60 - 90 * swing(time + 1), -68, 70, 45);
    reshape(time -> controls.apply(time).type(LineType.DISCRETE)).width(1).color(Palette.MUTED);
    reshape(time -> Curves.bezier(controls.apply(time), FINE));
    int handles = dots(new PointList()).id();
    motions.add(time -> lines.points(handles).setAll(controls.apply(time)));

    open("spline");
    PointList knots =
        PointList.of2D(
            -66, -36, -52, 48, -34, 54, -4, 4, 44, 60, 70, 8, 40, -58, 22, -60, -12, -34);
    LinePath loop = Curves.loopThrough(knots, FINE);
    faint(loop);
    Line drawn = lines.line(bright(loop).id());
    motions.add(time -> drawn.drawFraction(0, swing(time)));
    dots(knots);

    open("plot");
    faint(Shapes.grid(160, 128, 5, 4));
    reshape(
        time ->
            Shapes.plot(
                x -> 58 * Math.exp(-x * x / 1800) * Math.sin(x / 7 - 3 * time),
                -80,
                80,
                Detail.segments(160)));
  }

  private void solids() {
    open("any plane");
    LinePath globe = new LinePath().type(LineType.DISCRETE);
    for (Vector3 normal : List.of(Vector3.X, Vector3.Y, Vector3.Z)) {
      globe.append(Shapes.circle(68, FINE).inPlane(normal));
    }
    spin(faint(Shapes.grid(96, 96, 6, 6).inPlane(Vector3.Y)));
    spin(bright(globe));

    open("cube, grid");
    spin(faint(Shapes.grid(116, 116, 8, 8).inPlane(Vector3.Y).translate(0, -34, 0)));
    spin(bright(Shapes.cube(72).translate(0, 2, 0)));

    ModelBuilder builder = new ModelBuilder();
    PolygonMesh ball =
        read(builder.createSphere(140, 140, 140, 12, 7, new Material(), Usage.Position));
    open("wireframe");
    spin(bright(Wireframes.of(ball)).width(1).join(Join.NONE));

    PolygonMesh drum =
        read(builder.createCylinder(116, 84, 116, 20, new Material(), Usage.Position));
    open("creases");
    spin(faint(Wireframes.of(drum)).join(Join.NONE));
    spin(bright(Wireframes.creases(drum, 30)));

    open("normal offset");
    ball.vertices().scale(0.65f, 0.65f, 0.65f);
    spin(faint(Wireframes.of(ball)).join(Join.NONE));
    int vertices = spin(dots(new PointList()).width(4).color(accent));
    motions.add(time -> lines.points(vertices).setAll(Wireframes.vertices(ball, 26 * swing(time))));
  }

  private void filters() {
    Random random = new Random(4);
    LinePath shaky =
        LineFilters.resampleEvery(
            Curves.through(
                PointList.of2D(
                    -76, -52, -52, 50, -8, 56, -22, -14, 18, -56, 66, -24, 38, 18, 76, 58)),
            5);
    for (int i = 0; i < shaky.pointCount(); i++) {
      shaky.set(
          i, shaky.x(i) + 6 * random.nextFloat() - 3, shaky.y(i) + 6 * random.nextFloat() - 3);
    }

    open("smooth");
    faint(shaky).color(Palette.MUTED);
    reshape(time -> LineFilters.smooth(shaky, 2 + 16 * swing(time)));

    open("simplify");
    faint(shaky).color(Palette.MUTED);
    dotted(time -> LineFilters.simplify(shaky, 4 + 14 * swing(time)));

    open("resample");
    LinePath smooth = LineFilters.smooth(shaky, 12);
    faint(smooth).color(Palette.MUTED);
    dotted(time -> LineFilters.resample(smooth, 8 + Math.round(16 * swing(time))));
  }

  /** Starts the next cell. */
  private void open(String title) {
    int row = cells / COLUMNS;
    float x = (cells % COLUMNS - (COLUMNS - 1) / 2f) * CELL_WIDTH;
    float y = (1 - row) * CELL_HEIGHT + 17;
    lines
        .create(Shapes.roundedRectangle(CELL_WIDTH - 11, CELL_HEIGHT - 11, 10, FINE))
        .at(x, y)
        .color(Palette.SLATE);
    label(title, x, y - CELL_HEIGHT / 2 + 20, 10, HorizontalAlign.CENTER);
    cell = lines.create().at(x, y + 13).id();
    accent = Palette.accent(cells + 2 * row);
    cells++;
  }

  private LineBuilder bright(LinePath path) {
    return lines.create(path).parent(cell).width(2).join(Join.ROUND).cap(Cap.ROUND).color(accent);
  }

  private LineBuilder faint(LinePath path) {
    return bright(path).width(1.2f).color(Palette.SLATE);
  }

  private LineBuilder dots(PointList points) {
    return lines.createPoints(points).parent(cell).width(6).cap(Cap.ROUND).color(Palette.INK);
  }

  /** A line that is made anew in every frame. */
  private LineBuilder reshape(DoubleFunction<LinePath> shape) {
    LineBuilder line = bright(shape.apply(0));
    motions.add(time -> line.line(shape.apply(time)));
    return line;
  }

  private void dotted(DoubleFunction<LinePath> shape) {
    Line line = lines.line(reshape(shape).id());
    LineBuilder dots = dots(new PointList());
    motions.add(time -> dots.points(line));
  }

  /** Turns an entity on a table that is tilted towards the eye. */
  private int spin(LineBuilder entity) {
    int table = lines.create().parent(cell).id();
    lines.transform(table).rotation(22, 0, 0);
    Transform transform = lines.transform(entity.parent(table).id());
    motions.add(time -> transform.rotation(0, 20 * (float) time + 40, 0));
    return entity.id();
  }

  private static PolygonMesh read(Model model) {
    PolygonMesh mesh = Meshes.of(model);
    model.dispose();
    return mesh;
  }

  /** Goes from 0 to 1 and back every eight seconds. */
  private static float swing(double time) {
    return (float) (1 - Math.cos(time * Math.PI / 4)) / 2;
  }
}
