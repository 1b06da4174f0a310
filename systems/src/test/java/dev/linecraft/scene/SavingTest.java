package dev.linecraft.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.artemis.Component;
import com.artemis.annotations.EntityId;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Line;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.testing.TestWorld;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {
  private final SceneFormat format = new SceneFormat();
  private final List<TestWorld> worlds = new ArrayList<>();
  private final FileHandle fixture = fixture();
  @TempDir Path folder;

  @AfterEach
  void close() {
    worlds.forEach(TestWorld::close);
  }

  @Test
  void theFixtureHasEveryComponent() throws Exception {
    Set<Object> used = new HashSet<>(WorldState.of(open(format.read(fixture)).world()).values());
    List<Class<?>> all = new ArrayList<>();
    Path classes = Path.of(Line.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (var jar =
            Files.isDirectory(classes) ? null : java.nio.file.FileSystems.newFileSystem(classes);
        var files =
            Files.list(
                (jar == null ? classes : jar.getPath("/")).resolve("dev/linecraft/component"))) {
      for (Path file : files.toList()) {
        all.add(
            Class.forName(
                "dev.linecraft.component." + file.getFileName().toString().replace(".class", "")));
      }
    }
    all.removeIf(type -> !Component.class.isAssignableFrom(type));
    assertThat(all).contains(Line.class);
    assertThat(used).containsAll(all);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.7, 1.9})
  void aWorldLoadsBackEqualAndGoesOnTheSame(double seconds) {
    Scene scene = format.read(fixture);
    TestWorld first = open(scene);
    if (seconds > 0) {
      first.run(seconds);
    }
    String text = format.write(first.world(), scene, fixture);
    Scene saved = format.read(text, fixture);
    TestWorld second = open(saved);
    assertThat(differences(first, second, 0)).isEmpty();
    assertThat(format.write(second.world(), saved, fixture)).isEqualTo(text);
    assertThat(saved)
        .usingRecursiveComparison()
        .comparingOnlyFields(
            "width", "height", "background", "camera", "cameras", "gravity", "unitsPerMeter")
        .isEqualTo(scene);
    assertThat(differences(first.run(1), second.run(1), 1e-3)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "'color': 'red', ", "'rule': 'even-odd', "})
  void aFillKeepsItsHardEdges(String otherKeys) {
    String json = "{'entities': [{'fill': {" + otherKeys + "'smooth': false}}]}";
    Scene scene = format.read(json.replace('\'', '"'), fixture);
    TestWorld first = open(scene);
    String text = format.write(first.world(), scene, fixture);
    assertThat(text).contains("\"smooth\": false");
    assertThat(differences(first, open(format.read(text, fixture)), 0)).isEmpty();
  }

  @Test
  void aSaveGivesItsGravityToAnExistingWorld() {
    Scene heavy = format.read("{\"gravity\": [3, -490]}", fixture);
    try (TestWorld test = new TestWorld(new LinecraftPlugin().physics(new Vector2(0, -10)))) {
      PhysicsSystem physics = test.system(PhysicsSystem.class);
      new Scene().addTo(test.world());
      assertThat(physics.getGravity(new Vector2())).isEqualTo(new Vector2(0, -10));
      heavy.addTo(test.world());
      assertThat(physics.getGravity(new Vector2())).isEqualTo(new Vector2(3, -490));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"slot.sav", "slot.csv", "slot"})
  void aFileThatCouldNotBeReadBackIsNotWritten(String name) {
    FileHandle file = new FileHandle(folder.resolve(name).toFile());
    assertThatThrownBy(() -> format.save(open(new Scene()).world(), new Scene(), file))
        .hasMessageContainingAll(name, ".json");
    assertThat(folder).isEmptyDirectory();
    assertThatThrownBy(() -> format.read(file.sibling("slot.sav"))).hasMessageContaining(".json");
  }

  @Test
  void everyFloatComesBackExact() {
    Random random = new Random(1);
    TestWorld first = open(new Scene());
    LinePath path = LinePath.of2D(7.038531e-26f, Float.MAX_VALUE, Float.MIN_VALUE, -0f);
    for (int i = 0; i < 500; i++) {
      path.add(
          Float.intBitsToFloat(random.nextInt(0x7f000000)),
          random.nextFloat(),
          -random.nextFloat());
    }
    for (int i = 0; i < 200; i++) {
      first
          .lines()
          .transform(first.lines().create().color(random.nextFloat(), 1, 0, 1).id())
          .rotation(random.nextFloat() * 720, i % 2 * i, i);
    }
    first.lines().create(path);
    assertThat(differences(first, reopen(first), 0)).isEmpty();
  }

  @Test
  void orderAndLinksSurviveReusedIdsAndRepeatedNames() {
    TestWorld first = open(new Scene());
    Lines lines = first.lines();
    int gone = lines.create().id();
    int twin = lines.create().name("#1").at(1, 0).id();
    int other = lines.create().name("#1").at(2, 0).id();
    first.step().world().delete(gone);
    first.step();
    int unnamed = lines.create().parent(other).id();
    lines.create().parent(unnamed).trail(twin, 1);
    assertThat(unnamed).isEqualTo(gone);
    assertThat(differences(first, reopen(first), 0)).isEmpty();
  }

  @Test
  void anEntityDeletedSinceTheLastFrameIsNotSaved() {
    TestWorld first = open(new Scene());
    int gone = first.lines().create().name("gone").id();
    first.lines().create().name("kept").parent(gone);
    first.step().world().delete(gone);
    assertThat(format.write(first.world(), new Scene(), fixture))
        .contains("kept")
        .doesNotContain("gone");
  }

  @Test
  void whatCannotBeSavedIsRefusedByNameAndTheOldFileStays() {
    TestWorld world = open(new Scene());
    FileHandle file = new FileHandle(folder.resolve("new/save.json").toFile());
    LineBuilder rope = world.lines().create().name("rope");
    format.save(world.world(), new Scene(), file);
    String before = file.readString();
    rope.texture(StrokeTexture.of(new TextureRegion()));
    assertThatThrownBy(() -> format.save(world.world(), new Scene(), file))
        .hasMessageContainingAll("rope", "texture has no path");
    rope.texture(null).materials(StrokeMaterial.ALPHA.withShader(new StrokeShader("")));
    assertThatThrownBy(() -> format.save(world.world(), new Scene(), file))
        .hasMessageContainingAll("rope", "shader has no path");
    world.lines().obtain(rope.materials(StrokeMaterial.ALPHA).id(), Plain.class);
    assertThatThrownBy(() -> format.save(world.world(), new Scene(), file))
        .hasMessageContainingAll("rope", "Plain", "register");
    assertThat(file.readString()).isEqualTo(before);
    format.leaveOut(Plain.class).save(world.world(), new Scene(), file);
    assertThat(file.parent().list()).hasSize(1);
  }

  @Test
  void assetsAreFoundFromAnotherFolder() {
    Scene scene = format.read(fixture);
    FileHandle file = new FileHandle(folder.resolve("save.json").toFile());
    format.save(open(scene).world(), scene, file);
    TestWorld loaded = open(format.read(file));
    assertThat(new File(loaded.lines().stroke(loaded.lines().find("track")).texture().path()))
        .hasName("rope.png")
        .exists();
  }

  @Test
  void aPlainComponentNeedsOneLine() {
    format.register("plain", Plain.class);
    TestWorld first = open(new Scene());
    int friend = first.lines().create().id();
    Plain plain = first.lines().obtain(first.lines().create().id(), Plain.class);
    plain.friend = friend;
    plain.seed = Long.MIN_VALUE + 1;
    plain.title = null;
    plain.kind = BodyKind.STATIC;
    plain.tint.r = 0.9999f;
    plain.weights = new float[] {0.1f};
    assertThat(differences(first, reopen(first), 0)).isEmpty();
    assertThatThrownBy(
            () -> format.read("{\"entities\": [{\"plain\": {\"friend\": \"nobody\"}}]}", fixture))
        .hasMessageContainingAll("entities[0].plain.friend", "nobody");
    assertThatThrownBy(() -> format.register("line", Plain.class)).hasMessageContaining("already");
  }

  @Test
  void unknownKeysCanBeSkipped() {
    List<String> warnings = new ArrayList<>();
    Scene scene =
        format
            .skipUnknownKeys(warnings::add)
            .read("{\"level\": 1, \"entities\": [{\"name\": \"a\", \"health\": 3}]}", fixture);
    assertThat(scene.entities).hasSize(1);
    assertThat(warnings).hasSize(2).last().asString().contains("entities[0].health");
  }

  private static FileHandle fixture() {
    return new FileHandle(
        new File(
            java.net.URI.create(
                SavingTest.class.getResource("/scenes/version1/every-key.json").toString())));
  }

  private TestWorld open(Scene scene) {
    TestWorld world = new TestWorld(scene.configure(new LinecraftPlugin()));
    worlds.add(world);
    scene.addTo(world.world());
    return world;
  }

  private TestWorld reopen(TestWorld world) {
    return open(format.read(format.write(world.world(), new Scene(), fixture), fixture));
  }

  private static List<String> differences(TestWorld one, TestWorld other, double tolerance) {
    Map<String, Object> ours = WorldState.of(one.world());
    Map<String, Object> theirs = WorldState.of(other.world());
    Set<String> places = new TreeSet<>(ours.keySet());
    places.addAll(theirs.keySet());
    return places.stream()
        .filter(
            place ->
                !Objects.equals(ours.get(place), theirs.get(place))
                    && !(tolerance > 0
                        && ours.get(place) instanceof Number a
                        && theirs.get(place) instanceof Number b
                        && Math.abs(a.doubleValue() - b.doubleValue()) <= tolerance))
        .map(place -> place + ": " + ours.get(place) + " became " + theirs.get(place))
        .limit(10)
        .toList();
  }

  public static final class Plain extends Component {
    @EntityId public int friend = -1;
    public long seed;
    public String title = "none";
    public BodyKind kind = BodyKind.DYNAMIC;
    public final Color tint = new Color(Color.WHITE);
    public float[] weights = {};
  }
}
