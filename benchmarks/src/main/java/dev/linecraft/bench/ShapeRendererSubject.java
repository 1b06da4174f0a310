package dev.linecraft.bench;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.glutils.ShapeRenderer;

/** libGDX's {@code rectLine} for each segment, in one begin and end: no joins, no smoothing. */
final class ShapeRendererSubject implements Subject {
  /** Six times the default, which spares it most of its flushes. */
  private static final int BATCH_VERTICES = 30_000;

  private final ShapeRenderer shapes = new ShapeRenderer(BATCH_VERTICES);
  private final Polylines data;

  private final Stage stage;

  ShapeRendererSubject(Stage stage) {
    this.stage = stage;
    data = stage.data;
  }

  @Override
  public String name() {
    return "shaperenderer";
  }

  @Override
  public void frame(OrthographicCamera camera) {
    shapes.setProjectionMatrix(camera.combined);
    shapes.begin(ShapeRenderer.ShapeType.Filled);
    for (int i = 0; i < data.points().length; i++) {
      float[] xy = stage.visiblePoints(i, camera);
      if (xy == null) {
        continue;
      }
      shapes.setColor(data.colors()[i]);
      for (int at = 2; at < xy.length; at += 2) {
        shapes.rectLine(xy[at - 2], xy[at - 1], xy[at], xy[at + 1], data.width() * stage.zoom);
      }
    }
    shapes.end();
  }

  @Override
  public void dispose() {
    shapes.dispose();
  }
}
