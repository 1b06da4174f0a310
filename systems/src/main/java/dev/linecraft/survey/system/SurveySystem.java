package dev.linecraft.survey.system;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.EntitySubscription;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntSet;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.FrameEnd;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.survey.Incidence;
import dev.linecraft.survey.PlaneSpan;
import dev.linecraft.survey.component.AngleMeasure;
import dev.linecraft.survey.component.DistanceMeasure;
import dev.linecraft.survey.component.Measure.Status;
import dev.linecraft.survey.component.PlaneMeasure;
import dev.linecraft.transform.TransformSystem;

/** Takes every measurement once a frame, from its entities as that frame draws them. */
@RunsIn(Phase.PREPARE)
final class SurveySystem extends BaseSystem implements FrameEnd {
  /** How far an angle's label is from the vertex, in radii. */
  private static final float LABEL_REACH = 1.35f;

  private final IntSet deleted = new IntSet();
  private final LinePath shape = new LinePath();
  private final Vector3 start = new Vector3();
  private final Vector3 end = new Vector3();
  private final Vector3 place = new Vector3();
  @Wire private ComponentMapper<PlaneMeasure> planes;
  @Wire private ComponentMapper<AngleMeasure> angles;
  @Wire private ComponentMapper<DistanceMeasure> distances;
  @Wire private TransformSystem transforms;
  private EntitySubscription members;
  private Figures figures;

  @Override
  protected void initialize() {
    figures = new Figures(world);
    members =
        world
            .getAspectSubscriptionManager()
            .get(Aspect.one(PlaneMeasure.class, AngleMeasure.class, DistanceMeasure.class));
    Subscriptions.onRemoved(world, Aspect.all(), deleted::add);
  }

  @Override
  protected void processSystem() {
    IntBag entities = members.getEntities();
    if (entities.isEmpty()) {
      return;
    }
    // A gliding entity that was moved since the last step is drawn elsewhere once that is recorded.
    transforms.process();
    for (int i = 0; i < entities.size(); i++) {
      int entity = entities.get(i);
      if (planes.has(entity)) {
        measurePlane(entity, planes.get(entity));
      }
    }
    for (int i = 0; i < entities.size(); i++) {
      int entity = entities.get(i);
      if (angles.has(entity)) {
        measureAngle(entity, angles.get(entity));
      }
      if (distances.has(entity)) {
        measureDistance(entity, distances.get(entity));
      }
    }
  }

  /** Lets go of deleted entities, just before artemis-odb frees their ids. */
  @Override
  public void endFrame() {
    if (deleted.isEmpty()) {
      return;
    }
    IntBag entities = members.getEntities();
    for (int i = 0; i < entities.size(); i++) {
      forgetDeleted(entities.get(i));
    }
    deleted.clear();
  }

  private void measurePlane(int entity, PlaneMeasure measure) {
    PlaneSpan plane = measure.plane();
    if (figures.locate(measure.a, place)
        && figures.locate(measure.b, start)
        && figures.locate(measure.c, end)) {
      measure.status = plane.set(place, start, end).exists() ? Status.MEASURED : Status.NO_PLANE;
    } else {
      plane.clear();
      measure.status = Status.MISSING;
    }
    plane.outline(shape);
    figures.draw(entity, shape);
    plane.normalLine(sizeOr(measure.normalLength(), Math.sqrt(plane.area()) / 2), shape);
    figures.draw(measure.normal, shape);
    figures.label(entity, measure, 0, plane.pointAt(1 / 3f, 1 / 3f, place), -1.5f);
  }

  private void measureAngle(int entity, AngleMeasure measure) {
    Incidence incidence = measure.incidence();
    PlaneMeasure plane = figures.isAlive(measure.plane) ? planes.get(measure.plane) : null;
    boolean hasLine =
        measure.line >= 0
            ? figures.locateEnds(measure.line, start, end)
            : figures.locate(measure.from, start) && figures.locate(measure.to, end);
    if (plane == null || plane.status == Status.MISSING || !hasLine) {
      incidence.clear();
      measure.status = Status.MISSING;
    } else if (incidence.set(plane.plane(), start, end).exists()) {
      measure.status = Status.MEASURED;
    } else {
      measure.status = plane.plane().exists() ? Status.NO_LINE : Status.NO_PLANE;
    }
    float radius = sizeOr(measure.radius(), incidence.lineLength() / 4);
    incidence.wedge(radius, shape);
    figures.draw(entity, shape);
    incidence.pointAt(0.5f, Math.min(Float.MAX_VALUE, LABEL_REACH * radius), place);
    figures.label(entity, measure, incidence.degrees(), place, incidence.degrees() == 0 ? 1.5f : 0);
  }

  private void measureDistance(int entity, DistanceMeasure measure) {
    shape.removeRange(0, shape.pointCount()).closed(false);
    measure.status = Status.MISSING;
    measure.distance = 0;
    if (figures.locate(measure.from, start) && figures.locate(measure.to, end)) {
      measure.status = Status.MEASURED;
      double x = (double) end.x - start.x;
      double y = (double) end.y - start.y;
      double z = (double) end.z - start.z;
      measure.distance = Math.sqrt(x * x + y * y + z * z);
      shape.add(start).add(end);
      place.set(start).scl(0.5f).mulAdd(end, 0.5f);
    }
    figures.draw(entity, shape);
    figures.label(entity, measure, measure.distance, place, 1.25f);
  }

  private void forgetDeleted(int entity) {
    if (planes.has(entity)) {
      PlaneMeasure plane = planes.get(entity);
      plane.a = kept(plane.a);
      plane.b = kept(plane.b);
      plane.c = kept(plane.c);
      plane.normal = kept(plane.normal);
      plane.label = kept(plane.label);
    }
    if (angles.has(entity)) {
      AngleMeasure angle = angles.get(entity);
      angle.plane = kept(angle.plane);
      angle.line = kept(angle.line);
      angle.from = kept(angle.from);
      angle.to = kept(angle.to);
      angle.label = kept(angle.label);
    }
    if (distances.has(entity)) {
      DistanceMeasure distance = distances.get(entity);
      distance.from = kept(distance.from);
      distance.to = kept(distance.to);
      distance.label = kept(distance.label);
    }
  }

  private int kept(int entity) {
    return deleted.contains(entity) ? -1 : entity;
  }

  private static float sizeOr(float size, double automatic) {
    return size > 0 ? size : (float) Math.min(Float.MAX_VALUE, automatic);
  }
}
