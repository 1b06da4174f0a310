package dev.linecraft.selection;

import static java.util.Objects.requireNonNull;

import com.artemis.World;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.Sort;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Selectable;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.spatial.BoxFilter;
import dev.linecraft.internal.spatial.Sight;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.picking.Containment;
import dev.linecraft.picking.Hit;
import dev.linecraft.picking.Lasso;
import dev.linecraft.picking.Probe;
import dev.linecraft.placement.Layers;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Asks what is on screen, among the {@link Selectable} entities. It keeps its options from one
 * query to the next, and once warm allocates nothing.
 *
 * <p>Positions are logical pixels from the window's <b>bottom left</b>, as {@code Viewport.project}
 * gives them. For the pointer, y is {@code Gdx.graphics.getHeight() - Gdx.input.getY()}.
 */
public final class Picker {
  private static final Space[] SPACES = Space.values();
  private static final Comparator<Pick> ALONG_THE_SWIPE = (a, b) -> Float.compare(a.share, b.share);

  private final Supplier<EntityIndex> index;
  private final CameraSystem cameras;
  private final EntityRegistry registry;
  private final Probe probe = new Probe();
  private final Lens lens = new Lens();
  private final Sight sight = new Sight();
  private final Lasso lasso = new Lasso();
  private final Vector2 from = new Vector2();
  private final Vector2 to = new Vector2();
  private final Pick hit = new Pick();
  private final Pick overlay = new Pick();
  private final Pick scratch = new Pick();
  private final PriorityQueue<Target> candidates = new PriorityQueue<>(Target.TOP_DOWN);
  private final Consumer<Target> gather = candidates::add;
  private final Array<Pick> spare = new Array<>();
  private final Array<Pick> crossings = new Array<>();
  private final Consumer<Hit> noteCrossing = this::noteCrossing;
  private final Sort sorter = new Sort();
  private final BoxFilter widened = this::isNear;
  private float slack;
  private int layers = Layers.ALL;
  private IntPredicate filter = entity -> true;
  private @Nullable Camera camera;
  private @Nullable Viewport viewport;

  Picker(World world, Supplier<EntityIndex> index) {
    this.index = index;
    cameras = world.getSystem(CameraSystem.class);
    registry = world.getSystem(EntityRegistry.class);
  }

  /**
   * Sets the pixels that count beyond each side of a line, and all round a dot. The default is 0.
   */
  public Picker extraWidth(float pixels) {
    probe.extraWidth(pixels);
    return this;
  }

  /** Sets the pixels that count beyond each end of a line or a dash. The default is 0. */
  public Picker extraLength(float pixels) {
    probe.extraLength(pixels);
    return this;
  }

  /** Finds only what is in a set of {@link Layers}. The default is all that the camera draws. */
  public Picker layers(int set) {
    layers = set;
    return this;
  }

  /**
   * Finds only the entities that pass a test, and sees through the others. The test must not use
   * this picker.
   */
  public Picker filter(IntPredicate test) {
    filter = requireNonNull(test, "test");
    return this;
  }

  /**
   * Looks through another camera in the main one's part of the window; with null, through the
   * world's own again.
   */
  public Picker camera(@Nullable Camera other) {
    camera = other;
    viewport = null;
    return this;
  }

  /**
   * Looks through one viewport, which need not be the world's; with null, through the world's own
   * again.
   */
  public Picker viewport(@Nullable Viewport other) {
    viewport = other;
    camera = null;
    return this;
  }

  /** The topmost entity at a position, or -1. */
  public int entityAt(float x, float y) {
    pick(x, y, scratch);
    return scratch.entity;
  }

  /**
   * Finds the topmost entity at a position: in the scene, the nearest. Returns whether there is
   * one.
   */
  public boolean pick(float x, float y, Pick out) {
    return pickThroughAll(null, x, y, out);
  }

  /**
   * Like {@link #pick(float, float, Pick)} for one entity, which need not be selectable, whatever
   * lies over it.
   */
  public boolean pick(int entity, float x, float y, Pick out) {
    if (!registry.isAlive(entity)) {
      throw new IllegalArgumentException(
          "entity " + entity + " does not exist, or has been deleted");
    }
    return pickThroughAll(index.get().obtain(entity), x, y, out);
  }

  /**
   * Fills {@code out} with the entities in a box, topmost first, and returns that. The box's sides
   * may be negative.
   */
  public IntArray box(Rectangle box, Containment containment, IntArray out) {
    aim();
    lasso.set(box, -lens.left, -lens.bottom);
    return enclose(containment, out);
  }

  /**
   * Like {@link #box}, for what an outline winds round. It need not be closed, and may cross
   * itself.
   */
  public IntArray lasso(EditablePoints<?> outline, Containment containment, IntArray out) {
    aim();
    lasso.set(outline, -lens.left, -lens.bottom);
    return enclose(containment, out);
  }

  /**
   * Each place where a straight swipe crosses a centre line or a dot, in the swipe's order. Its
   * first point is left out, so that steps of one swipe report a crossing once. The array and its
   * picks are used again by the next swipe.
   */
  public Array<Pick> swipe(float fromX, float fromY, float toX, float toY) {
    Require.finite("the swipe", toX - fromX, toY - fromY, 0);
    aim();
    from.set(fromX - lens.left, fromY - lens.bottom);
    to.set(toX - lens.left, toY - lens.bottom);
    spare.addAll(crossings);
    crossings.clear();
    for (Space space : SPACES) {
      search(space, sight.set(lens.view, space).slit(from.x, from.y, to.x, to.y));
    }
    for (Target target = next(); target != null; target = next()) {
      hit.entity = target.entity;
      probe.swipe(target.figure, lens.view, from, to, noteCrossing);
    }
    sorter.sort(crossings, ALONG_THE_SWIPE);
    return crossings;
  }

