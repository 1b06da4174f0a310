package dev.linecraft.lifecycle;

import com.artemis.Aspect;
import com.artemis.Component;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.component.AutoDraw;
import dev.linecraft.component.Billboard;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Fog;
import dev.linecraft.component.Joints;
import dev.linecraft.component.Lifetime;
import dev.linecraft.component.Line;
import dev.linecraft.component.Lit;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Selectable;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Transform;
import dev.linecraft.component.Tween;
import dev.linecraft.component.Tweens;
import dev.linecraft.component.Visibility;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.globe.LatLon;
import dev.linecraft.globe.component.Zone;
import dev.linecraft.globe.system.Globes;
import dev.linecraft.loop.Events;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.physics.QueryFilter;
import dev.linecraft.physics.RayHit;
import dev.linecraft.picking.Containment;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.VisibilityMode;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.surface.TriangleSurface;
import dev.linecraft.surface.system.Surfaces;
import dev.linecraft.survey.system.Survey;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.terrain.component.Terrain;
import dev.linecraft.waypoint.PathMode;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Makes, edits and deletes random entities of every kind, from a world's listeners too. */
final class Churn {
  private static final int MOST_ENTITIES = 120;

  /**
   * artemis-odb keeps a record of each mix of components for good, and has room for 32,768. So each
   * entity keeps to the few of its role.
   */
  private enum Role {
    DRAWN,
    SOLID,
    RIDER,
    ANIMATED,
    SHOWN,
    PLUGIN
  }

  private static final List<Class<? extends Component>> REMOVABLE =
      List.of(
          Line.class,
          Points.class,
          Stroke.class,
          Fill.class,
          Placement.class,
          Transform.class,
          Collider.class,
          RigidBody.class,
          Joints.class,
          WaypointFollower.class,
          Trail.class,
          Tweens.class,
          Morph.class,
          Lifetime.class,
          Billboard.class,
          Selectable.class,
          Fog.class,
          Visibility.class,
          AutoDraw.class,
          Lit.class,
          Terrain.class,
          Zone.class);

  /** The data of the entities so far, but for what has been collected already. */
  final List<WeakReference<Object>> data = new ArrayList<>();

  long operations;
  long events;
  private final com.artemis.World world;
  private final Lines lines;
  private final Random random;
  private final Map<Integer, Role> roles = new HashMap<>();
  private final IntArray entities = new IntArray();
  private final StrokeTexture texture;
  private final LineMask sharedMask = LineMask.of(new Rectangle(20, 20, 150, 150));
  private final TriangleSurface surface = roof();
  private boolean isEmptying;

  Churn(com.artemis.World world, long seed, StrokeTexture texture) {
    this.world = world;
    this.texture = texture;
    lines = world.getSystem(Lines.class);
    random = new Random(seed);
    world
        .getSystem(Events.class)
        .onAny(
            event -> {
              events++;
              if (!isEmptying && random.nextInt(40) == 0) {
                operate();
              }
            });
  }

  /** Does some operations and queries, and then a frame. */
  void frame(int count) {
    for (int i = 0; i < count; i++) {
      operate();
    }
    SelectionSystem selection = world.getSystem(SelectionSystem.class);
    selection.pointAt(place(), place());
    selection
        .picker()
        .box(new Rectangle(place(), place(), 30, 30), Containment.TOUCHING, new IntArray());
    selection.picker().swipe(place(), place(), place(), place());
    world
        .getSystem(PhysicsSystem.class)
        .queries()
        .linecast(
            new Vector2(place(), place()),
            new Vector2(place(), place()),
            QueryFilter.ALL,
            new RayHit());
    world.setDelta(random.nextFloat(1 / 25f));
    JointChurn.process(world);
    if (random.nextInt(64) == 0) {
      data.removeIf(reference -> reference.get() == null);
    }
  }

