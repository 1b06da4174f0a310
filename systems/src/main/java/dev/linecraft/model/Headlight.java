package dev.linecraft.model;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraSystem;
import java.nio.IntBuffer;

/** Draws lit lines for a world that has no lights of its own, such as a scene file's. */
final class Headlight implements Disposable {
  private static final float AMBIENT = 0.3f;

  /** How far before and behind its plane a world with no camera is seen, in pixels. */
  private static final float DEPTH = 10_000;

  private final Application app = Gdx.app;
  private ModelBatch batch = new ModelBatch();
  private final Environment environment = new Environment();
  private final DirectionalLight light = new DirectionalLight();
  private final OrthographicCamera pixels = new OrthographicCamera();
  private final IntBuffer target = BufferUtils.newIntBuffer(16);

  Headlight() {
    environment.set(new ColorAttribute(ColorAttribute.AmbientLight, AMBIENT, AMBIENT, AMBIENT, 1));
    light.color.set(1 - AMBIENT, 1 - AMBIENT, 1 - AMBIENT, 1);
    environment.add(light);
    pixels.near = -DEPTH;
    pixels.far = DEPTH;
  }

  /** Whether its application has ended, and taken its shaders along. */
  boolean isOrphaned() {
    return app != Gdx.app;
  }

  void draw(RenderableProvider lines, CameraSystem cameras) {
    Gdx.gl.glGetIntegerv(GL20.GL_VIEWPORT, target);
    try {
      drawInViewport(lines, cameras);
    } catch (RuntimeException failure) {
      // A batch that has failed part way can be neither ended nor begun.
      batch.getRenderContext().end();
      batch.dispose();
      batch = new ModelBatch();
      throw failure;
    } finally {
      Gdx.gl.glViewport(target.get(0), target.get(1), target.get(2), target.get(3));
    }
  }

  private void drawInViewport(RenderableProvider lines, CameraSystem cameras) {
    Viewport viewport = cameras.viewport();
    if (viewport != null) {
      viewport.apply();
    }
    Camera camera = cameras.camera();
    if (camera == null) {
      float scale = Gdx.graphics.getBackBufferScale();
      pixels.setToOrtho(false, target.get(2) / scale, target.get(3) / scale);
      camera = pixels;
    }
    light
        .direction
        .set(camera.direction)
        .crs(camera.up)
        .scl(0.3f)
        .mulAdd(camera.up, -0.5f)
        .add(camera.direction)
        .nor();
    batch.begin(camera);
    batch.render(lines, environment);
    batch.end();
  }

  @Override
  public void dispose() {
    if (!isOrphaned()) {
      batch.dispose();
    }
  }
}
