package dev.linecraft.bench;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.glutils.ShapeRenderer;

/**
 * libGDX's {@code rectLine} for each segment and a fan of triangles for each fill, in one begin and
 * end: no joins, no smoothing.
 */
final class ShapeRendererSubject implements Subject {
  /** Six times the default, which spares it most of its flushes. */
  private static final int BATCH_VERTICES = 30_000;

  private final ShapeRenderer shapes = new ShapeRenderer(BATCH_VERTICES);
  private final Color ink = new Color();
  private final Stage stage;
  private final float[][][] dashes;

  ShapeRendererSubject(Stage stage) {
    this.stage = stage;
    dashes = Dashes.of(stage);
  }

  @Override
  public String name() {
    return "shaperenderer";
  }

  @Override
  public void frame(OrthographicCamera camera) {
    Look look = stage.look;
    float width = look.width() * camera.zoom;
    shapes.setProjectionMatrix(camera.combined);
    shapes.begin(ShapeRenderer.ShapeType.Filled);
    for (int i = 0; i < stage.data.points().length; i++) {
      float[] xy = stage.visiblePoints(i, camera);
      if (xy == null) {
        continue;
      }
      if (look.is(Look.Trait.FILLED)) {
        shapes.setColor(look.fill(stage.data.colors()[i], ink));
        fan(stage.origin(i, 0), stage.origin(i, 1), xy);
      }
      shapes.setColor(stage.data.colors()[i]);
      if (look.is(Look.Trait.DASHED)) {
        for (float[] dash : dashes[i]) {
          stroke(dash, width);
        }
      } else if (look.isStroked()) {
        stroke(xy, width);
      }
    }
    shapes.end();
  }

  private void fan(float x, float y, float[] xy) {
    int last = xy.length - 2;
    for (int at = 0; at < xy.length; at += 2) {
      shapes.triangle(x, y, xy[last], xy[last + 1], xy[at], xy[at + 1]);
      last = at;
    }
  }

  private void stroke(float[] xy, float width) {
    for (int at = 2; at < xy.length; at += 2) {
      shapes.rectLine(xy[at - 2], xy[at - 1], xy[at], xy[at + 1], width);
    }
    if (stage.look.is(Look.Trait.CLOSED)) {
      shapes.rectLine(xy[xy.length - 2], xy[xy.length - 1], xy[0], xy[1], width);
    }
  }

  @Override
  public void dispose() {
    shapes.dispose();
  }
}