  /**
   * Shows more at once than the operations come to, and deletes it, since buffers keep the greatest
   * size that they have had.
   */
  void crowd() {
    for (int i = 0; i < 4 * MOST_ENTITIES; i++) {
      LinePath shape = i % 16 == 0 ? spiral() : Shapes.circle(9, Detail.segments(24));
      lines.create(shape).at(100, 100).dash(4, 3).fill(Color.WHITE).color(Color.RED);
      // Each of these takes a place in the coverage atlas that is as large as the picture.
      lines.create(LinePath.of2D(0, 0, 200, 200, 200, 0, 0, 200)).color(1, 1, 1, 0.5f);
    }
    empty();
  }

  /** Deletes every entity. */
  void empty() {
    isEmptying = true;
    world.setDelta(1 / 60f);
    JointChurn.process(world);
    IntBag all = world.getAspectSubscriptionManager().get(Aspect.all()).getEntities();
    for (int i = 0; i < all.size(); i++) {
      watch(all.get(i));
      world.delete(all.get(i));
    }
    JointChurn.process(world);
    JointChurn.process(world);
    entities.clear();
    roles.clear();
    isEmptying = false;
  }

  private void operate() {
    operations++;
    int entity = any();
    int choice = random.nextInt(20);
    if (entity < 0 || (choice < 5 && entities.size < MOST_ENTITIES)) {
      create();
      return;
    }
    watch(entity);
    if (choice < 7) {
      delete(entity);
    } else if (choice < 9) {
      remove(entity);
    } else if (choice < 12) {
      reshape(entity);
    } else if (choice < 15) {
      restyle(entity);
    } else {
      specialise(entity);
    }
    compound(entity);
    keepApart(entity);
  }

  /** Switches a collider off or on, or makes it part of some body. */
  private void compound(int entity) {
    Collider collider = world.getMapper(Collider.class).get(entity);
    if (collider == null || !lines.isAlive(entity)) {
      return;
    }
    collider.enabled(random.nextInt(4) > 0).attached(random.nextBoolean());
    for (int tries = 0; tries < 4 && collider.isAttached(); tries++) {
      int other = any();
      if (other >= 0 && world.getMapper(RigidBody.class).has(other)) {
        adopt(entity, other);
      }
    }
  }

  /** Box2D's step is quadratic in contacts, so a spiral keeps its fixtures but meets nothing. */
  private void keepApart(int entity) {
    Line line = world.getMapper(Line.class).get(entity);
    boolean isSolid =
        world.getMapper(Collider.class).has(entity) || world.getMapper(RigidBody.class).has(entity);
    if (isSolid && line != null && line.pointCount() > 100) {
      lines.obtain(entity, Collider.class).filter(1, 0);
    }
  }

  /** A living entity, or -1. */
  private int any() {
    while (entities.notEmpty()) {
      int entity = entities.get(random.nextInt(entities.size));
      if (lines.isAlive(entity)) {
        return entity;
      }
      entities.removeValue(entity);
    }
    return -1;
  }

  private void create() {
    Role role = random.nextInt(40) == 0 ? Role.PLUGIN : Role.values()[random.nextInt(5)];
    LineBuilder made =
        role == Role.PLUGIN
            ? createOfPlugin()
            : role == Role.DRAWN && random.nextBoolean()
                ? lines.createPoints(path())
                : lines.create(path());
    entities.removeValue(made.id());
    entities.add(made.width(1 + random.nextInt(6)).at(place(), place()).id());
    roles.put(made.id(), role);
    specialise(made.id());
    keepApart(made.id());
    watch(made.id());
  }

  private void delete(int entity) {
    world.delete(entity);
    // A game may not know yet that it is deleted.
    if (random.nextInt(8) == 0) {
      specialise(entity);
      watch(entity);
    }
    entities.removeValue(entity);
  }

