package dev.linecraft.internal.render.gl;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.glutils.GLFrameBuffer;
import dev.linecraft.internal.render.geometry.Pictures;
import dev.linecraft.internal.render.geometry.ShapeStore;
import dev.linecraft.internal.render.model.Counts;
import dev.linecraft.internal.render.model.ItemSet;
import dev.linecraft.internal.render.plan.Plan;
import dev.linecraft.internal.render.plan.Planner;
import dev.linecraft.internal.render.plan.Rehearsal;
import dev.linecraft.placement.FogSettings;
import org.jspecify.annotations.Nullable;

/** A renderer's way to GL. It outlives any one context, and starts afresh on the next. */
public final class Device {
  /** Loads the pictures that styles name, during a draw. */
  public final Pictures pictures;

  private final GlState state = new GlState();
  private final Target target = new Target(state);
  private final Textures textures = new Textures(state);
  private final Counts counts;
  private @Nullable Painter painter;

  /** Makes a device, which calls no GL until it begins a draw. */
  public Device(Counts counts) {
    this.counts = counts;
    pictures = textures;
  }

  /**
   * Starts a draw, which {@link #end} must follow unless this throws.
   *
   * @param asks whether GL is asked for the game's state
   * @param buffer if not, the frame buffer that is bound; null for the window
   * @param scale the real pixels in a logical one; 0 for the target's own
   */
  public Target begin(
      ItemSet items,
      ShapeStore store,
      boolean asks,
      @Nullable GLFrameBuffer<?> buffer,
      float scale) {
    if (painter != null && painter.context.watch.isLost()) {
      drop(painter);
      store.forgetContext();
    }
    if (painter == null) {
      painter = new Painter(items, store, state, counts);
    }
    state.begin(asks, painter.context.info);
    painter.context.watch.start(state);
    target.begin(buffer, scale);
    return target;
  }

  /** What the driver allows and likes, during a draw. */
  public Planner.Driver driver() {
    return requireNonNull(painter).context.info.driver;
  }

  /** Uploads what a plan needs, and submits it. */
  public void paint(Plan plan, float opacity, FogSettings fog) {
    requireNonNull(painter).paint(plan, target, opacity, fog);
  }

  /** Compiles a cue's program if need be. Returns whether it has yet to draw in the cue's state. */
  public boolean takesCue(Rehearsal.Cue cue) {
    return requireNonNull(painter)
        .context
        .programs
        .get(cue.program(), cue.material())
        .rehearse(cue.needs());
  }

  /** Ends a draw, and puts GL's state back. */
  public void end() {
    state.end();
  }

  /** Frees all that GL holds for it. */
  public void dispose() {
    if (painter != null) {
      drop(painter);
    }
    textures.dispose();
  }

  private void drop(Painter old) {
    if (old.context.watch.isOrphaned()) {
      textures.forget();
    }
    old.dispose();
    target.forget();
    painter = null;
  }
}
