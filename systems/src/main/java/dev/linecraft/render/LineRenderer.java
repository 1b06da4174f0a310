package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.View;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/**
 * Keeps lines in shared GL buffers and draws them, with or without an entity system.
 *
 * <pre>{@code
 * LinePath path = LinePath.of2D(10, 10, 200, 120);
 * renderer.add(path, new StrokeStyle().width(4).color(Color.ORANGE));
 * renderer.draw(camera); // in each frame
 * }</pre>
 *
 * <p>Lines added later draw over earlier ones. A draw fills GL's current viewport and frame buffer,
 * and leaves GL's state as it found it. Use a renderer on the render thread only.
 */
public final class LineRenderer implements Disposable {
  /** Cameras beyond this many in a frame take turns with the plans, and cost more. */
  private static final int MOST_PLANS = 16;

  private final RenderStats stats = new RenderStats();
  private final Uploader uploader = new Uploader(stats);
  private final LineSet lines = new LineSet(uploader, stats);
  private final Planner planner = new Planner(lines, stats);
  private final Array<Plan> plans = new Array<>();
  private final View view = new View();
  private @Nullable Painter painter;
  private boolean disposed;

  /** Keeps a line. The path and the style stay live, and either may serve many lines. */
  public RetainedLine add(LinePath path, StrokeStyle style) {
    requireLive();
    return lines.add(path.points(), path, style);
  }

  /** Keeps a dot at each point: round if the style's cap is, otherwise square. */
  public RetainedLine addDots(PointList points, StrokeStyle style) {
    requireLive();
    return lines.add(points, null, style);
  }

  /** The number of lines and sets of dots that are kept. */
  public int lineCount() {
    return lines.size();
  }

  /** The live counts of this renderer's work. */
  public RenderStats stats() {
    return stats;
  }

  /** Applies a viewport, and draws through its camera. */
  public void draw(Viewport viewport) {
    viewport.apply();
    draw(viewport.getCamera());
  }

  /**
   * Draws through a camera, as of its last {@code update()}.
   *
   * @param camera null makes a world unit one pixel, from the bottom left
   */
  public void draw(@Nullable Camera camera) {
    Painter gl = painter();
    gl.state.readTarget();
    int[] viewport = gl.state.viewport;
    if (viewport[2] == 0 || viewport[3] == 0) {
      return;
    }
    float pixelScale = pixelScale(gl.state);
    view.set(camera, viewport[2] / pixelScale, viewport[3] / pixelScale);
    gl.begin();
    try {
      gl.paint(plan(camera, pixelScale), uploader);
    } finally {
      gl.end();
    }
  }

  /** Removes every line and frees what GL holds. Disposing twice is harmless. */
  @Override
  public void dispose() {
    disposed = true;
    lines.dispose();
    while (plans.notEmpty()) {
      plans.pop().indices.dispose();
    }
    if (painter != null) {
      painter.dispose();
    }
  }

  private Plan plan(@Nullable Object viewer, float pixelScale) {
    lines.update();
    Plan plan = planOf(viewer);
    if (plan.version != lines.version
        || plan.pixelScale != pixelScale
        || !plan.view.isSameAs(view)) {
      plan.view.set(view);
      plan.pixelScale = pixelScale;
      planner.fill(plan);
      plan.version = lines.version;
    }
    return plan;
  }

  /** The viewer's own plan, or else a new one or the one that has been unused for longest. */
  private Plan planOf(@Nullable Object viewer) {
    int index = plans.size - 1;
    while (index >= 0 && plans.get(index).viewer != viewer) {
      index--;
    }
    Plan plan =
        index < 0 && plans.size < MOST_PLANS
            ? new Plan(painter().info.indicesPerFlush)
            : plans.removeIndex(Math.max(0, index));
    plan.viewer = viewer;
    plans.add(plan);
    return plan;
  }

  private static float pixelScale(GlState state) {
    Graphics graphics = Gdx.graphics;
    boolean onScreen = state.framebuffer == 0 && graphics.getHeight() > 0;
    return onScreen ? (float) graphics.getBackBufferHeight() / graphics.getHeight() : 1;
  }

  private Painter painter() {
    requireLive();
    if (painter == null) {
      painter = new Painter(lines.table, stats);
    }
    return painter;
  }

  private void requireLive() {
    if (disposed) {
      throw new IllegalStateException("this renderer has been disposed");
    }
  }
}
