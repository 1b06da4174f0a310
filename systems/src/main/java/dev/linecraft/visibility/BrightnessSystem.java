package dev.linecraft.visibility;

import com.artemis.BaseEntitySystem;
import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Fog;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Headcount;
import dev.linecraft.loop.Idling;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import dev.linecraft.placement.FogSettings;

/**
 * Sets the brightness of each entity with {@link Fog} from its distance to the main camera. The
 * entity is at its transform's position, or without a transform at the middle of its points.
 * Refreshes are counted in steps, so they do not depend on the frame rate.
 */
@All(Fog.class)
@RunsIn({Phase.SIMULATE, Phase.PREPARE})
public final class BrightnessSystem extends BaseEntitySystem implements Idling {
  private final FogSettings settings = new FogSettings();
  private final EntityQueue newcomers = new EntityQueue();
  private final Bounds bounds = new Bounds();
  private final Vector3 position = new Vector3();

  @Wire private ComponentMapper<Fog> fogs;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private ComponentMapper<Line> lines;
  @Wire private ComponentMapper<Points> dots;
  @Wire private CameraSystem cameras;
  @Wire private StepClock clock;
  private Headcount headcount;
  private int settingsVersion;

  /** The live settings. An edit shows in the next frame. */
  public FogSettings settings() {
    return settings;
  }

  /** The brightness of any position in the world, from 0 to 1. With no camera it is 1. */
  public float brightnessAt(Vector3 place) {
    Camera camera = cameras.camera();
    return camera == null ? 1 : settings.brightnessAt(camera.position.dst(place));
  }

  @Override
  public boolean isIdle() {
    return headcount.isZero() && newcomers.size() == 0 && settingsVersion == settings.version();
  }

  @Override
  protected void initialize() {
    headcount = new Headcount(world, this);
  }

  @Override
  protected void inserted(int entity) {
    newcomers.add(entity);
  }

  @Override
  protected void processSystem() {
    long steps = Math.round(settings.interval() / clock.stepSeconds());
    boolean isDue = clock.isStepping() ? steps > 0 && clock.steps() % steps == 0 : steps == 0;
    boolean all = isDue || settingsVersion != settings.version();
    settingsVersion = settings.version();
    if (all) {
      IntBag entities = getEntityIds();
      for (int i = 0; i < entities.size(); i++) {
        refresh(entities.get(i));
      }
    } else {
      for (int i = 0; i < newcomers.size(); i++) {
        refresh(newcomers.get(i));
      }
    }
    newcomers.clear();
  }

  private void refresh(int entity) {
    Fog fog = fogs.get(entity);
    if (fog == null) {
      return;
    }
    PointList points =
        lines.has(entity)
            ? lines.get(entity).points()
            : dots.has(entity) ? dots.get(entity).points() : null;
    if (transforms.has(entity)) {
      transforms.get(entity).getWorldPosition(position);
    } else if (points != null && points.pointCount() > 0) {
      bounds.clear().include(points, 0, points.pointCount()).center(position);
    } else {
      position.setZero();
    }
    fog.brightness(points == null || points.space() == Space.WORLD ? brightnessAt(position) : 1);
  }
}
