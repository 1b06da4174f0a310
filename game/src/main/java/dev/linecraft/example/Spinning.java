package dev.linecraft.example;

import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.Wire;
import com.artemis.systems.IteratingSystem;
import dev.linecraft.component.Transform;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;

/** The manual's sample of a game's own component and system. */
final class Spinning {
  private Spinning() {}

  /** Turns an entity about z. */
  public static final class Spin extends Component {
    /** Degrees a second, anticlockwise. */
    public float speed = 90;

    /** The degrees turned so far. */
    public float angle;
  }

  @All({Spin.class, Transform.class})
  @RunsIn(Phase.SIMULATE)
  public static final class SpinSystem extends IteratingSystem {
    @Wire private ComponentMapper<Spin> spins;
    @Wire private ComponentMapper<Transform> transforms;

    @Override
    protected void process(int entity) {
      Spin spin = spins.get(entity);
      spin.angle = (spin.angle + spin.speed * world.getDelta()) % 360;
      transforms.get(entity).rotation(spin.angle);
    }
  }
}