  private void remove(int entity) {
    List<Class<? extends Component>> own =
        REMOVABLE.stream().filter(type -> world.getMapper(type).has(entity)).toList();
    if (own.isEmpty()) {
      return;
    }
    Class<? extends Component> type = own.get(random.nextInt(own.size()));
    world.getMapper(type).remove(entity);
    switch (random.nextInt(3)) {
      case 0 -> lines.obtain(entity, type);
      case 1 -> world.edit(entity).create(type);
      default -> {}
    }
  }

  private void reshape(int entity) {
    EditablePoints<?> points =
        world.getMapper(Points.class).has(entity)
            ? lines.points(entity)
            : lines.obtain(entity, Line.class);
    switch (random.nextInt(7)) {
      case 0 -> points.add(near(), near());
      case 1 -> points.setAll(path());
      case 2 -> points.resize(random.nextInt(points.pointCount() + 1));
      case 3 -> points.drawRange(random.nextInt(3), 3 + random.nextInt(9));
      case 4 -> lines.transform(entity).translate(near(), near(), 0).rotation(place());
      case 5 -> adopt(entity, any());
      default -> points.space(random.nextInt(6) == 0 ? Space.SCREEN : Space.WORLD);
    }
  }

  private void adopt(int child, int parent) {
    Transform above = lines.transform(parent);
    while (above != null && above != lines.transform(child)) {
      above = above.parent();
    }
    if (above == null) {
      lines.edit(child).parent(parent).at(near(), near());
    }
  }

  private void restyle(int entity) {
    LineBuilder edit = lines.edit(entity);
    switch (random.nextInt(10)) {
      case 0 -> edit.dash(2 + random.nextInt(9), 3);
      case 1 -> edit.texture(random.nextBoolean() ? texture : null);
      case 2 -> edit.endCap(random.nextBoolean() ? EndCap.DOUBLE_ARROW : null);
      case 3 ->
          edit.mask(random.nextBoolean() ? sharedMask : LineMask.of(Shapes.circle(place() + 1)));
      case 4 -> edit.fill(new Color(random.nextInt()));
      case 5 -> edit.gradient(ColorGradient.fade(random.nextFloat(), 1));
      case 6 -> edit.join(Join.values()[random.nextInt(4)]).cap(Cap.values()[random.nextInt(3)]);
      case 7 ->
          edit.layer(random.nextInt(3)).order(random.nextInt(3)).active(random.nextInt(5) > 0);
      case 8 -> edit.style(new StrokeStyle().width(2));
      default -> edit.color(new Color(random.nextInt()));
    }
  }

  private void specialise(int entity) {
    LineBuilder edit = lines.edit(entity);
    int choice = random.nextInt(4);
    switch (roles.get(entity)) {
      case DRAWN -> select(edit, choice);
      case SOLID -> solidify(edit, choice);
      case RIDER -> ride(edit, choice);
      case ANIMATED -> animate(edit, choice);
      case SHOWN -> show(edit, choice);
      case PLUGIN -> edit.rotation(place());
    }
  }

  private void select(LineBuilder edit, int choice) {
    edit.selectable();
    if (choice == 0) {
      world.getSystem(SelectionSystem.class).select(edit.id());
    } else if (choice == 1 && random.nextInt(8) == 0) {
      lines.obtain(edit.id(), Lit.class);
    }
  }

  private void solidify(LineBuilder edit, int choice) {
    switch (choice) {
      case 0 -> edit.friction(random.nextFloat());
      case 1 -> edit.sensor();
      case 2 -> edit.ball(3 + random.nextInt(9)).velocity(near(), near());
      default -> edit.body();
    }
    int other = any();
    if (random.nextBoolean() && other >= 0 && other != edit.id()) {
      Object made = JointChurn.join(edit, roles.get(other) == Role.SOLID ? other : -1, random);
      data.add(new WeakReference<>(made));
    }
  }

  private void ride(LineBuilder edit, int choice) {
    int other = any();
    if (other == edit.id()) {
      return;
    }
    if (choice == 0) {
      edit.trail(other, 0.2f);
    } else if (world.getMapper(Line.class).has(other)) {
      edit.follow(other, place(), PathMode.values()[random.nextInt(3)]);
      if (choice == 1) {
        edit.steer(360, 2).ball(4);
      } else if (choice == 2) {
        edit.faceAlong();
      }
    }
  }

