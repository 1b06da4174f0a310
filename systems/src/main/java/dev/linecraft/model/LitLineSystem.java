package dev.linecraft.model;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.EntitySubscription;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.Pool;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Line;
import dev.linecraft.component.Lit;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Stroke;
import dev.linecraft.extrusion.CrossSection;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.internal.entity.Headcount;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.Idling;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.transform.TransformSystem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link LineMesh} for each {@link Lit} line, and is all of them to a {@code ModelBatch}.
 * Until a game first hands it to one, it draws them itself before the other lines, lit from over
 * the camera's shoulder.
 */
@RunsIn(Phase.DRAW)
public final class LitLineSystem extends BaseSystem implements RenderableProvider, Idling {
  private final IntMap<Entry> entries = new IntMap<>();
  private final StrokeStyle defaultStyle = new StrokeStyle();
  private final Affine3 matrix = new Affine3();
  private final RenderableProvider all = (renderables, pool) -> collect(renderables, pool, false);
  private final RenderableProvider casters =
      (renderables, pool) -> collect(renderables, pool, true);
  @Wire private ComponentMapper<Lit> lits;
  @Wire private ComponentMapper<Line> lines;
  @Wire private ComponentMapper<Stroke> strokes;
  @Wire private ComponentMapper<Placement> placements;
  @Wire private TransformSystem transforms;
  @Wire private CameraSystem cameras;
  private EntitySubscription entities;
  private @Nullable Headlight headlight;
  private Headcount headcount;
  private boolean handedOver;
  private boolean isDisposed;

  @Override
  public boolean isIdle() {
    return handedOver || headcount.isZero();
  }

  /**
   * Gives every lit line as it is now. From the first call on, the system no longer draws them
   * itself.
   */
  @Override
  public void getRenderables(Array<Renderable> renderables, Pool<Renderable> pool) {
    handedOver = true;
    all.getRenderables(renderables, pool);
  }

  /** The lit lines that cast shadows, for a light's depth pass. Keep it from frame to frame. */
  public RenderableProvider shadowCaster(DirectionalShadowLight light) {
    return new ShadowCaster(casters, light);
  }

  @Override
  protected void initialize() {
    Aspect.Builder aspect =
        Aspect.all(Arrays.<Class<? extends Component>>asList(Lit.class, Line.class));
    entities = world.getAspectSubscriptionManager().get(aspect);
    Subscriptions.onRemoved(world, aspect, this::forget);
    headcount = new Headcount(world, aspect);
  }

  @Override
  protected void processSystem() {
    if (!isIdle()) {
      if (headlight == null || headlight.isOrphaned()) {
        headlight = new Headlight();
      }
      headlight.draw(all, cameras);
    }
  }

  @Override
  protected void dispose() {
    isDisposed = true;
    for (Entry entry : entries.values()) {
      entry.mesh.dispose();
    }
    entries.clear();
    if (headlight != null) {
      headlight.dispose();
      headlight = null;
    }
  }

  private void collect(Array<Renderable> renderables, Pool<Renderable> pool, boolean castersOnly) {
    if (isDisposed) {
      throw new IllegalStateException("the world of these lit lines has been disposed");
    }
    IntBag ids = entities.getEntities();
    for (int i = 0; i < ids.size(); i++) {
      int entity = ids.get(i);
      Lit lit = lits.get(entity);
      Line line = lines.get(entity);
      boolean active = !placements.has(entity) || placements.get(entity).isActive();
      if (lit != null && line != null && active && (lit.castsShadows || !castersOnly)) {
        meshOf(entity, line)
            .section(lit.section)
            .material(lit.material)
            .camera(cameras.camera())
            .transform(transforms.drawnMatrix(entity, matrix))
            .getRenderables(renderables, pool);
      }
    }
  }

  private LineMesh meshOf(int entity, Line line) {
    StrokeStyle style = strokes.has(entity) ? strokes.get(entity).style() : defaultStyle;
    Entry entry = entries.get(entity);
    if (entry == null || entry.line != line || entry.style != style) {
      forget(entity);
      entry = new Entry(line, style);
      entries.put(entity, entry);
    }
    return entry.mesh;
  }

  private void forget(int entity) {
    Entry entry = entries.remove(entity);
    if (entry != null) {
      entry.mesh.dispose();
    }
  }

  private static final class Entry {
    final Line line;
    final StrokeStyle style;
    final LineMesh mesh;

    Entry(Line line, StrokeStyle style) {
      this.line = line;
      this.style = style;
      mesh = new LineMesh(line, style, CrossSection.TUBE);
    }
  }
}
