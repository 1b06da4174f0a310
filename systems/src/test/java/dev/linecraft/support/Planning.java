package dev.linecraft.support;

import com.badlogic.gdx.graphics.Camera;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.geometry.Framing;
import dev.linecraft.internal.render.geometry.ShapeStore;
import dev.linecraft.internal.render.model.Counts;
import dev.linecraft.internal.render.model.FillItem;
import dev.linecraft.internal.render.model.ItemSet;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.render.plan.Batch;
import dev.linecraft.internal.render.plan.Plan;
import dev.linecraft.internal.render.plan.Planner;
import dev.linecraft.placement.Layers;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import java.util.List;
import java.util.stream.StreamSupport;

/** A renderer's model and planner with no GL, so that plans can be looked at as data. */
public final class Planning {
  public final ItemSet items = new ItemSet();
  public final Counts counts = new Counts();
  public final ShapeStore store = new ShapeStore(items, StrokeTexture::region, counts);
  public final Plan plan = new Plan(items);
  public Camera camera;
  public Planner.Driver driver = new Planner.Driver(4096, Integer.MAX_VALUE);

  private final Planner planner = new Planner(items, store);
  private final int[] viewport;
  private int stamps;

  public Planning(int width, int height) {
    viewport = new int[] {0, 0, width, height};
  }

  public LineItem add(LinePath path, StrokeStyle style) {
    return items.add(new LineItem(items, path.points(), path, style));
  }

  public FillItem fill(LinePath path) {
    return items.add(new FillItem(items, path));
  }

  /** Plans a frame, and returns its batches. */
  public List<Batch> frame() {
    return frame(false);
  }

  /** The same, where nothing but the camera's position has changed. */
  public List<Batch> pan(float x, float y) {
    camera.translate(x, y, 0);
    camera.update();
    return frame(true);
  }

  private List<Batch> frame(boolean hasOnlyPanned) {
    items.update();
    store.vertices.pack();
    plan.framing.set(new Framing().set(camera, viewport, 1, driver.largest()), ++stamps);
    planner.fill(plan, Layers.ALL, hasOnlyPanned, driver);
    return StreamSupport.stream(plan.batches.spliterator(), false).toList();
  }

  /** The blocks of the last frame, in the order of their indices. */
  public List<Block> blocks() {
    return StreamSupport.stream(plan.blocks.spliterator(), false).toList();
  }
}
