package dev.linecraft.puzzle;

import com.artemis.World;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.ExtendViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.gui.Palette;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.scene.Scene;
import dev.linecraft.selection.Drag;
import dev.linecraft.selection.DragListener;
import dev.linecraft.selection.SelectionInput;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.WidthUnit;

/** A level on screen: its attempt, the camera on it and the pointer. A retry keeps the drawing. */
final class Playfield implements Disposable {
  /** The pixels at the top of the window that the toolbar has. */
  static final int BAR = 64;

  final String name;
  final Drawing drawing = new Drawing();
  final InputMultiplexer input = new InputMultiplexer();
  final Pen pen;
  Attempt attempt;

  private final Scene scene;
  private final OrthographicCamera camera = new OrthographicCamera();
  private final Viewport viewport = new ExtendViewport(1280, 656, camera);
  private final Vector2 eye = new Vector2();

  Playfield(String name, Scene scene) {
    this.name = name;
    this.scene = scene;
    attempt = start();
    pen = new Pen(() -> attempt, viewport);
    listen();
  }

  float pan() {
    return camera.position.x;
  }

  boolean isLarge() {
    return attempt.level().size.x > 1280 || attempt.level().size.y > 656;
  }

  void retry() {
    attempt.dispose();
    attempt = start();
    listen();
  }

  void undo() {
    if (!attempt.isReleased()) {
      drawing.undo();
    }
  }

  void eraseSelected() {
    if (!attempt.isReleased()) {
      attempt.ink.erase(attempt.world.getSystem(SelectionSystem.class)::isSelected);
    }
  }

  void draw(float seconds) {
    viewport.update(
        Math.max(1, Gdx.graphics.getWidth()), Math.max(1, Gdx.graphics.getHeight() - BAR));
    eye.set(camera.position.x, camera.position.y)
        .lerp(attempt.focus(), attempt.isReleased() ? 1 - (float) Math.exp(-4 * seconds) : 0);
    Vector2 size = attempt.level().size;
    camera.position.set(
        within(eye.x, camera.viewportWidth * camera.zoom, size.x),
        within(eye.y, camera.viewportHeight * camera.zoom, size.y),
        0);
    attempt
        .world
        .getSystem(Lines.class)
        .debug()
        .path(pen.wet)
        .width(6)
        .unit(WidthUnit.WORLD)
        .join(Join.ROUND)
        .cap(Cap.ROUND)
        .color(pen.kind.color());
    attempt.frame(seconds);
  }

  @Override
  public void dispose() {
    attempt.dispose();
  }

  private Attempt start() {
    Attempt fresh =
        new Attempt(scene, drawing, new LinecraftPlugin().viewport(viewport).rendering());
    camera.position.set(fresh.focus(), 0);
    return fresh;
  }

  private void listen() {
    World world = attempt.world;
    Lines lines = world.getSystem(Lines.class);
    world.getSystem(SelectionSystem.class).picker().extraWidth(8);
    world
        .getSystem(Events.class)
        .on(
            EventType.SELECTED,
            event ->
                lines
                    .stroke(event.entity())
                    .materials(StrokeMaterial.outline(3, Palette.CYAN), StrokeMaterial.ALPHA));
    world
        .getSystem(Events.class)
        .on(
            EventType.DESELECTED,
            event -> lines.stroke(event.entity()).materials(StrokeMaterial.ALPHA));
    SelectionInput moving =
        new SelectionInput(world)
            .outline(lines.line(lines.create(new LinePath()).color(Palette.CYAN).dash(4).id()));
    moving.addListener(
        new DragListener() {
          @Override
          public void ended(Drag drag) {
            attempt.ink.keepMoves();
          }
        });
    input.setProcessors(
        pen,
        moving,
        new CameraControls(viewport)
            .orbitButton(-1)
            .zoomLimits(
                1,
                Math.max(
                    1, Math.max(attempt.level().size.x / 1280, attempt.level().size.y / 656))));
  }

  /** Keeps a view of some size on the field, or centres the field in it. */
  private static float within(float middle, float view, float field) {
    return view >= field ? field / 2 : MathUtils.clamp(middle, view / 2, field - view / 2);
  }
}
