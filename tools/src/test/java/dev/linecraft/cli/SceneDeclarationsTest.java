package dev.linecraft.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.artemis.Component;
import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.files.FileHandle;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.scene.declare.EntityKey;
import dev.linecraft.internal.scene.declare.Field;
import dev.linecraft.internal.scene.declare.Form;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.save.LeftOut;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.internal.scene.save.SceneWriter;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the declarations of scene keys say is what the reader and the writer do. */
class SceneDeclarationsTest {
  private static final String LINE = "'points': [[0, 0], [1, 0], [2, 2], [4, 1]]";

  /** What an object needs beside the key under test: by its own key, or by both keys. */
  private static final String NEEDS =
      """
      {'entities': {'name': 'it', 'line': {LINE}},
       'line': {LINE}, 'to': {LINE}, 'from': {LINE}, 'mesh': {LINE}, 'points': {'at': [[0, 0]]},
       'shape': {'kind': 'circle'}, 'text': {'string': 'Ab\\nc'}, 'shape.text': {'kind': 'text'},
       'shape.segments': {'kind': 'plot', 'function': 'x'}, 'marker': {'place': [1, 2]},
       'shape.columns': {'kind': 'grid'}, 'shape.rows': {'kind': 'grid'}, 'shape.size': {'kind': 'grid'},
       'shape.sides': {'kind': 'polygon'}, 'shape.value': {'kind': 'ring-gauge'},
       'shape.start': {'kind': 'arc'}, 'shape.end': {'kind': 'arc'}, 'shape.turns': {'kind': 'spiral'},
       'shape.startRadius': {'kind': 'spiral'}, 'shape.endRadius': {'kind': 'spiral'},
       'shape.closed': {'kind': 'spline', LINE}, 'shape.x': {'kind': 'plot', 'function': 'x'},
       'mask': {'rectangle': [0, 0, 1, 1]}, 'masks': {'rectangle': [0, 0, 1, 1]},
       'segmentWidths': {'width': 2}, 'segmentColors': {'color': 'red'},
       'tween': {'turnBy': 5}, 'morph': {'to': {LINE}}, 'trail': {'source': 'other'},
       'follower': {'path': 'other'}, 'follower.up': {'face': true}, 'follower.damping': {'face': true},
       'joints': {'type': 'wheel'}, 'joints.length': {'type': 'rope'}, 'spring': {'frequency': 1},
       'map': {'columns': 2, 'heights': [0, 1, 2, 3]}, 'highlight': {'file': 'm.obj', 'triangle': 0}}
      """
          .replace("LINE", LINE)
          .replace('\'', '"');

  private final SceneFormat format = Formats.scenes();
  private final JsonNode needs = ShippedScenes.JSON.readTree(NEEDS);
  private final FileHandle file;

  /** A place for a value, and what makes a whole scene with a value there, or with none. */
  private record Site(
      String path, Form form, @Nullable Field<?> field, Function<@Nullable Object, Object> scene) {}

