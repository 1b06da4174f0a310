package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.artemis.Aspect;
import com.artemis.Component;
import com.artemis.World;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntIntMap;
import com.badlogic.gdx.utils.LongMap;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.format.InputException;
import dev.linecraft.globe.LatLon;
import dev.linecraft.globe.component.GlobeRoute;
import dev.linecraft.globe.component.Marker;
import dev.linecraft.planet.Quads;
import dev.linecraft.planet.component.Planet;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.surface.component.Drape;
import dev.linecraft.surface.component.ShortestPath;
import dev.linecraft.surface.component.Surface;
import dev.linecraft.surface.system.Surfaces;
import dev.linecraft.survey.component.AngleMeasure;
import dev.linecraft.survey.component.DistanceMeasure;
import dev.linecraft.survey.component.PlaneMeasure;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.terrain.component.Terrain;
import java.io.File;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FormatsTest {

  private final FileHandle file = fixture();
  private final SceneFormat format = Formats.scenes();
  private final List<World> worlds = new ArrayList<>();
  private final World world = load(file.readString("UTF-8"));
  private final Lines lines = world.getSystem(Lines.class);

  private static FileHandle fixture() {
    return new FileHandle(
        new File(URI.create(FormatsTest.class.getResource("version1/surfaces.json").toString())));
  }

  @AfterEach
  void dispose() {
    worlds.forEach(World::dispose);
  }

  private World load(String json) {
    World made = new SceneWorld(format.read(json, file), new LinecraftPlugin()).world;
    worlds.add(made);
    run(made, 0);
    return made;
  }

  private static void run(World world, float seconds) {
    for (int i = 0; i < 3; i++) {
      world.setDelta(seconds / 3);
      world.process();
    }
  }

  private String save(World saved) {
    return format.write(saved, format.read(file), file);
  }

  private static <C extends Component> C get(World world, String name, Class<C> type) {
    Lines lines = world.getSystem(Lines.class);
    return lines.get(lines.find(name), type);
  }

  private static IntBag having(World world, Aspect.Builder aspect) {
    return world.getAspectSubscriptionManager().get(aspect).getEntities();
  }

  @Test
  void everyComponentIsInTheFixtureAndComesBackEqual() {
    World again = load(save(world));
    List<Class<? extends Component>> types = new ArrayList<>();
    for (String family : List.of("surface", "survey", "terrain", "planet", "globe")) {
      new ClassFileImporter()
          .importPackages("dev.linecraft." + family + ".component").stream()
              .map(each -> each.reflect())
              .filter(
                  type ->
                      Component.class.isAssignableFrom(type)
                          && !Modifier.isAbstract(type.getModifiers()))
              .forEach(type -> types.add(type.asSubclass(Component.class)));
    }
    assertThat(types).hasSizeGreaterThanOrEqualTo(15);
    for (Class<? extends Component> type : types) {
      IntBag entities = having(world, Aspect.all(List.of(type)));
      assertThat(entities.size()).as(type.getName()).isPositive();
      for (int i = 0; i < entities.size(); i++) {
        int id = entities.get(i);
        assertThat(again.getMapper(type).get(id))
            .as(type.getName())
            .usingRecursiveComparison()
            .withEqualsForType(IntIntMap::equals, IntIntMap.class)
            .withEqualsForType(Object::equals, LongMap.class)
            .ignoringFieldsMatchingRegexes(
                "(.*\\.)?(version|tileVersions|walk|draping|search|scratch|cube|changes|pieces|label|normal)")
            .isEqualTo(world.getMapper(type).get(id));
      }
    }
  }

  @Test
  void theVersion1FixtureMeansWhatItSays() {
    assertThat(get(world, "way", ShortestPath.class).length)
        .isCloseTo(2 * Math.sqrt(2), within(1e-5));
    assertThat(get(world, "pitch", AngleMeasure.class).incidence().degrees())
        .isCloseTo(45, within(1e-4));
    assertThat(get(world, "span", DistanceMeasure.class).distance).isEqualTo(2);
    assertThat(get(world, "wood", Scatter.class).rules().seed()).isEqualTo(9007199254740993L);
    assertThat(get(world, "london", Marker.class).latitude()).isEqualTo(51.507222222);
    assertThat(get(world, "moon", Planet.class).sphere().tree().isSplit(Quads.of(2, 1, 1, 0)))
        .isTrue();
  }

  @Test
  void whatSystemsMakeIsLeftOutAndComesBack() {
    String json = save(world);
    World again = load(json);
    int all = having(world, Aspect.all()).size();
    assertThat(format.read(json, file).entities.size()).isLessThan(all - 2);
    assertThat(having(again, Aspect.all()).size()).isEqualTo(all);
    assertThat(get(again, "moon", Line.class).toArray(3))
        .isNotEmpty()
        .containsExactly(get(world, "moon", Line.class).toArray(3));
    assertThat(get(again, "pitch", AngleMeasure.class).label).isPositive();
    assertThat(get(again, "floor", PlaneMeasure.class).label).isEqualTo(-1);
    assertThat(get(again, "floor", PlaneMeasure.class).normal).isPositive();
    assertThat(save(again)).isEqualTo(json);
  }

  @Test
  void oneMapIsSharedAgain() {
    World again = load(save(world));
    assertThat(get(again, "hill", Terrain.class).map())
        .isNotNull()
        .isSameAs(get(again, "wood", Scatter.class).map())
        .isSameAs(get(again, "trail", Drape.class).ground);
  }

  @Test
  void aFlierStaysUprightWhenItsRouteMoves() {
    get(world, "route", GlobeRoute.class).between(new LatLon(-30, 100), new LatLon(10, 170));
    run(world, 0.1f);
    Vector3 outwards = get(world, "flier", Transform.class).getPosition(new Vector3()).nor();
    assertThat(
            get(world, "flier", Transform.class)
                .getRotation(new Quaternion())
                .transform(new Vector3(Vector3.Z))
                .dot(outwards))
        .isGreaterThan(0.9f);
    assertThat(save(world)).contains("\"flies\": true");
  }

  @Test
  void aMarkerAtItsPlaceKeepsItsRotation() {
    World again =
        load(
"""
{"entities": [{"name": "g", "globe": {}}, {"name": "m", "transform": {"parent": "g", "position": [1, 0, 0]}, "marker": {"place": [0, 90]}}]}""");
    assertThat(get(again, "m", Transform.class).getRotation(new Quaternion()).isIdentity())
        .isTrue();
  }

  @Test
  void aReliefIsRefusedByName() {
    get(world, "moon", Planet.class).sphere().relief((x, y, z) -> x, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> save(world))
        .withMessageContainingAll("moon", "relief");
  }

  @Test
  void onSpawnIsRefusedByName() {
    get(world, "wood", Scatter.class).onSpawn(child -> {});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> save(world))
        .withMessageContainingAll("wood", "onSpawn");
  }

  @Test
  void aMeshIsSavedByItsPathOrRefusedByName() {
    Surfaces surfaces = world.getSystem(Surfaces.class);
    surfaces.create(file.sibling("roof.obj")).name("shed");
    assertThat(get(load(save(world)), "shed", Surface.class).shape().triangleCount()).isEqualTo(4);
    surfaces.create(surfaces.combine(lines.find("roof"))).name("merged");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> save(world))
        .withMessageContainingAll("merged", "no path");
  }

  @Test
  void badValuesNameTheirPlace() {
    Map.of(
            "'terrain': {'map': {'columns': 2, 'heights': [1, 2, 3]}}",
            "map.heights",
            "'marker': {'place': [91, 0]}",
            "marker.place",
            "'surface': {'file': 'none.obj'}",
            "surface.file",
            "'highlight': {'file': 'roof.obj', 'triangle': 4}",
            "highlight",
            "'section': {'plane': 'nobody'}",
            "section.plane",
            "'planet': {'splits': [[6, 0, 0, 0]]}",
            "splits[0]",
            "'marker': {'flies': true}",
            "marker",
            "'scatter': {'spacing': 1e-4, 'map': {'columns': 2, 'heights': [0, 0, 0, 0]}}",
            "spacing")
        .forEach(
            (key, place) ->
                assertThatThrownBy(() -> load(("{'entities': [{" + key + "}]}").replace('\'', '"')))
                    .as(key)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(place));
  }
}
