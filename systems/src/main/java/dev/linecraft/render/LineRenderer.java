package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.Require;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.placement.Layers;
import dev.linecraft.region.Region;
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
 * and leaves GL's state as it found it. Use a renderer on the render thread only. After a lost GL
 * context it sends its lines again by itself.
 */
public final class LineRenderer implements Disposable {

  /** Cameras beyond this many in a frame take turns with the plans, and cost more. */
  private static final int MOST_PLANS = 16;

  private final RenderStats stats = new RenderStats();
  private final Uploader uploader = new Uploader(stats);
  private final LineSet lines = new LineSet(stats);
  private final Planner planner = new Planner(lines, stats);
  private final Array<Plan> plans = new Array<>();
  private final View view = new View();
  private final DebugLines debug = new DebugLines(this);
  private @Nullable Painter painter;
  private @Nullable Plan lastFilled;
  private int viewStamps;
  private float pixelScale;
  private float opacity = 1;
  private boolean showsWireframe;
  private FogSettings fog = new FogSettings();

  /** Keeps a line. The path and the style stay live, and either may serve many lines. */
  public RetainedLine add(LinePath path, StrokeStyle style) {
    requireLive();
    RetainedLine.requireFit(style, path.points(), path);
    return lines.add(new RetainedLine(lines, path.points(), path, style));
  }

  /** Keeps a dot at each point: round if the style's cap is, otherwise square. */
  public RetainedLine addPoints(PointList points, StrokeStyle style) {
    requireLive();
    RetainedLine.requireFit(style, points, null);
    return lines.add(new RetainedLine(lines, points, null, style));
  }

  /** Keeps the inside of a line, which stays live. */
  public RetainedFill addFill(LinePath path) {
    requireLive();
    return lines.add(new RetainedFill(lines, path.points(), rule -> Region.of(path, rule)));
  }

  /** The live settings that lines with a brightness or with smooth fog are drawn by. */
  public FogSettings fog() {
    return fog;
  }

  /** Draws by other settings from now on, which stay live. */
  public void fog(FogSettings settings) {
    requireLive();
    fog = requireNonNull(settings, "settings");
  }

  /**
   * Also draws the edges of the triangles that lines are drawn on, for debugging. The default is
   * not to.
   */
  public void wireframe(boolean shown) {
    requireLive();
    showsWireframe = shown;
  }

  /** Lines that last one frame. */
  public DebugLines debug() {
    requireLive();
    return debug;
  }

  /**
   * Sets the real pixels in a logical one, as for a frame buffer that stands in for a HiDPI window.
   * At 0, the default, it is the window's own ratio when drawing to the window, and 1 in a frame
   * buffer.
   */
  public void pixelScale(float scale) {
    requireLive();
    pixelScale = Require.atLeast("pixel scale", scale, 0);
  }

  /** What the alpha of all that is drawn is multiplied by. */
  public float opacity() {
    return opacity;
  }

  /** Multiplies the alpha of all that is drawn, by a factor from 0 to 1, the default. */
  public void opacity(float factor) {
    requireLive();
    opacity = Require.fraction("opacity", factor);
  }

  /** The number of lines, sets of dots and fills that are kept. */
  public int lineCount() {
    return lines.all.size;
  }

  /** The live counts of this renderer's work. */
  public RenderStats stats() {
    return stats;
  }

  /** Draws every layer through a viewport's camera, into its part of the screen. */
  public void draw(Viewport viewport) {
    draw(viewport, Layers.ALL);
  }

  /** Like {@link #draw(Viewport)}, for a set of {@link Layers}. */
  public void draw(Viewport viewport, int layers) {
    GlState state = painter().state;
    state.readTarget();
    int x = state.viewport[0];
    int y = state.viewport[1];
    int width = state.viewport[2];
    int height = state.viewport[3];
    float scale = pixelScaleOf(state);
    try {
      viewport.apply();
      // That takes every target for the window, and scales it as one.
      if (pixelScale > 0 || !state.isWindow()) {
        Gdx.gl20.glViewport(
            Math.round(viewport.getScreenX() * scale),
            Math.round(viewport.getScreenY() * scale),
            Math.round(viewport.getScreenWidth() * scale),
            Math.round(viewport.getScreenHeight() * scale));
      }
      draw(viewport.getCamera(), layers);
    } finally {
      Gdx.gl20.glViewport(x, y, width, height);
    }
  }

