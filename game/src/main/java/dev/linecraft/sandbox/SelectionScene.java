package dev.linecraft.sandbox;

import static java.util.Objects.requireNonNull;

import com.artemis.annotations.Wire;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LineBuilder;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Name;
import dev.linecraft.component.Selectable;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.picking.Containment;
import dev.linecraft.region.FillRule;
import dev.linecraft.selection.Drag;
import dev.linecraft.selection.DragListener;
import dev.linecraft.selection.SelectionInput;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.selection.Snapping;
import dev.linecraft.shape.Curves;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.text.StrokeFont;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hovering, selecting and dragging. A ghost shows them until the first click. */
final class SelectionScene extends SandboxScene {
  private static final StrokeMaterial HOVERED = StrokeMaterial.outline(3, Palette.MUTED);
  private static final StrokeMaterial SELECTED = StrokeMaterial.outline(3, Palette.INK);
  private static final int GRID = 40;

  @Wire private SelectionSystem selection;
  @Wire private Events events;
  @Wire private CameraSystem cameras;
  private final Deque<Drag> history = new ArrayDeque<>();
  private final StrokeFont font = font(13);
  private final PointList knots =
      PointList.of2D(-540, -200, -400, -100, -280, -220, -140, -120, 0, -200);
  private @Nullable SelectionInput input;
  private @Nullable GhostPointer ghost;
  private int cursor;
  private int status;
  private int handles;
  private int spline;
  private int windmill;
  private boolean isLasso;
  private boolean snaps;

  @Override
  String caption() {
    return "Click, shift-click, or drag a shape, a knot or an area. L: lasso or box. G: snap to the grid. Z: undo.";
  }

  @Override
  void build() {
    lines
        .create(Shapes.grid(1200, 560, 1200 / GRID, 560 / GRID))
        .color(Palette.FAINT)
        .join(Join.NONE);
    buildShapes();
    buildCurves();
    status = label(font, "", -600, 305).id();
    int outline =
        lines
            .create(new LinePath())
            .width(1.5f)
            .dash(6, 4)
            .join(Join.ROUND)
            .color(Palette.CYAN)
            .fill(Palette.CYAN.cpy().mul(1, 1, 1, 0.1f))
            .id();
    cursor =
        lines
            .create(
                LinePath.of2D(0, 0, 0, -24, 6, -18, 10, -27, 14, -25, 10, -17, 17, -17)
                    .closed(true))
            .width(1.5f)
            .color(Palette.PANEL)
            .fill(Palette.INK)
            .id();
    selection.picker().extraWidth(4).extraLength(6);
    input =
        new SelectionInput(world)
            .outline(lines.line(outline))
            .addListener(
                new DragListener() {
                  @Override
                  public void moved(Drag drag) {
                    fitSpline();
                  }

                  @Override
                  public void ended(Drag drag) {
                    history.push(drag);
                  }

                  @Override
                  public void cancelled(Drag drag) {
                    fitSpline();
                  }
                });
    for (EventType type :
        List.of(
            EventType.HOVER_ENTER,
            EventType.HOVER_EXIT,
            EventType.SELECTED,
            EventType.DESELECTED)) {
      events.on(type, event -> highlight(event.entity()));
    }
    ghost =
        script(
            new GhostPointer(input, requireNonNull(cameras.viewport()), lines.transform(cursor)));
  }

  @Override
  void update(float time) {
    lines.transform(windmill).rotation(25 * time);
    if (ghost != null) {
      ghost.update(world.getDelta());
    }
  }

  @Override
  InputProcessor createInput(Viewport viewport) {
    InputAdapter keys =
        new InputAdapter() {
          @Override
          public boolean touchDown(int x, int y, int pointer, int button) {
            dismissGhost();
            return false;
          }

          @Override
          public boolean keyDown(int key) {
            return press(key);
          }
        };
    return new InputMultiplexer(keys, requireNonNull(input), super.createInput(viewport));
  }

  private void buildShapes() {
    solid("hexagon", Shapes.polygon(70, 6), Palette.ORANGE).at(-480, 160);
    solid("disc", Shapes.circle(56), Palette.PINK).at(-380, 100);
    solid(
            "ring",
            Shapes.circle(76).convertTo(LineType.DISCRETE).append(Shapes.circle(42)),
            Palette.GREEN)
        .at(-200, 160);
    for (int i = 0; i < 24; i++) {
      float radius = 34 * (float) Math.sqrt(i + 0.5);
      float angle = 137.5f * i;
      solid("pebble " + i, Shapes.polygon(13 + i % 3 * 3, 3 + i % 4), Palette.accent(i))
          .at(400 + radius * MathUtils.cosDeg(angle), 100 + radius * MathUtils.sinDeg(angle))
          .rotation(angle);
    }
    windmill = solid("hub", Shapes.circle(18), Palette.YELLOW).at(60, 140).id();
    for (int i = 0; i < 3; i++) {
      pen("sail " + i, LinePath.of2D(28, 0, 110, 0), Palette.YELLOW)
          .width(7)
          .endCap(EndCap.ARROW)
          .rotation(120 * i)
          .parent(windmill);
    }
  }

