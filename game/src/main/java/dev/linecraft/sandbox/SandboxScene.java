package dev.linecraft.sandbox;

import static java.util.Objects.requireNonNull;

import com.artemis.ArtemisPlugin;
import com.artemis.BaseSystem;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.viewport.ExtendViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.geometry.Space;
import dev.linecraft.gui.Gui;
import dev.linecraft.gui.Palette;
import dev.linecraft.loop.StepClock;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;

/**
 * One scene. It is a system of its own world: it makes its entities in {@link #build}, and may move
 * them in {@link #update}.
 */
abstract class SandboxScene extends BaseSystem {
  /** The world units that are always in view, centred on the origin. */
  static final float WIDTH = 1280;

  static final float HEIGHT = 720;

  /** The y of the middle of a scene that is a grid of cards. */
  static final float CARDS_MIDDLE = 17;

  @Wire Lines lines;
  @Wire StepClock clock;

  /** Whether the press that is held began in the scene, and not on a panel. */
  boolean hasPress;

  /** What the scene shows and how to use it, in a line. */
  abstract String caption();

  abstract void build();

  /** Called once a frame, with the seconds since the scene began. */
  void update(float time) {}

  /** Declares the scene's own controls. Its top left corner is at the given pixel of the window. */
  void showControls(Gui gui, int left, int top) {}

  boolean isPressed() {
    return hasPress && Gdx.input.isTouched();
  }

  /** The width over the height of what a perspective camera must keep in view. */
  float aspect() {
    return WIDTH / HEIGHT;
  }

  /** Makes an entity's line some text at the top left of the scene, wrapped to fit. */
  void writeReadout(StrokeFont font, int entity, CharSequence text) {
    float room = Math.max(0, viewport().getScreenWidth() - 48);
    font.rewrite(
        lines.line(entity).space(Space.SCREEN),
        font.width(text) > room ? font.wrap(text, room) : text,
        24,
        viewport().getScreenHeight() - 38);
  }

  Viewport viewport() {
    return requireNonNull(world.getSystem(CameraSystem.class).viewport());
  }

  /** Like the longer {@code label}, starting at x. */
  LineBuilder label(String text, float x, float y, float size) {
    return label(text, x, y, size, HorizontalAlign.LEFT);
  }

  /**
   * Makes muted text in the world, with its first baseline at y and capitals {@code size} high. Go
   * on with {@code color} for another colour.
   */
  LineBuilder label(String text, float x, float y, float size, HorizontalAlign align) {
    return label(font(size).align(align), text, x, y);
  }

  /** Makes muted text in a font that the scene keeps, so that it can {@code rewrite} the text. */
  LineBuilder label(StrokeFont font, String text, float x, float y) {
    return lines
        .create(font.path(text, x, y))
        .width(penWidth(font.size()))
        .unit(WidthUnit.WORLD)
        .cap(Cap.ROUND)
        .join(Join.ROUND)
        .color(Palette.MUTED);
  }

  /** A new font for labels, which is crisp in a window of the first size. */
  static StrokeFont font(float size) {
    return new StrokeFont().size(size).hinting(penWidth(size));
  }

  private static float penWidth(float size) {
    return Math.max(1.1f, size / 9);
  }

  /** Writes where the pointer is in the world to {@code out}, and returns that. */
  Vector2 pointerInWorld(Vector2 out) {
    return viewport().unproject(out.set(Gdx.input.getX(), Gdx.input.getY()));
  }

  LinecraftPlugin createPlugin() {
    return new LinecraftPlugin();
  }

  /** Plugins beyond Linecraft's own. */
  ArtemisPlugin[] plugins() {
    return new ArtemisPlugin[0];
  }

  Viewport createViewport() {
    return new ExtendViewport(WIDTH, HEIGHT);
  }

  InputProcessor createInput(Viewport viewport) {
    BoundingBox limits =
        new BoundingBox(
            new Vector3(-WIDTH / 2, -HEIGHT / 2, -1), new Vector3(WIDTH / 2, HEIGHT / 2, 1));
    return new CameraControls(viewport).orbitButton(-1).limits(limits).zoomLimits(0.02f, 4);
  }

  @Override
  protected final void processSystem() {
    update((float) clock.time());
  }
}
