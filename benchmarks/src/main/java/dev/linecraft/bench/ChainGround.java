package dev.linecraft.bench;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.ChainShape;
import com.badlogic.gdx.physics.box2d.World;
import org.jspecify.annotations.Nullable;

/** Ground in plain Box2D: one chain, which has no width, and must be made again to move a point. */
final class ChainGround implements Ground {
  private final World box2d;
  private final float[] xy;
  private @Nullable Body body;

  ChainGround(float[] xy) {
    Box2D.init();
    box2d = new World(new Vector2(0, -10), true);
    this.xy = xy.clone();
  }

  @Override
  public void build() {
    body = box2d.createBody(new BodyDef());
    addChain(body);
  }

  @Override
  public void move(int point, float y) {
    xy[2 * point + 1] = y;
    Body ground = requireNonNull(body);
    ground.destroyFixture(ground.getFixtureList().first());
    addChain(ground);
  }

  @Override
  public void remove() {
    box2d.destroyBody(requireNonNull(body));
  }

  @Override
  public World box2d() {
    return box2d;
  }

  @Override
  public void dispose() {
    box2d.dispose();
  }

  private void addChain(Body ground) {
    ChainShape chain = new ChainShape();
    chain.createChain(xy);
    ground.createFixture(chain, 0);
    chain.dispose();
    box2d.step(1 / 60f, 8, 3);
  }
}