  SceneDeclarationsTest(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("m.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    file = new FileHandle(folder.resolve("s.json").toFile());
  }

  @Test
  void theSchemaInTheManualIsWhatTheDeclarationsGive() throws IOException {
    Path schema = ShippedScenes.ROOT.resolve("docs/scene.schema.json");
    if (Boolean.getBoolean("linecraft.writeSchema")) {
      Files.writeString(schema, SceneSchema.text());
    }
    assertThat(Files.readString(schema))
        .withFailMessage(
            "docs/scene.schema.json is stale; run this test with -Dlinecraft.writeSchema=true")
        .isEqualToNormalizingNewlines(SceneSchema.text());
  }

  @Test
  void everyRangeEndsWhereTheReaderStartsToRefuse() {
    List<String> faults = new ArrayList<>();
    int ends = 0;
    for (Site site : sites()) {
      if (site.form instanceof Form.Numeric range) {
        double step = range.isWhole() ? 1 : 0.01;
        ends += checkEnd(site, range.least(), range.isLeastOpen(), step, faults);
        ends += checkEnd(site, range.most(), range.isMostOpen(), -step, faults);
      }
    }
    assertThat(faults).isEmpty();
    assertThat(ends).isGreaterThan(200);
  }

  @Test
  void givingAKeyItsDefaultChangesNothing() {
    Saving out = new Saving(new SceneWriter(world(new Scene()), file, new LeftOut()), null);
    int defaults = 0;
    for (Site site : sites()) {
      Object value = site.field == null ? null : SceneSchema.shownDefault(site.field, out);
      if (value != null) {
        defaults++;
        assertThat(saved(read(site, value))).as(site.path).isEqualTo(saved(read(site, null)));
      }
    }
    assertThat(defaults).isGreaterThan(300);
  }

  @Test
  void settingAFieldOfALiveComponentIsLikeGivingItInTheFile() {
    Map<String, Site> sites = new HashMap<>();
    sites().forEach(site -> sites.putIfAbsent(site.path, site));
    int fields = 0;
    for (EntityKey<?> key : format.entityKeys()) {
      for (Field<?> field : key.keys().fields()) {
        Site site = sites.get("entities." + key.name + "." + field.name());
        Object other = site == null || !field.isLive() ? null : otherThanDefault(field);
        // These two also choose the defaults of other keys when a file is read.
        if (site != null
            && other != null
            && !site.path.matches(".*follower.turnRate|.*line.type")) {
          fields++;
          checkLive(key, field.name(), site, other);
        }
      }
    }
    assertThat(fields).isGreaterThan(100);
  }

  private void checkLive(EntityKey<?> key, String field, Site site, Object other) {
    Scene given = read(site, other);
    Object value = requireNonNull(key.get(component(world(given), key), field));
    World edited = world(read(site, null));
    Component live = component(edited, key);
    assertThat(key.get(live, field)).as(site.path).isNotEqualTo(value);
    key.set(live, field, value);
    assertThat(key.get(live, field)).as(site.path).isEqualTo(value);
    assertThat(format.write(edited, given, file)).as(site.path).isEqualTo(saved(given));
  }

  private static @Nullable Object otherThanDefault(Field<?> field) {
    Form form = field.type().form();
    Object usual = field.byDefault();
    if (form instanceof Form.Numeric range) {
      double other =
          Math.min(range.most(), Math.max(range.least(), 0) + (range.isWhole() ? 7 : 0.75));
      return field.name().equals("drawStart") ? 2 : other;
    }
    if (form instanceof Form.Choice choice && usual instanceof Enum<?> constant) {
      return choice.values().get(constant.ordinal() == 0 ? 1 : 0);
    }
    if (form == Form.Simple.BOOLEAN) {
      return !Boolean.TRUE.equals(usual);
    }
    return form == Form.Simple.COLOR ? "teal" : form == Form.Simple.VECTOR ? List.of(3, 4) : null;
  }

  private static Component component(World world, EntityKey<?> key) {
    Lines lines = world.getSystem(Lines.class);
    return lines.get(lines.find("it"), key.type);
  }

  private int checkEnd(Site site, double end, boolean isOpen, double inwards, List<String> faults) {
    if (Double.isInfinite(end)) {
      return 0;
    }
    double inside = isOpen ? end + inwards : end;
    Throwable refusal = catchThrowable(() -> read(site, inside));
    if (refusal != null) {
      faults.add(site.path + " refuses " + inside + ": " + refusal.getMessage());
    }
    if (!(catchThrowable(() -> read(site, inside - inwards)) instanceof InputException)) {
      faults.add(site.path + " does not refuse " + (inside - inwards));
    }
    return 1;
  }

  private Scene read(Site site, @Nullable Object value) {
    return format.read(ShippedScenes.JSON.valueToTree(site.scene.apply(value)).toString(), file);
  }

  private String saved(Scene scene) {
    return format.write(world(scene), scene, file);
  }

  private static World world(Scene scene) {
    World world =
        new World(
            new WorldConfigurationBuilder()
                .with(scene.configure(new LinecraftPlugin()))
                .with(Formats.plugins())
                .build());
    scene.addTo(world);
    return world;
  }

  private List<Site> sites() {
    List<Site> sites = new ArrayList<>();
    collect(new Site("", format.sceneKeys().form(), null, Objects::requireNonNull), sites);
    return sites;
  }

  private void collect(Site site, List<Site> sites) {
    sites.add(site);
    if (site.form instanceof Form.Named named) {
      inside(site, named.form(), value -> value, sites);
    } else if (site.form instanceof Form.AnyOf any) {
      any.forms().forEach(form -> inside(site, form, value -> value, sites));
    } else if (site.form instanceof Form.MapOf map) {
      inside(site, map.value(), value -> Map.of("1", value), sites);
    } else if (site.form instanceof Form.ListOf list) {
      inside(site, list.item(), value -> listWith(site.path, list, value), sites);
    } else if (site.form instanceof Form.ObjectOf object) {
      for (Field<?> field : object.keys().fields()) {
        String path = site.path.isEmpty() ? field.name() : site.path + "." + field.name();
        collect(
            new Site(
                path,
                field.type().form(),
                field,
                value ->
                    site.scene.apply(objectWith(site.path, object.keys(), field.name(), value))),
            sites);
      }
    }
  }

  private void inside(Site site, Form form, Function<Object, Object> wrap, List<Site> sites) {
    collect(
        new Site(
            site.path, form, null, value -> site.scene.apply(wrap.apply(requireNonNull(value)))),
        sites);
  }

  private List<Object> listWith(String path, Form.ListOf list, Object item) {
    if (path.equals("entities")) {
      return List.of(Map.of("name", "other", "line", needs.get("line")), item);
    }
    if (path.endsWith(".dash")) {
      return List.of(item, 1);
    }
    // The line has three segments, and a polygon needs three corners.
    return Collections.nCopies(
        list.least() > 0 ? list.least() : item instanceof Number ? 3 : 1, item);
  }

  private ObjectNode objectWith(String path, Keys<?> keys, String key, @Nullable Object value) {
    ObjectNode object = ShippedScenes.JSON.createObjectNode();
    String own = path.substring(path.lastIndexOf('.') + 1);
    for (String name : List.of(own, own + "." + key)) {
      needs.path(name).properties().forEach(need -> object.set(need.getKey(), need.getValue()));
    }
    object.retain(keys.fields().stream().map(Field::name).toList());
    keys.exclusions().stream()
        .filter(pair -> pair.contains(key))
        .forEach(pair -> object.remove(pair.get(1 - pair.indexOf(key))));
    return value == null ? object.without(key) : object.putPOJO(key, value);
  }
}