  private void buildCurves() {
    spline =
        pen("spline", new LinePath(), Palette.VIOLET)
            .width(6)
            .selectable(Selectable.DragMode.NONE)
            .id();
    handles =
        lines
            .createPoints(knots)
            .name("knots")
            .width(16)
            .cap(Cap.ROUND)
            .color(Palette.CYAN)
            .selectable(Selectable.DragMode.POINTS)
            .id();
    fitSpline();
    pen(
            "zigzag",
            LinePath.of2D(80, -240, 120, -120, 160, -240, 200, -120, 240, -240),
            Palette.ORANGE)
        .widths(4, 9, 14, 19)
        .smoothWidth(true)
        .selectable(Selectable.DragMode.BOTH);
    pen("dashes", Shapes.roundedRectangle(240, 100, 30), Palette.CYAN).dash(12).at(440, -190);
  }

  private LineBuilder pen(String name, LinePath path, Color color) {
    return lines
        .create(path)
        .name(name)
        .width(4)
        .join(Join.ROUND)
        .cap(Cap.ROUND)
        .color(color)
        .selectable();
  }

  private LineBuilder solid(String name, LinePath path, Color color) {
    return pen(name, path, color)
        .width(3)
        .fill(color.cpy().lerp(Palette.BACKGROUND, 0.7f), FillRule.EVEN_ODD);
  }

  private GhostPointer script(GhostPointer pointer) {
    LinePath loop =
        Curves.through(
            PointList.of2D(
                250, 250, 420, 290, 560, 200, 520, 70, 400, 50, 290, 30, 220, 130, 245, 235),
            Detail.tolerance(1));
    return pointer
        .to(-560, 270, 0.3f)
        .press()
        .to(-150, 20, 0.9f)
        .release()
        .to(250, 250, 0.6f)
        .then(() -> press(Input.Keys.L))
        .press()
        .along(loop, 1.7f)
        .release()
        .then(() -> press(Input.Keys.L))
        .to(424, 100, 0.7f)
        .press()
        .to(300, 20, 0.9f)
        .release()
        .to(-280, -220, 1)
        .press()
        .to(-260, -40, 0.8f)
        .release()
        .to(160, -240, 0.8f)
        .press()
        .to(160, -60, 0.7f)
        .release()
        .to(60, 140, 0.7f)
        .press()
        .to(-60, 20, 0.8f)
        .release()
        .to(-500, 180, 1)
        .press()
        .to(-500, 20, 0.7f)
        .release()
        .to(0, 0, 0.9f)
        .then(this::undo)
        .then(this::undo)
        .then(this::undo)
        .then(this::undo)
        .then(this::undo)
        .then(selection::clearSelection);
  }

  private boolean press(int key) {
    SelectionInput tool = requireNonNull(input);
    switch (key) {
      case Input.Keys.L -> {
        isLasso = !isLasso;
        tool.area(
            isLasso ? SelectionInput.Area.LASSO : SelectionInput.Area.BOX, Containment.TOUCHING);
      }
      case Input.Keys.G -> {
        snaps = !snaps;
        tool.snapping(snaps ? Snapping.grid(GRID) : Snapping.NONE);
      }
      case Input.Keys.Z -> undo();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void undo() {
    if (!history.isEmpty()) {
      history.pop().undo();
      fitSpline();
    }
  }

  private void dismissGhost() {
    if (ghost != null) {
      ghost = null;
      requireNonNull(input).cancel();
      world.delete(cursor);
    }
  }

  private void fitSpline() {
    lines.line(spline).setAll(Curves.through(lines.points(handles), Detail.tolerance(0.1f)));
  }

  private void highlight(int entity) {
    int hovered = selection.hovered();
    if (selection.isSelected(entity) || entity == hovered) {
      lines
          .stroke(entity)
          .materials(selection.isSelected(entity) ? SELECTED : HOVERED, StrokeMaterial.ALPHA);
    } else {
      lines.stroke(entity).materials(StrokeMaterial.ALPHA);
    }
    font.rewrite(
        lines.line(status).path(),
        selection.selectedCount()
            + " selected"
            + (hovered < 0 ? "" : ", over " + lines.get(hovered, Name.class).value),
        -600,
        305);
  }
}