  /**
   * Draws every layer through a camera, as of its last {@code update()}.
   *
   * @param camera null makes a world unit one pixel, from the bottom left
   */
  public void draw(@Nullable Camera camera) {
    draw(camera, Layers.ALL);
  }

  /**
   * Like {@link #draw(Camera)}, for a set of {@link Layers}, so that sprites can go between them.
   */
  public void draw(@Nullable Camera camera, int layers) {
    Painter gl = painter();
    gl.state.readTarget();
    int[] viewport = gl.state.viewport;
    if (viewport[2] == 0 || viewport[3] == 0) {
      return;
    }
    float scale = pixelScaleOf(gl.state);
    view.set(camera, viewport[2] / scale, viewport[3] / scale);
    debug.beforeDraw(layers);
    gl.showsWireframe = showsWireframe;
    try {
      gl.begin();
      Plan plan = plan(camera, layers, scale);

      gl.paint(plan, uploader, opacity, fog);
    } finally {
      gl.end();
    }
  }

  /**
   * Removes every line and frees what GL holds. Disposing twice is harmless; any other use then
   * throws an {@code IllegalStateException}.
   */
  @Override
  public void dispose() {
    dropLostContext();
    lines.dispose();
    while (plans.notEmpty()) {
      plans.pop().indices.dispose();
    }
    if (painter != null) {
      painter.dispose();
      painter = null;
    }
  }

  private Plan plan(@Nullable Object viewer, int layers, float scale) {
    lines.update();
    Plan plan = planOf(viewer, layers);
    boolean isNewView = plan.pixelScale != scale || !plan.view.isSameAs(view);
    if (isNewView) {
      plan.view.set(view);
      plan.pixelScale = scale;
      plan.viewStamp = ++viewStamps;
    }
    if (isNewView || plan.version != lines.version || (plan.hasViewData && plan != lastFilled)) {
      // If filling fails, on a texture that cannot be read, it is tried again.
      plan.version = -1;
      lastFilled = plan;
      try {
        planner.fill(plan);
      } finally {
        lines.store.flush();
      }
      plan.version = lines.version;
    }
    return plan;
  }

  /** The viewer's own plan, or else a new one or the one that has been unused for longest. */
  private Plan planOf(@Nullable Object viewer, int layers) {
    int index = plans.size - 1;
    while (index >= 0 && (plans.get(index).viewer != viewer || plans.get(index).layers != layers)) {
      index--;
    }
    Plan plan =
        index < 0 && plans.size < MOST_PLANS
            ? new Plan(lines.watch(), painter().info.indicesPerFlush)
            : plans.removeIndex(Math.max(0, index));
    plan.version = plan.layers == layers ? plan.version : -1;
    plan.layers = layers;
    plan.viewer = viewer;
    plans.add(plan);
    return plan;
  }

  private float pixelScaleOf(GlState state) {
    if (pixelScale > 0) {
      return pixelScale;
    }
    Graphics graphics = Gdx.graphics;
    boolean onScreen = state.isWindow() && graphics.getHeight() > 0;
    return onScreen ? (float) graphics.getBackBufferHeight() / graphics.getHeight() : 1;
  }

  private Painter painter() {
    requireLive();
    dropLostContext();
    if (painter == null) {
      painter = new Painter(lines.table, stats);
    }
    return painter;
  }

  /**
   * Lets go of the handles of a context that has gone. Deleting them would take other objects from
   * the new one.
   */
  private void dropLostContext() {
    if (painter == null || !painter.context.isLost()) {
      return;
    }
    if (painter.context.isOrphaned()) {
      lines.textures.forget();
    }
    painter.context.dispose();
    painter = null;
    lines.forgetContext();
    plans.forEach(plan -> plan.indices.forgetContext());
  }

  void requireLive() {
    lines.requireLive();
  }
}
