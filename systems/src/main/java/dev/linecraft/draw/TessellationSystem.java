package dev.linecraft.draw;

import com.artemis.BaseSystem;
import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.annotations.Wire;
import com.artemis.utils.Bag;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Fog;
import dev.linecraft.component.Line;
import dev.linecraft.component.Lit;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.loop.ComponentTracker;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.placement.VisibilityMode;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.transform.TransformSystem;
import dev.linecraft.visibility.AutoDrawSystem;
import dev.linecraft.visibility.BrightnessSystem;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a retained line in the renderer for each {@link Line}, {@link Points} and {@link Fill},
 * with its entity's stroke, placement, fog and transform. The renderer then tessellates what
 * changed, once it is in view.
 */
@Internal
@RunsIn(Phase.PREPARE)
public final class TessellationSystem extends BaseSystem {
  private final LineRenderer renderer;
  private final Bag<@Nullable Drawing> drawings = new Bag<>();
  private final Array<ComponentTracker<?>> trackers = new Array<>();
  private final EntityQueue changed = new EntityQueue();
  private final Placement defaultPlacement = new Placement();
  private final Fog noFog = new Fog();
  private final Color color = new Color();
  private final IntConsumer placer = this::place;
  private final Affine3 matrix = new Affine3();

  @Wire private ComponentMapper<Lit> lits;
  @Wire private ComponentMapper<Fill> fills;
  @Wire private ComponentMapper<Placement> placements;
  @Wire private ComponentMapper<Fog> fogs;
  @Wire private TransformSystem transforms;
  @Wire private AutoDrawSystem shown;
  @Wire private BrightnessSystem brightness;
  @Wire private EntityRegistry registry;

  /** Makes the system. {@code LinecraftPlugin.rendering()} adds one to its world. */
  public TessellationSystem(LineRenderer renderer) {
    this.renderer = renderer;
  }

  @Override
  protected void initialize() {
    renderer.fog(brightness.settings());
    shown.onChange(changed::add);
    // The renderer hears of edits to points and styles by itself.
    trackers.add(track(Line.class), track(Points.class), track(Stroke.class), track(Lit.class));
    trackers.add(ComponentTracker.ofEdits(world, Fill.class, Fill::changes, changed::add));
    trackers.add(
        ComponentTracker.ofEdits(world, Placement.class, Placement::changes, changed::add));
    trackers.add(ComponentTracker.ofEdits(world, Fog.class, Fog::changes, changed::add));
  }

  @Override
  protected void processSystem() {
    for (int i = 0; i < trackers.size; i++) {
      trackers.get(i).sweep();
    }
    for (int i = 0; i < changed.size(); i++) {
      bind(changed.get(i));
    }
    changed.clear();
    transforms.drainRedrawn(placer);
  }

  private <C extends Component> ComponentTracker<C> track(Class<C> type) {
    return new ComponentTracker<>(world, type, (entity, before, now) -> changed.add(entity));
  }

  private void bind(int entity) {
    boolean isAlive = registry.isAlive(entity);
    LinePath line = isAlive ? shown.shownLine(entity) : null;
    PointList dots = isAlive ? shown.shownDots(entity) : null;
    Drawing drawing = drawingOf(entity);
    if (drawing == null && line == null && dots == null) {
      return;
    }
    drawing = drawing == null ? new Drawing() : drawing;
    StrokeStyle style = shown.shownStyle(entity);
    drawing.bindFill(renderer, line, fills.get(entity), color);
    drawing.bindLine(renderer, lits.has(entity) ? null : line, style);
    drawing.bindDots(renderer, dots, style);
    drawings.set(entity, drawing.isEmpty() ? null : drawing);
    if (!drawing.isEmpty()) {
      VisibilityMode mode = shown.modeOf(entity);
      drawing.arrange(
          placements.getSafe(entity, defaultPlacement),
          fogs.getSafe(entity, noFog),
          mode == VisibilityMode.DYNAMIC || mode == VisibilityMode.STATIC,
          registry.rankOf(entity));
      place(entity);
    }
  }

  private void place(int entity) {
    Drawing drawing = drawingOf(entity);
    if (drawing != null) {
      drawing.place(transforms.drawnMatrix(entity, matrix));
    }
  }

  private @Nullable Drawing drawingOf(int entity) {
    return entity < drawings.size() ? drawings.get(entity) : null;
  }
}
