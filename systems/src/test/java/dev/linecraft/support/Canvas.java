package dev.linecraft.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.render.RetainedLine;
import dev.linecraft.style.StrokeStyle;

/** A square of real GL with a renderer on it. */
public final class Canvas implements AutoCloseable {
  public static final int SIZE = 200;

  public final Offscreen screen;
  public final LineRenderer renderer = new LineRenderer();
  public Camera camera;

  public Canvas(GlProfile profile) {
    screen = Needs.gl(profile, SIZE, SIZE);
  }

  /** At the origin, looking down -z, with 100 pixels to a unit at a depth of 1. */
  public static PerspectiveCamera perspective() {
    GdxNativesLoader.load();
    PerspectiveCamera camera = new PerspectiveCamera(90, SIZE, SIZE);
    camera.near = 0.1f;
    camera.far = 1000;
    camera.update();
    return camera;
  }

  public Picture draw() {
    screen.clear(Color.BLACK);
    renderer.stats().reset();
    renderer.draw(camera);
    assertThat(Gdx.gl.glGetError()).as("GL error").isZero();
    return Picture.of(screen);
  }

  /** Draws one line, and removes it again. */
  public Picture draw(LinePath path, StrokeStyle style) {
    RetainedLine line = renderer.add(path, style);
    Picture picture = draw();
    line.remove();
    return picture;
  }

  @Override
  public void close() {
    renderer.dispose();
    screen.close();
  }
}