  /** The camera that a pick was made through, as it is now. The object is used again. */
  Lens lensOf(Pick pick) {
    if (camera != null || pick.viewport == null) {
      lens.setMain(cameras, camera);
    } else {
      lens.set(cameras, pick.viewport);
    }
    return lens;
  }

  private boolean pickThroughAll(@Nullable Entry only, float x, float y, Pick out) {
    Require.finite("the position", x, y, 0);
    out.clear();
    for (int i = camera == null && viewport == null ? cameras.extraCount() - 1 : -1; i >= 0; i--) {
      lens.set(cameras, cameras.extra(i));
      if (pickThroughLens(only, x, y, out)) {
        candidates.clear();
        return true;
      }
    }
    aim();
    boolean isFound = pickThroughLens(only, x, y, out);
    candidates.clear();
    return isFound;
  }

  private boolean pickThroughLens(@Nullable Entry only, float windowX, float windowY, Pick out) {
    if (!lens.contains(windowX, windowY)) {
      return false;
    }
    float x = windowX - lens.left;
    float y = windowY - lens.bottom;
    if (only != null) {
      return only.isShown && (pickPart(only.dots, x, y, out) || pickPart(only.line, x, y, out));
    }
    candidates.clear();
    index.get().update();
    for (Space space : SPACES) {
      if (!index.get().isEmpty(space)) {
        search(space, sight.set(lens.view, space).window(x, y, x, y));
      }
    }
    overlay.clear();
    for (Target target = nextNear(x, y); target != null; target = nextNear(x, y)) {
      boolean isInScene = target.figure.isInScene();
      if ((!isInScene && overlay.entity >= 0) || !pickPart(target, x, y, hit)) {
        continue;
      }
      if (out.entity < 0 && !isInScene) {
        return copy(hit, out);
      }
      if (!isInScene) {
        copy(hit, overlay);
      } else if (out.entity < 0 || hit.isNearerThan(out)) {
        // What was drawn last failed the depth test, so an overlay drawn between the two is on top.
        if (overlay.entity >= 0) {
          return copy(overlay, out);
        }
        copy(hit, out);
      }
    }
    return out.entity >= 0;
  }

  private boolean pickPart(@Nullable Target target, float x, float y, Pick out) {
    if (target == null
        || !Layers.contains(layers & lens.layers, target.layer)
        || !probe.pick(target.figure, lens.view, x, y, hit)) {
      return false;
    }
    hit.entity = target.entity;
    return copy(hit, out);
  }

  private boolean copy(Pick source, Pick out) {
    out.set(source);
    out.entity = source.entity;
    out.viewport = lens.viewport;
    return true;
  }

  private IntArray enclose(Containment containment, IntArray out) {
    requireNonNull(containment, "containment");
    out.clear();
    for (Space space : SPACES) {
      search(space, lasso.frame(sight.set(lens.view, space)));
    }
    for (Target target = next(); target != null; target = next()) {
      Entry entry = requireNonNull(index.get().entryOf(target.entity));
      if ((out.isEmpty() || out.peek() != target.entity)
          && probe.touches(target.figure, lens.view, lasso)
          && (containment == Containment.TOUCHING || !(leaves(entry.line) || leaves(entry.dots)))) {
        out.add(target.entity);
      }
    }
    return out;
  }

  private boolean leaves(@Nullable Target target) {
    return target != null && probe.leaves(target.figure, lens.view, lasso);
  }

  /** Starts a query through the one camera that the options name. */
  private void aim() {
    candidates.clear();
    index.get().update();
    if (viewport == null) {
      lens.setMain(cameras, camera);
    } else {
      lens.set(cameras, viewport);
    }
  }

  private void search(Space space, Sight window) {
    slack = probe.extraWidth() * index.get().cornerFactor + probe.extraLength();
    index.get().query(space, slack == 0 ? window : widened, gather);
  }

  private boolean isNear(
      float minX,
      float minY,
      float minZ,
      float maxX,
      float maxY,
      float maxZ,
      float pixels,
      float units) {
    return sight.accepts(minX, minY, minZ, maxX, maxY, maxZ, pixels + slack, units);
  }

  /** The next candidate from the top that the options allow. */
  private @Nullable Target next() {
    Target target = candidates.poll();
    while (target != null && !isAllowed(target)) {
      target = candidates.poll();
    }
    return target;
  }

  /** The same, past those whose bounds hold a pixel that their segments come nowhere near. */
  private @Nullable Target nextNear(float x, float y) {
    Target target = candidates.poll();
    while (target != null && !(comesNear(target, x, y) && isAllowed(target))) {
      target = candidates.poll();
    }
    return target;
  }

  private boolean comesNear(Target target, float x, float y) {
    if (!target.isStrokeAlone) {
      return true;
    }
    sight.set(lens.view, target.space, target.figure.matrix()).window(x, y, x, y);
    return target.figure.index().mayHold(sight, target.pixelReach + slack, target.worldReach);
  }

  private boolean isAllowed(Target target) {
    return Layers.contains(layers & lens.layers, target.layer)
        && index.get().isEnabled(target.entity)
        && filter.test(target.entity);
  }

  private void noteCrossing(Hit crossing) {
    Pick pick = spare.isEmpty() ? new Pick() : spare.pop();
    hit.set(crossing);
    copy(hit, pick);
    crossings.add(pick);
  }
}
