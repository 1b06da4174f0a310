package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.TEXT;

import com.artemis.Component;
import com.artemis.Entity;
import com.artemis.utils.Bag;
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
import dev.linecraft.component.Name;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Rope;
import dev.linecraft.component.Selectable;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Transform;
import dev.linecraft.component.Tweens;
import dev.linecraft.component.Visibility;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.format.InputException;
import dev.linecraft.format.Limits;
import dev.linecraft.internal.scene.declare.EntityKey;
import dev.linecraft.internal.scene.declare.Form;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.load.SceneDraft;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.internal.scene.save.SceneWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The keys of an entity: Linecraft's own, and then those that are added. */
public final class EntityKeys {
  private static final String ID = "id";

  private final List<EntityKey<?>> keys = new ArrayList<>();
  private final OngoingKeys ongoing = new OngoingKeys();

  /** A key is read, added to an entity and saved after those above it. */
  public EntityKeys() {
    add("name", Name.class, EntityKeys::name, "A name, which must be unique to be referred to.");
    add("transform", Transform.class, PoseKeys::transform, "Its pose and its parent.");
    add("line", Line.class, GeometryKeys::ownLine, "A line.");
    add("points", Points.class, GeometryKeys::ownPoints, "Dots.");
    add("stroke", Stroke.class, StrokeKeys::stroke, "How its line and dots look.");
    add("fill", Fill.class, FillKeys::fill, "Paints the inside of its line.");
    add("placement", Placement.class, PlacementKeys::placement, "Whether and where it is drawn.");
    add("lit", Lit.class, LitKeys::lit, "Makes its line a lit surface.");
    add("follower", WaypointFollower.class, FollowerKeys::follower, "Moves it along a line.");
    add("collider", Collider.class, PhysicsKeys::collider, "Makes its line solid.");
    add("body", RigidBody.class, PhysicsKeys::body, "Makes it a rigid body.");
    add("joints", Joints.class, JointKeys::joints, "Ties its body to others, or to the world.");
    add("rope", Rope.class, RopeKeys::rope, "Makes its line a chain of hinged bodies.");
    add("lifetime", Lifetime.class, AnimationKeys::lifetime, "Seconds until it is deleted.");
    add("trail", Trail.class, AnimationKeys::trail, "Makes its line trace another entity.");
    add("morph", Morph.class, AnimationKeys::morph, "Changes its points into others.");
    add("tween", Tweens.class, TweenKeys::tweens, "A change over time, or a list of them.");
    add("billboard", Billboard.class, AnimationKeys::billboard, "Turns it to face the camera.");
    add("selectable", Selectable.class, SelectionKeys::selectable, "Lets the pointer drag it.");
    add("visibility", Visibility.class, VisibilityKeys::mode, "How it is hidden when out of view.");
    add("autoDraw", AutoDraw.class, VisibilityKeys::autoDraw, "Whether its line redraws itself.");
    add("fog", Fog.class, VisibilityKeys::fog, "Fades it with distance, as a whole or smoothly.");
  }

  /**
   * Adds a key after the others.
   *
   * @throws IllegalArgumentException if its name or its class is taken
   */
  public void add(EntityKey<?> key) {
    if (key.name.isEmpty() || key.name.equals(ID)) {
      throw new IllegalArgumentException(
          "the key " + InputException.quote(key.name) + " cannot be registered; choose another");
    }
    for (EntityKey<?> other : keys) {
      if (other.name.equals(key.name) || other.type == key.type) {
        throw new IllegalArgumentException(
            "the key "
                + InputException.quote(other.name)
                + " is registered for "
                + other.type.getName()
                + " already; each key and each class can be registered once");
      }
    }
    keys.add(key);
  }

  public List<EntityKey<?>> all() {
    return Collections.unmodifiableList(keys);
  }

  /** An entity as an object with these keys, for {@link #read}. */
  public Keys<EntityDraft> entity() {
    Keys<EntityDraft> entity =
        Keys.<EntityDraft>withoutModel()
            .on(ID, "A label for other entities to refer to, which is not kept as a name.")
            .gives(TEXT.readBy(value -> EntityDraft.of(value).id = value));
    for (EntityKey<?> key : keys) {
      entity
          .on(key.name, key.description)
          .gives(ValueType.of(() -> new Form.Named(key.name, key.keys().form()), key::read));
    }
    if (isOngoingFree()) {
      entity
          .on(OngoingKeys.NAME, "Its events that have begun, and are not sent again.")
          .gives(ValueType.of(ongoing.keys()::form, ongoing.keys()::read));
    }
    return entity;
  }

  /** Reads one entity into the draft of its scene. */
  public static EntityDraft read(Keys<EntityDraft> entity, Node object) {
    SceneDraft scene = SceneDraft.of(object);
    EntityDraft draft = new EntityDraft();
    scene.entities.add(draft);
    entity.read(object);
    scene.entityPoints += draft.pointCount();
    Limits.checkPoints(object.origin(), scene.entityPoints + scene.maskPoints);
    return draft;
  }

  /** The entities of a save, as they are laid out. */
  public List<Object> write(SceneWriter writer) {
    Map<Integer, Map<String, Object>> written = new LinkedHashMap<>();
    for (int id : writer.entities()) {
      written.put(id, write(new Saving(writer, writer.world.getEntity(id))));
    }
    // Only now is it known which entities are referred to.
    List<Object> entities = new ArrayList<>();
    written.forEach(
        (id, members) -> {
          Map<String, Object> entity = new LinkedHashMap<>();
          entity.compute(ID, (name, none) -> writer.id(id));
          entity.putAll(members);
          entities.add(entity);
        });
    return entities;
  }

  private Map<String, Object> write(Saving out) {
    Entity entity = out.entity();
    Map<Class<?>, Component> components = new HashMap<>();
    for (Component component : entity.getComponents(new Bag<>())) {
      if (component == null || !out.writer().saves(entity, component)) {
        continue;
      }
      if (keys.stream().noneMatch(key -> key.type == component.getClass())) {
        throw new IllegalArgumentException(
            out.writer().describe(entity.getId())
                + " cannot be saved: its "
                + component.getClass().getName()
                + " has no scene key; give it one with SceneFormat.register, or use leaveOut");
      }
      components.put(component.getClass(), component);
    }
    Map<String, Object> members = new LinkedHashMap<>();
    for (EntityKey<?> key : keys) {
      Component component = components.get(key.type);
      try {
        members.compute(
            key.name, (name, none) -> component == null ? null : key.write(component, out));
      } catch (IllegalArgumentException refusal) {
        throw new IllegalArgumentException(
            "the "
                + key.name
                + " of "
                + out.writer().describe(entity.getId())
                + " cannot be saved: "
                + refusal.getMessage(),
            refusal);
      }
    }
    if (isOngoingFree()) {
      members.compute(OngoingKeys.NAME, (name, none) -> ongoing.write(out));
    }
    return members;
  }

  /** A game may have registered that name before Linecraft used it. */
  private boolean isOngoingFree() {
    return keys.stream().noneMatch(key -> key.name.equals(OngoingKeys.NAME));
  }

  private <C extends Component> void add(
      String name, Class<C> type, Supplier<Keys<? super C>> fields, String description) {
    keys.add(new EntityKey<>(name, type, fields, description));
  }

  /** An entity gets its name when it is made, so that others can refer to it. */
  private static Keys<Name> name() {
    return Keys.bare(Name::new, TEXT, name -> name.value, (name, text) -> name.value = text)
        .then(given -> EntityDraft.of(given.value).name = given.model().value)
        .then(Given::addNothing);
  }
}
