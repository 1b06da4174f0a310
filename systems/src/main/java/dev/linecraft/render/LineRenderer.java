package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.glutils.GLFrameBuffer;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.render.Pipeline;
import dev.linecraft.internal.render.model.FillItem;
import dev.linecraft.internal.render.model.ItemSet;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.placement.Layers;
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
 * and leaves GL's state as it found it. Use a renderer on the render thread, and in one window.
 * After a lost GL context it sends its lines again by itself.
 */
public final class LineRenderer implements Disposable {
  private final Pipeline pipeline = new Pipeline();
  private final ItemSet items = pipeline.items;
  private final Pipeline.Settings settings = pipeline.settings;
  private final RenderStats stats = new RenderStats(pipeline.counts);
  private final DebugLines debug = new DebugLines(this);
  private final Rectangle layout = new Rectangle();

  /** Keeps a line. The path and the style stay live, and either may serve many lines. */
  public RetainedLine add(LinePath path, StrokeStyle style) {
    return add(path.points(), path, style);
  }

  /** Keeps a dot at each point: round if the style's cap is, otherwise square. */
  public RetainedLine addPoints(PointList points, StrokeStyle style) {
    return add(points, null, style);
  }

  /** Keeps the inside of a line, which stays live. */
  public RetainedFill addFill(LinePath path) {
    requireLive();
    return new RetainedFill(items.add(new FillItem(items, path)));
  }

  /** The live settings that lines with a brightness or with smooth fog are drawn by. */
  public FogSettings fog() {
    return settings.fog;
  }

  /** Draws by other settings from now on, which stay live. */
  public void fog(FogSettings settings) {
    requireLive();
    this.settings.fog = requireNonNull(settings, "settings");
  }

  /**
   * Also draws the edges of the triangles that lines are drawn on, for debugging. The default is
   * not to.
   */
  public void wireframe(boolean shown) {
    requireLive();
    settings.showsWireframe = shown;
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
    settings.pixelScale = Require.atLeast("pixel scale", scale, 0);
  }

  /** What the alpha of all that is drawn is multiplied by. */
  public float opacity() {
    return settings.opacity;
  }

  /** Multiplies the alpha of all that is drawn, by a factor from 0 to 1, the default. */
  public void opacity(float factor) {
    requireLive();
    settings.opacity = Require.fraction("opacity", factor);
  }

  /** What a draw does about the state that GL is in. */
  public GlStatePolicy glState() {
    return settings.asksGl ? GlStatePolicy.RESTORE : GlStatePolicy.RESET;
  }

  /** Sets what a draw does about the state that GL is in. The default is to restore it. */
  public void glState(GlStatePolicy policy) {
    requireLive();
    settings.asksGl = requireNonNull(policy, "policy") == GlStatePolicy.RESTORE;
  }

  /**
   * Says which frame buffer the game has bound for the draws from now on, where {@link
   * GlStatePolicy#RESET} keeps the renderer from asking. It does not bind it.
   *
   * @param buffer null, the default, for the window
   */
  public void target(@Nullable GLFrameBuffer<?> buffer) {
    requireLive();
    settings.buffer = buffer;
  }

  /**
   * Compiles one more of the shader programs that this renderer may need, so that no later frame
   * waits for it. Call it in each frame of a loading screen until it returns true, as with {@code
   * AssetManager.update}. It draws nothing.
   *
   * <p>Lines with a texture, a shader of their own or flat alignment, lines in the scene and lines
   * far from the origin need more. Those are compiled if the renderer has such a line, which may be
   * inactive. All renderers share their programs, for as long as any of them lasts.
   *
   * @return whether all are compiled
   */
  public boolean warmUp() {
    return pipeline.warmUp();
  }

  /** The number of lines, sets of dots and fills that are kept. */
  public int lineCount() {
    return items.all.size;
  }

  /** The live counts of this renderer's work. */
  public RenderStats stats() {
    return stats;
  }

  /**
   * Draws every layer through a viewport's camera, into its part of the screen. In a frame buffer
   * of another size than the window, that is the same part of the buffer, unless the viewport was
   * updated to the buffer's size.
   */
  public void draw(Viewport viewport) {
    draw(viewport, Layers.ALL);
  }

  /** Like {@link #draw(Viewport)}, for a set of {@link Layers}. */
  public void draw(Viewport viewport, int layers) {
    draw(
        viewport,
        layers,
        layout.set(
            viewport.getScreenX(),
            viewport.getScreenY(),
            viewport.getScreenWidth(),
            viewport.getScreenHeight()));
  }

  /**
   * Like {@link #draw(Viewport, int)}, for one of several viewports.
   *
   * @param all the box round them, which tells whether they are laid out on the window
   */
  @Internal
  public void draw(Viewport viewport, int layers, Rectangle all) {
    requireLive();
    debug.beforeDraw(layers);
    pipeline.draw(viewport.getCamera(), layers, viewport, all);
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
    requireLive();
    debug.beforeDraw(layers);
    pipeline.draw(camera, layers, null, layout);
  }

  /**
   * Removes every line and frees what GL holds. Disposing twice is harmless; any other use then
   * throws an {@code IllegalStateException}.
   */
  @Override
  public void dispose() {
    pipeline.dispose();
  }

  void requireLive() {
    items.requireLive();
  }

  private RetainedLine add(PointList points, @Nullable LinePath path, StrokeStyle style) {
    requireLive();
    LineItem.requireFit(style, points, path);
    return new RetainedLine(items.add(new LineItem(items, points, path, style)));
  }
}
