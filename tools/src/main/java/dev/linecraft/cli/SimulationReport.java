package dev.linecraft.cli;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.linecraft.component.Fog;
import dev.linecraft.component.Name;
import dev.linecraft.component.Transform;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.visibility.VisibilitySystem;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Records a world's events, and writes them with the state of its named entities. */
final class SimulationReport {
  private final SceneWorld loaded;
  private final List<Event> events = new ArrayList<>();

  /** Kept apart from the components, since an event can outlive its entity. */
  private final Map<Integer, String> names = new LinkedHashMap<>();

  SimulationReport(SceneWorld loaded) {
    this.loaded = loaded;
    for (int entity : loaded.instance.entities()) {
      Name name = loaded.world.getMapper(Name.class).get(entity);
      if (name != null) {
        names.put(entity, name.value);
      }
    }
    // What comes into view is found once a frame, so those events would depend on the frame rate.
    for (EventType type :
        EnumSet.complementOf(EnumSet.of(EventType.VIEW_ENTER, EventType.VIEW_EXIT))) {
      loaded.world.getSystem(Events.class).on(type, event -> events.add(event.copy()));
    }
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("time", tidy(loaded.clock().time()));
    json.writeNumberField("steps", loaded.clock().steps());
    json.writeArrayFieldStart("entities");
    for (int entity : names.keySet()) {
      if (loaded.instance.lines().isAlive(entity)) {
        writeEntity(json, entity);
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart("events");
    for (Event event : events) {
      writeEvent(json, event);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeEntity(JsonGenerator json, int entity) throws IOException {
    Transform transform = loaded.world.getMapper(Transform.class).get(entity);
    WaypointFollower follower = loaded.world.getMapper(WaypointFollower.class).get(entity);
    Vector3 position =
        transform == null ? new Vector3() : transform.getWorldPosition(new Vector3());
    json.writeStartObject();
    json.writeStringField("name", names.get(entity));
    json.writeFieldName("position");
    Task.writeVector(json, position.x, position.y, position.z);
    Fog fog = loaded.world.getMapper(Fog.class).get(entity);
    json.writeBooleanField(
        "visible", loaded.world.getSystem(VisibilitySystem.class).isVisible(entity));
    json.writeNumberField("brightness", fog == null ? 1 : fog.brightness());
    json.writeNumberField("travelled", follower == null ? 0 : tidy(follower.travelled));
    json.writeEndObject();
  }

  private void writeEvent(JsonGenerator json, Event event) throws IOException {
    json.writeStartObject();
    json.writeNumberField("time", tidy(event.time()));
    json.writeStringField("type", event.type().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    json.writeStringField("entity", names.get(event.entity()));
    json.writeStringField("other", names.get(event.other()));
    if (event.index() >= 0) {
      json.writeNumberField("index", event.index());
    }
    if (event.type() == EventType.CONTACT) {
      Vector2 point = event.getPoint(new Vector2());
      Vector2 normal = event.getNormal(new Vector2());
      json.writeFieldName("point");
      Task.writeVector(json, point.x, point.y, 0);
      json.writeFieldName("normal");
      Task.writeVector(json, normal.x, normal.y, 0);
      json.writeNumberField("impulse", event.impulse());
    }
    json.writeEndObject();
  }

  /** Drops the rounding that a sum of many steps gathers. */
  private static double tidy(double value) {
    return new BigDecimal(value).round(new MathContext(10)).doubleValue();
  }
}
