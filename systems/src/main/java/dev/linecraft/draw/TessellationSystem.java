package dev.linecraft.draw;

import com.artemis.BaseSystem;
import com.artemis.Component;
import com.artemis.annotations.Wire;
import com.artemis.utils.Bag;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Line;
import dev.linecraft.component.Lit;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.loop.ComponentTracker;
import dev.linecraft.loop.EntityQueue;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.transform.TransformSystem;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a retained line in the renderer for each {@link Line}, {@link Points} and {@link Fill},
 * with its entity's stroke, placement and transform. The renderer then tessellates what changed,
 * once it is in view.
 */
@RunsIn(Phase.PREPARE)
public final class TessellationSystem extends BaseSystem {
  private final LineRenderer renderer;
  private final StrokeStyle defaultStyle = new StrokeStyle();
  private final Bag<@Nullable Drawing> drawings = new Bag<>();
  private final EntityQueue recomposed = new EntityQueue();
  private final EntityQueue edited = new EntityQueue();
  private final Placement defaultPlacement = new Placement();
  private final Color color = new Color();
  private final IntConsumer placer = this::place;
  private final Affine3 matrix = new Affine3();

  @Wire private TransformSystem transforms;
  @Wire private EntityRegistry registry;
  private ComponentTracker<Line> lines;
  private ComponentTracker<Points> points;
  private ComponentTracker<Stroke> strokes;
  private ComponentTracker<Lit> lits;
  private ComponentTracker<Fill> fills;
  private ComponentTracker<Placement> placements;

  /** Makes the system. {@code LinecraftPlugin.rendering()} adds one to its world. */
  public TessellationSystem(LineRenderer renderer) {
    this.renderer = renderer;
  }

  @Override
  protected void initialize() {
    lines = track(Line.class);
    points = track(Points.class);
    strokes = track(Stroke.class);
    lits = track(Lit.class);
    fills = track(Fill.class);
    placements = track(Placement.class);
  }

  @Override
  protected void processSystem() {
    lines.sweep();
    points.sweep();
    strokes.sweep();
    lits.sweep();
    fills.sweep();
    placements.sweep();

    for (int i = 0; i < recomposed.size(); i++) {
      bind(recomposed.get(i));
    }
    recomposed.clear();
    for (int i = 0; i < edited.size(); i++) {
      refresh(edited.get(i));
    }
    edited.clear();
    transforms.drainRedrawn(placer);
  }

  private <C extends Component> ComponentTracker<C> track(Class<C> type) {
    return new ComponentTracker<>(world, type, (entity, before, now) -> recomposed.add(entity));
  }

  private void bind(int entity) {
    Drawing drawing = drawingOf(entity);
    if (drawing == null) {
      drawing = new Drawing((from, to) -> edited.add(entity));
    }
    Stroke stroke = strokes.get(entity);
    drawing.bind(
        renderer,
        lits.get(entity) == null ? lines.get(entity) : null,
        points.get(entity),
        stroke == null ? defaultStyle : stroke.style());
    drawing.bindFill(renderer, lines.get(entity), fills.get(entity), color);
    boolean isDrawn = !drawing.isEmpty();
    drawing.watch(isDrawn ? fills.get(entity) : null, isDrawn ? placements.get(entity) : null);
    drawings.set(entity, isDrawn ? drawing : null);
    refresh(entity);
    place(entity);
  }

  private void refresh(int entity) {
    Drawing drawing = drawingOf(entity);
    if (drawing != null) {
      Placement placement = placements.get(entity);
      drawing.bindFill(renderer, lines.get(entity), fills.get(entity), color);
      drawing.arrange(placement == null ? defaultPlacement : placement, registry.rankOf(entity));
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
