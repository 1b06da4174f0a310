package dev.linecraft.cli;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.internal.scene.declare.EntityKey;
import dev.linecraft.internal.scene.declare.Field;
import dev.linecraft.internal.scene.declare.Form;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.json.JsonText;
import dev.linecraft.internal.scene.save.LeftOut;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.internal.scene.save.SceneWriter;
import dev.linecraft.scene.SceneFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes the JSON Schema of scene files from the declarations of their keys. */
final class SceneSchema {
  private final SceneFormat format = Formats.scenes();
  private final Map<String, Object> definitions = new TreeMap<>();
  private final Saving out =
      new Saving(
          new SceneWriter(
              new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build()),
              new FileHandle("scene.json"),
              new LeftOut()),
          null);

  private SceneSchema() {}

  static String text() {
    SceneSchema schema = new SceneSchema();
    Map<String, Object> root =
        map(
            "$schema",
            "http://json-schema.org/draft-07/schema#",
            "title",
            "Linecraft scene",
            "allowComments",
            true,
            "allowTrailingCommas",
            true);
    Keys<?> scene = schema.format.sceneKeys();
    Map<String, Object> properties =
        map(
            "$schema",
            map(
                "description",
                "Where an editor finds this schema. Linecraft ignores it.",
                "type",
                "string"));
    properties.putAll(schema.properties(scene));
    root.putAll(schema.object(scene, properties));
    root.put("definitions", schema.definitions);
    return JsonText.of(root);
  }

  private Map<String, Object> of(Form form) {
    if (form instanceof Form.Simple simple) {
      return simple(simple);
    } else if (form instanceof Form.Numeric range) {
      return map(
          "type",
          range.isWhole() ? "integer" : "number",
          range.isLeastOpen() ? "exclusiveMinimum" : "minimum",
          finite(range.least()),
          range.isMostOpen() ? "exclusiveMaximum" : "maximum",
          finite(range.most()));
    } else if (form instanceof Form.Choice choice) {
      return map("enum", choice.values());
    } else if (form instanceof Form.Matching text) {
      return map("type", "string", "pattern", text.pattern());
    } else if (form instanceof Form.ListOf list) {
      return array(of(list.item()), list.least(), list.most());
    } else if (form instanceof Form.PairOf pair) {
      return array(List.of(of(pair.first()), of(pair.second())), 2, 2);
    } else if (form instanceof Form.MapOf named) {
      return map(
          "type",
          "object",
          "additionalProperties",
          of(named.value()),
          "propertyNames",
          named.name() == Form.Simple.TEXT ? null : of(named.name()));
    } else if (form instanceof Form.AnyOf any) {
      return map("anyOf", any.forms().stream().map(this::of).toList());
    } else if (form instanceof Form.Named named) {
      return define(named.name(), of(named.form()));
    }
    Keys<?> keys = ((Form.ObjectOf) form).keys();
    return object(keys, properties(keys));
  }

  private Map<String, Object> simple(Form.Simple form) {
    Map<String, Object> number = map("type", "number");
    List<String> colors = List.of("white", "#ff8800", "#ff880080", "rgb(255, 136, 0)");
    return switch (form) {
      case BOOLEAN -> map("type", "boolean");
      case TEXT, FILE, ENTITY -> map("type", "string");
      case VECTOR -> define("vector", array(number, 2, 3));
      case COLOR ->
          define(
              "color",
              map(
                  "anyOf",
                  List.of(map("type", "string", "examples", colors), array(number, 4, 4))));
    };
  }

  private Map<String, Object> object(Keys<?> keys, Map<String, Object> properties) {
    Map<String, Object> object = map("type", "object", "additionalProperties", false);
    List<String> required = new ArrayList<>();
    for (Field<?> field : keys.fields()) {
      String waiver = field.waiver();
      if (waiver != null) {
        Object isFalse = map("description", keys.field(waiver).description(), "const", false);
        object.put(
            "anyOf",
            List.of(
                map("required", List.of(field.name())),
                map("required", List.of(waiver), "properties", map(waiver, isFalse))));
      } else if (field.isNeeded()) {
        required.add(field.name());
      }
    }
    object.putAll(map("required", required.isEmpty() ? null : required, "properties", properties));
    return object;
  }

  private Map<String, Object> properties(Keys<?> keys) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Field<?> field : keys.fields()) {
      Map<String, Object> property =
          map("description", describe(keys, field), "default", shownDefault(field, out));
      Map<String, Object> value = of(field.type().form());
      // Draft 7 ignores whatever stands beside a reference.
      property.putAll(value.containsKey("$ref") ? map("allOf", List.of(value)) : value);
      properties.put(field.name(), property);
    }
    return properties;
  }

  /**
   * A key's default, unless it stands for "none", as an empty list or a number out of range does.
   */
  static @Nullable Object shownDefault(Field<?> field, Saving out) {
    Form form = field.type().form();
    if (form instanceof Form.Named key
        && key.form() instanceof Form.AnyOf any
        && any.forms().get(0) == Form.Simple.BOOLEAN) {
      return false;
    }
    if (form instanceof Form.Numeric range
        && field.byDefault() instanceof Number number
        && (!Double.isFinite(number.doubleValue())
            || (range.isLeastOpen() && number.doubleValue() == range.least()))) {
      return null;
    }
    Object written = field.writtenDefault(out);
    return written instanceof List<?> list && list.isEmpty() ? null : written;
  }

  private String describe(Keys<?> keys, Field<?> field) {
    String rivals =
        keys.exclusions().stream()
            .filter(pair -> pair.contains(field.name()))
            .map(pair -> pair.get(1 - pair.indexOf(field.name())))
            .collect(Collectors.joining(" or "));
    String text = field.description().isEmpty() ? javadoc(keys, field) : field.description();
    return rivals.isEmpty() ? text : text + " It cannot be given with " + rivals + ".";
  }

  /**
   * The puzzle's keys are plain components, which the first sentences of their Javadoc describe.
   */
  private String javadoc(Keys<?> keys, Field<?> field) {
    for (EntityKey<?> key : format.entityKeys()) {
      if (key.keys() == keys) {
        return javadoc(key.type, "[\\w\\[\\]]+ " + field.name());
      }
    }
    EntityKey<?> key =
        format.entityKeys().stream()
            .filter(each -> each.name.equals(field.name()))
            .findAny()
            .orElseThrow();
    return javadoc(key.type, "final class " + key.type.getSimpleName());
  }

  private static String javadoc(Class<?> type, String declaration) {
    Path source =
        ShippedScenes.ROOT.resolve(
            "game/src/main/java/" + type.getName().replace('.', '/') + ".java");
    Matcher comment =
        Pattern.compile("(?s)/\\*\\*((?:(?!\\*/).)*)\\*/\\s+(@\\w+ )?public " + declaration + "\\b")
            .matcher(new FileHandle(source.toFile()).readString("UTF-8"));
    return comment.find()
        ? comment.group(1).replaceAll("[\\s*]+", " ").trim().replaceAll("\\. .*", ".")
        : "";
  }

  private Map<String, Object> define(String name, Map<String, Object> schema) {
    Object earlier = definitions.put(name, schema);
    if (earlier != null && !earlier.equals(schema)) {
      throw new IllegalStateException("two unlike forms are named " + name);
    }
    return map("$ref", "#/definitions/" + name);
  }

  private static Map<String, Object> array(Object items, int least, int most) {
    return map(
        "type",
        "array",
        "items",
        items,
        "minItems",
        least == 0 ? null : least,
        "maxItems",
        most == Integer.MAX_VALUE ? null : most);
  }

  private static @Nullable Double finite(double bound) {
    return Double.isFinite(bound) ? bound : null;
  }

  /** Names and values in turn. A null value is left out. */
  private static Map<String, Object> map(@Nullable Object... members) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      if (members[i + 1] != null) {
        map.put(String.valueOf(members[i]), members[i + 1]);
      }
    }
    return map;
  }
}