  private void animate(LineBuilder edit, int choice) {
    switch (choice) {
      case 0 ->
          edit.tween(Tween.moveBy(near(), near()).seconds(0.2f))
              .then(Tween.widthTo(3).seconds(0.1f));
      case 1 -> edit.morph(path(), 0.2f);
      case 2 -> edit.lifetime(random.nextFloat(), 0.2f);
      default -> edit.tween(Tween.drawTo(0, random.nextFloat()).seconds(0.1f));
    }
  }

  private void show(LineBuilder edit, int choice) {
    switch (choice) {
      case 0 -> lines.obtain(edit.id(), Fog.class).smooth(random.nextBoolean());
      case 1 -> edit.visibility(VisibilityMode.values()[random.nextInt(4)]);
      case 2 -> edit.autoDraw(random.nextBoolean());
      default -> edit.billboard(random.nextInt(2));
    }
  }

  private LineBuilder createOfPlugin() {
    Globes globes = world.getSystem(Globes.class);
    Surfaces surfaces = world.getSystem(Surfaces.class);
    int kind = random.nextInt(4);
    LineBuilder made =
        kind == 0 ? globes.create(30) : kind == 1 ? surfaces.create(surface) : lines.create();
    int id = made.id();
    switch (kind) {
      case 0 -> {
        globes.zone(id, new LatLon(0, 10), 900);
        globes.fly(
            globes.route(id, new LatLon(0, 0), new LatLon(5, 40), 2).id(), 90, PathMode.LOOP);
      }
      case 1 -> {
        int source = lines.create(path()).parent(id).id();
        surfaces.drape(id, source, 1);
        surfaces.shortestPath(id, source, lines.create().at(9, 9, 9).parent(id).id(), 1);
        surfaces.highlight(id, 0, 1, 0.1f);
      }
      case 2 -> {
        HeightMap map = new HeightMap(9, 9, 4).set(4, 4, 20);
        lines.obtain(id, Terrain.class).map(map);
        lines.obtain(id, Scatter.class).map(map).shape(Shapes.cube(2)).rules().spacing(16);
      }
      default ->
          world.getSystem(Survey.class).distance(id, lines.create().at(20, 0).parent(id).id());
    }
    return made;
  }

  private void watch(int entity) {
    Line line = world.getMapper(Line.class).get(entity);
    Points dots = world.getMapper(Points.class).get(entity);
    Stroke stroke = world.getMapper(Stroke.class).get(entity);
    for (Object each :
        new Object[] {
          line == null ? null : line.points(),
          dots == null ? null : dots.points(),
          stroke == null ? null : stroke.style(),
          world.getMapper(Transform.class).get(entity)
        }) {
      if (each != null) {
        data.add(new WeakReference<>(each));
      }
    }
  }

  private static TriangleSurface roof() {
    PolygonMesh mesh = new PolygonMesh();
    mesh.vertices().add(-20, -20, 0).add(20, -20, 0).add(20, 20, 9).add(-20, 20, 0);
    return TriangleSurface.of(mesh.addPolygon(0, 1, 2).addPolygon(0, 2, 3));
  }

  private LinePath path() {
    if (random.nextInt(300) == 0) {
      return spiral();
    }
    LinePath path =
        new LinePath().closed(random.nextBoolean()).type(LineType.values()[random.nextInt(2)]);
    for (int count = random.nextInt(8); count > 0; count--) {
      path.add(near(), near());
    }
    return path;
  }

  private static LinePath spiral() {
    return Shapes.spiral(2, 40, 3, Detail.segments(600));
  }

  private float place() {
    return random.nextFloat(200);
  }

  private float near() {
    return random.nextFloat(-15, 15);
  }
}
