package dev.linecraft.svgout;

import com.artemis.World;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Fog;
import dev.linecraft.component.Lit;
import dev.linecraft.component.Name;
import dev.linecraft.component.Placement;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.transform.TransformSystem;
import dev.linecraft.visibility.AutoDrawSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one entity shows. */
record Figure(
    String name,
    @Nullable LinePath line,
    @Nullable PointList dots,
    StrokeStyle style,
    @Nullable Fill fill,
    Placement placement,
    Fog fog,
    Affine3 matrix,
    boolean isLit,
    long rank) {
  /** A world's entities with a line or dots, in the order in which they are drawn. */
  static List<Figure> allOf(World world) {
    AutoDrawSystem shown = world.getSystem(AutoDrawSystem.class);
    EntityRegistry registry = world.getSystem(EntityRegistry.class);
    if (shown == null) {
      throw new IllegalArgumentException("the world has no LinecraftPlugin");
    }
    Placement usual = new Placement();
    Fog clear = new Fog();
    List<Figure> all = new ArrayList<>();
    for (int entity = 0; entity < registry.idLimit(); entity++) {
      if (registry.isAlive(entity)
          && (shown.shownLine(entity) != null || shown.shownDots(entity) != null)) {
        Name name = world.getMapper(Name.class).get(entity);
        all.add(
            new Figure(
                name == null ? "" : name.value,
                shown.shownLine(entity),
                shown.shownDots(entity),
                shown.shownStyle(entity),
                world.getMapper(Fill.class).get(entity),
                world.getMapper(Placement.class).getSafe(entity, usual),
                world.getMapper(Fog.class).getSafe(entity, clear),
                world.getSystem(TransformSystem.class).drawnMatrix(entity, new Affine3()),
                world.getMapper(Lit.class).has(entity),
                registry.rankOf(entity)));
      }
    }
    all.sort(
        Comparator.<Figure>comparingInt(f -> f.placement.layer())
            .thenComparingInt(f -> f.placement.order())
            .thenComparingLong(Figure::rank));
    return all;
  }

  /** A colour in RGBA8888, rounded, at an opacity. */
  static int pack(Color color, float opacity) {
    return channel(color.r) << 24
        | channel(color.g) << 16
        | channel(color.b) << 8
        | channel(color.a * opacity);
  }

  private static int channel(float value) {
    return Math.round(255 * MathUtils.clamp(value, 0, 1));
  }
}
