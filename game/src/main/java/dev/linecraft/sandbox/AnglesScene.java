package dev.linecraft.sandbox;

import com.artemis.ArtemisPlugin;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.picking.Containment;
import dev.linecraft.selection.Drag;
import dev.linecraft.selection.DragListener;
import dev.linecraft.selection.SelectionInput;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.survey.component.AngleMeasure;
import dev.linecraft.survey.component.DistanceMeasure;
import dev.linecraft.survey.component.PlaneMeasure;
import dev.linecraft.survey.system.Survey;
import dev.linecraft.survey.system.SurveyPlugin;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;

/** A plane through three drifting points, a line's angle to it, and a distance. */
final class AnglesScene extends SandboxScene {
  private static final float FLOOR = -2;
  private static final String LEGEND =
      "Plane through A, B and C, with its normal\nAngle of PQ to the plane\nDistance from C to Q";
  private static final StrokeMaterial HALO = StrokeMaterial.outline(3, Palette.BACKGROUND);
  private final PerspectiveCamera camera = new PerspectiveCamera(36, WIDTH, HEIGHT);
  private final int[] points = new int[5];
  private final StrokeFont names = new StrokeFont().size(14).align(HorizontalAlign.CENTER);
  private final StrokeFont font = font(13);
  private final Vector3 place = new Vector3();
  private final Vector3 other = new Vector3();
  @Wire private Survey survey;
  @Wire private SelectionSystem selection;
  private int beam;
  private int posts;
  private int feet;
  private int readout;
  private float phase;
  private boolean isMoving = true;

  @Override
  String caption() {
    return "Drag a point, or elsewhere to orbit. R: put A, B and C in a row. Space: stop or go.";
  }

  @Override
  ArtemisPlugin[] plugins() {
    return new ArtemisPlugin[] {new SurveyPlugin()};
  }

  @Override
  Viewport createViewport() {
    camera.position.set(4.5f, 5.5f, 14);
    camera.lookAt(0, 0.2f, 0);
    camera.up.set(Vector3.Y);
    camera.near = 0.1f;
    camera.far = 500;
    return new ScreenViewport(camera);
  }

  @Override
  InputProcessor createInput(Viewport viewport) {
    InputAdapter keys =
        new InputAdapter() {
          @Override
          public boolean keyDown(int key) {
            if (key == Input.Keys.R) {
              lineUp();
            } else if (key == Input.Keys.SPACE) {
              isMoving = !isMoving;
            }
            return key == Input.Keys.R || key == Input.Keys.SPACE;
          }
        };
    selection.picker().extraWidth(10);
    SelectionInput drags =
        new SelectionInput(world)
            .area(SelectionInput.Area.NONE, Containment.TOUCHING)
            .addListener(
                new DragListener() {
                  @Override
                  public void started(Drag drag) {
                    isMoving = false;
                  }
                });
    return new InputMultiplexer(
        keys,
        drags,
        new CameraControls(viewport)
            .orbitButton(Input.Buttons.LEFT)
            .orbitAxis(Vector3.Y)
            .zoomLimits(0.2f, 4));
  }

  @Override
  void build() {
    lines
        .create(Shapes.grid(12, 8, 12, 8).inPlane(Vector3.Y))
        .color(Palette.SLATE)
        .opacity(0.6f)
        .join(Join.NONE)
        .at(0, FLOOR, 0);
    posts =
        lines
            .create(new LinePath().type(LineType.DISCRETE).resize(2 * points.length))
            .dash(3, 4)
            .color(Palette.MUTED)
            .opacity(0.6f)
            .id();
    feet =
        lines
            .createPoints(new PointList().resize(points.length))
            .width(5)
            .cap(Cap.ROUND)
            .color(Palette.MUTED)
            .id();
    for (int i = 0; i < points.length; i++) {
      Color color = i < 3 ? Palette.CYAN : Palette.ORANGE;
      points[i] =
          lines
              .createPoints(PointList.of3D(0, 0, 0))
              .width(14)
              .cap(Cap.ROUND)
              .color(color)
              .materials(HALO, StrokeMaterial.ALPHA)
              .order(2)
              .selectable()
              .id();
      int name =
          lines
              .create()
              .label(names, "ABCPQ".substring(i, i + 1))
              .color(color)
              .parent(points[i])
              .id();
      lines.line(name).translate(-17, 10);
      raise(name);
    }
    survey.font().size(16);
    int plane = survey.plane(points[0], points[1], points[2]).color(Palette.CYAN).id();
    beam =
        lines
            .create(new LinePath().resize(2))
            .width(3)
            .cap(Cap.ROUND)
            .color(Palette.ORANGE)
            .order(1)
            .id();
    int angle = survey.angle(beam, plane).color(Palette.YELLOW).id();
    int distance = survey.distance(points[2], points[4]).color(Palette.PINK).format(2, " m").id();
    lines.edit(distance).dash(8, 6);
    PlaneMeasure span = lines.get(plane, PlaneMeasure.class);
    lines.edit(span.normal).color(Palette.GREEN).width(2.5f);
    span.normalLength(2);
    raise(span.label);
    raise(lines.get(angle, AngleMeasure.class).radius(1.9f).label);
    raise(lines.get(distance, DistanceMeasure.class).label);
    readout = label(font, "", 0, 0).id();
    drift();
  }

  @Override
  void update(float time) {
    if (isMoving) {
      phase += world.getDelta();
      drift();
    }
    for (int i = 0; i < points.length; i++) {
      lines.transform(points[i]).getPosition(place);
      lines
          .line(posts)
          .set(2 * i, place.x, place.y, place.z)
          .set(2 * i + 1, place.x, FLOOR, place.z);
      lines.points(feet).set(i, place.x, FLOOR, place.z);
      if (i >= 3) {
        lines.line(beam).set(i - 3, place.x, place.y, place.z);
      }
    }

    writeReadout(font, readout, LEGEND);
  }

  private void drift() {
    drift(0, -4, -0.5f, 2.4f);
    drift(1, 3.6f, -0.7f, 2.6f);
    drift(2, -3.4f, 0.5f, -2.4f);
    drift(3, -0.9f, -1.4f, 1.6f);
    drift(4, 5.4f, 3.2f, 0.4f);
  }

  private void drift(int point, float x, float y, float z) {
    float turn = phase * (0.5f + 0.07f * point) + 2.1f * point;
    lines
        .transform(points[point])
        .position(
            x + 0.5f * (float) Math.cos(turn),
            y + 0.45f * (float) Math.sin(1.3f * turn),
            z + 0.4f * (float) Math.sin(turn));
  }

  private void lineUp() {
    isMoving = false;
    lines
        .transform(points[0])
        .getPosition(place)
        .lerp(lines.transform(points[1]).getPosition(other), 0.5f);
    lines.transform(points[2]).position(place);
  }

  private void raise(int label) {
    lines.edit(label).order(3).materials(HALO, StrokeMaterial.ALPHA);
  }
}
