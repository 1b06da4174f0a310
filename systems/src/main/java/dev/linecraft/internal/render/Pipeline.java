package dev.linecraft.internal.render;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.glutils.GLFrameBuffer;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.internal.render.geometry.Framing;
import dev.linecraft.internal.render.geometry.ShapeStore;
import dev.linecraft.internal.render.gl.Device;
import dev.linecraft.internal.render.gl.Target;
import dev.linecraft.internal.render.model.Counts;
import dev.linecraft.internal.render.model.ItemSet;
import dev.linecraft.internal.render.plan.Plan;
import dev.linecraft.internal.render.plan.Planner;
import dev.linecraft.internal.render.plan.Rehearsal;
import dev.linecraft.placement.FogSettings;
import org.jspecify.annotations.Nullable;

/** Runs a renderer's frames, each one way: update, plan, upload, submit. */
public final class Pipeline {
  /** Cameras beyond this many in a frame take turns with the plans, and cost more. */
  private static final int MOST_PLANS = 16;

  public final ItemSet items = new ItemSet();
  public final Counts counts = new Counts();
  public final Settings settings = new Settings();

  private final Device device = new Device(counts);
  private final ShapeStore store = new ShapeStore(items, device.pictures, counts);
  private final Planner planner = new Planner(items, store);
  private final Rehearsal rehearsal = new Rehearsal(items, store);
  private final Framing framing = new Framing();

  /** The least lately used first. */
  private final Array<KeptPlan> plans = new Array<>();

  private @Nullable KeptPlan lastFilled;
  private int framingStamps;

  /** What a renderer's user has set. */
  public static final class Settings {
    /** 0 for the target's own. */
    public float pixelScale;

    public float opacity = 1;
    public boolean showsWireframe;
    public FogSettings fog = new FogSettings();

    /** Whether GL is asked for its state, and if not, the frame buffer that is bound. */
    public boolean asksGl = true;

    public @Nullable GLFrameBuffer<?> buffer;
  }

  /** A plan, whose it is, and the versions that it was made from. */
  private static final class KeptPlan {
    final Plan plan;
    @Nullable Object viewer;
    int layers;
    boolean isFilled;
    int itemsVersion;
    int storeVersion;
    int generation;

    KeptPlan(ItemSet items) {
      plan = new Plan(items);
    }
  }

  /**
   * Draws some layers through a camera.
   *
   * @param part the part of the target to draw in; null for GL's viewport
   * @param layout the box round all the viewports of the frame, if there is a part
   */
  public void draw(@Nullable Camera camera, int layers, @Nullable Viewport part, Rectangle layout) {
    Target target = begin();
    try {
      if (part != null) {
        target.narrow(part, layout, settings.pixelScale > 0);
      }
      if (!target.isEmpty()) {
        device.paint(plan(camera, layers, target), settings.opacity, settings.fog);
      }
    } finally {
      device.end();
    }
  }

  /** Compiles and rehearses one program that may be needed. Returns whether none was left. */
  public boolean warmUp() {
    Target target = begin();
    try {
      items.update();
      Array<Rehearsal.Cue> cues = rehearsal.cues();
      for (int i = 0; i < cues.size; i++) {
        if (device.takesCue(cues.get(i))) {
          Plan plan = planOf(rehearsal, 0).plan;
          plan.framing.set(frame(null, target), ++framingStamps);
          rehearsal.fill(plan, cues.get(i));
          device.paint(plan, 1, settings.fog);
          return false;
        }
      }
      return true;
    } finally {
      device.end();
    }
  }

  /** Removes every item, and frees what GL holds. */
  public void dispose() {
    items.dispose();
    store.vertices.clear();
    plans.clear();
    device.dispose();
  }

  private Target begin() {
    items.requireLive();
    return device.begin(items, store, settings.asksGl, settings.buffer, settings.pixelScale);
  }

  private Framing frame(@Nullable Camera camera, Target target) {
    return framing
        .set(camera, target.viewport, target.pixelScale, device.driver().largest())
        .style(settings.opacity < 1, settings.showsWireframe);
  }

  private Plan plan(@Nullable Camera camera, int layers, Target target) {
    items.update();
    store.vertices.pack();
    KeptPlan kept = planOf(camera, layers);
    Plan plan = kept.plan;
    boolean isNewView = !plan.framing.isSameAs(frame(camera, target));
    boolean isStale = isStale(kept);
    boolean hasOnlyPanned = isNewView && !isStale && framing.isPanOf(plan.framing);
    if (isNewView) {
      plan.framing.set(framing, ++framingStamps);
    }
    if (isNewView || isStale) {
      // If filling fails, on a texture that cannot be read, it is tried again.
      kept.isFilled = false;
      lastFilled = kept;
      planner.fill(plan, layers, hasOnlyPanned, device.driver());
      kept.isFilled = true;
      kept.itemsVersion = items.version;
      kept.storeVersion = store.version;
      kept.generation = store.vertices.generation;
    }
    return plan;
  }

  private boolean isStale(KeptPlan kept) {
    return !kept.isFilled
        || kept.itemsVersion != items.version
        || kept.storeVersion != store.version
        || kept.generation != store.vertices.generation
        || (kept.plan.hasViewData && kept != lastFilled)
        || kept.plan.hasStalePicture();
  }

  /** The viewer's own plan, or else a new one or the one that has been unused for longest. */
  private KeptPlan planOf(@Nullable Object viewer, int layers) {
    int index = plans.size - 1;
    while (index >= 0 && (plans.get(index).viewer != viewer || plans.get(index).layers != layers)) {
      index--;
    }
    KeptPlan kept =
        index < 0 && plans.size < MOST_PLANS
            ? new KeptPlan(items)
            : plans.removeIndex(Math.max(0, index));
    kept.isFilled &= index >= 0;
    kept.layers = layers;
    kept.viewer = viewer;
    plans.add(kept);
    return kept;
  }
}
