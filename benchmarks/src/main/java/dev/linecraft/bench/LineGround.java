package dev.linecraft.bench;

import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.World;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.WidthUnit;

/** Ground as a Linecraft collider, with a width and joins, through {@code world.process()}. */
final class LineGround implements Ground {
  /** In metres. */
  static final float WIDTH = 0.1f;

  private static final float DEPTH = 15;

  private final World box2d;
  private final com.artemis.World world;
  private final Lines lines;
  private final float[] xy;
  private final boolean isFilled;
  private int entity;

  LineGround(float[] xy, boolean isFilled) {
    this.isFilled = isFilled;
    this.xy = xy;
    Box2D.init();
    box2d = new World(new Vector2(0, -10), true);
    world =
        new com.artemis.World(
            new WorldConfigurationBuilder().with(new LinecraftPlugin().physics(box2d)).build());
    world.setDelta(1 / 60f);
    lines = world.getSystem(Lines.class);
  }

  @Override
  public void build() {
    entity = lines.create(LinePath.of2D(xy)).width(WIDTH).unit(WidthUnit.WORLD).collider().id();
    if (isFilled) {
      lines.line(entity).add(xy[xy.length - 2], -DEPTH).add(xy[0], -DEPTH).closed(true);
      lines.fill(entity);
    }
    world.process();
  }

  @Override
  public void move(int point, float y) {
    lines.line(entity).set(point, xy[2 * point], y);
    world.process();
  }

  @Override
  public void remove() {
    world.delete(entity);
    world.process();
  }

  @Override
  public World box2d() {
    return box2d;
  }

  @Override
  public void dispose() {
    world.dispose();
    box2d.dispose();
  }
}
