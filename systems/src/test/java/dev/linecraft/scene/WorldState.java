package dev.linecraft.scene;

import com.artemis.Component;
import com.artemis.World;
import com.artemis.utils.Bag;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntFloatMap;
import dev.linecraft.change.Changes;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.PointList;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.placement.LineMask;
import dev.linecraft.waypoint.PathCursor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Lists every field of every component by reflection, so that one that a save loses shows as a
 * difference.
 */
final class WorldState {
  /** Caches, counters, readings of the last step and links back, which say nothing of their own. */
  private static final Set<String> DERIVED =
      Set.of(
          "Joint.edits",
          "Joint.force",
          "Joint.translation",
          "LinePath.measure",
          "StrokeStyle.subject",
          "SegmentValues.isList",
          "SegmentValues.greatest");

  private static final Set<String> REFERENCES = Set.of("WaypointFollower.path", "Trail.source");
  private final Map<String, Object> values = new TreeMap<>();
  private final List<Integer> entities = new ArrayList<>();
  private final Map<Object, String> masks = new IdentityHashMap<>();

  private WorldState() {}

  static Map<String, Object> of(World world) {
    WorldState state = new WorldState();
    EntityRegistry registry = world.getSystem(EntityRegistry.class);
    for (int id = 0; id < registry.idLimit(); id++) {
      if (registry.isAlive(id)) {
        state.entities.add(id);
      }
    }
    state.entities.sort(Comparator.comparingLong(registry::rankOf));
    for (int i = 0; i < state.entities.size(); i++) {
      for (Component component :
          world.getEntity(state.entities.get(i)).getComponents(new Bag<>())) {
        state.add(i + "." + component.getClass().getSimpleName(), component);
      }
    }
    return state.values;
  }

  private void add(String place, Object value) {
    if (value instanceof LineMask && masks.putIfAbsent(value, place) != null) {
      values.put(place, masks.get(value));
    } else if (value instanceof Float number) {
      values.put(place, number + 0f);
    } else if (value == null
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Enum
        || value instanceof Interpolation) {
      values.put(place, value);
    } else if (value instanceof String text) {
      values.put(place, text.replaceAll(".*#source", "#source"));
    } else if (value instanceof PathCursor cursor) {
      add(place, cursor.state());
    } else if (value instanceof Transform transform) {
      // Its fields are made on demand, so equal transforms can differ in them.
      values.put(place, Transform.class);
      add(place + ".position", transform.getPosition(new Vector3()));
      add(place + ".rotation", transform.getRotation(new Quaternion()));
      add(place + ".scale", transform.getScale(new Vector3()));
      add(place + ".local", transform.getMatrix(new Matrix4()).val);
      add(place + ".parent", transform.parent());
    } else if (value instanceof Material material) {
      material.sort();
      material.forEach(each -> add(place + "." + each, each));
    } else if (value instanceof PointList points) {
      add(
          place,
          List.of(
              Arrays.copyOf(points.items(), 3 * points.pointCount()),
              points.space(),
              points.requestedDrawStart(),
              points.requestedDrawEnd()));
    } else if (value.getClass().getSimpleName().equals("SegmentValues")) {
      addSegments(place, value);
    } else if (value instanceof FloatArray numbers) {
      add(place, numbers.toArray());
    } else if (value instanceof IntArray numbers) {
      add(place, numbers.toArray());
    } else if (value instanceof IntFloatMap map) {
      map.forEach(entry -> add(place + "." + entry.key, entry.value));
    } else if (value instanceof Iterable<?> items) {
      int i = 0;
      for (Object item : items) {
        add(place + "[" + i++ + "]", item);
      }
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < java.lang.reflect.Array.getLength(value); i++) {
        add(place + "[" + i + "]", java.lang.reflect.Array.get(value, i));
      }
    } else if (!(value instanceof Changes)) {
      values.put(place, value.getClass());
      addFields(place, value);
    }
  }

  private void addFields(String place, Object object) {
    for (Field field : object.getClass().getDeclaredFields()) {
      String name = object.getClass().getSimpleName() + "." + field.getName();
      if (!Modifier.isStatic(field.getModifiers()) && !DERIVED.contains(name)) {
        Object value = get(field, object);
        add(
            place + "." + field.getName(),
            REFERENCES.contains(name) ? (Object) entities.indexOf(value) : value);
      }
    }
  }

  private static Object get(Field field, Object object) {
    try {
      field.setAccessible(true);
      return field.get(object);
    } catch (IllegalAccessException failure) {
      throw new AssertionError(failure);
    }
  }

  /** Only the values in use count, and not the room that they have to grow. */
  private void addSegments(String place, Object list) {
    Map<String, Object> fields = new HashMap<>();
    for (Field field : list.getClass().getDeclaredFields()) {
      fields.put(field.getName(), get(field, list));
    }
    add(
        place,
        Arrays.copyOf(
            (float[]) fields.get("values"), (int) fields.get("parts") * (int) fields.get("count")));
  }
}
