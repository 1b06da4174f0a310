package dev.linecraft.saving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.artemis.utils.IntBag;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.placement.LineMask;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Picture;
import dev.linecraft.support.Sampler;
import dev.linecraft.support.WorldCanvas;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.waypoint.PathMode;
import java.io.File;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadedWorldTest {
  @TempDir File folder;

  @Test
  void drawsTheSamePixelsAndShowsLaterEdits() {
    String text;
    Picture saved;
    Picture edited;
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      Lines lines = canvas.lines;
      Sampler.addUnlitTo(canvas.world, folder);
      int spare = lines.create().id();
      int arm = lines.create().name("arm").at(20, 170).rotation(5).id();
      lines.create(LinePath.of2D(0, 0, 150, 0)).width(12).color(Color.RED).parent(arm).name("bar");
      canvas.world.delete(spare);
      canvas.frame();
      // It has a lower id than the bar, and lies over it.
      assertThat(lines.create(LinePath.of2D(60, 155, 60, 199)).width(9).id()).isEqualTo(spare);
      saved = canvas.frame();
      text = Saves.save(canvas.world);
      edited = edit(canvas);
    }
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      Saves.load(canvas.world, text);
      Picture loaded = canvas.frame();
      loaded.save("loaded-by-artemis");
      assertThat(loaded.pixels()).isEqualTo(saved.pixels());
      assertThat(edit(canvas).pixels()).isEqualTo(edited.pixels()).isNotEqualTo(saved.pixels());
    }
  }

  private static Picture edit(WorldCanvas canvas) {
    Lines lines = canvas.lines;
    lines.transform(lines.find("arm")).rotation(-5);
    lines.stroke(lines.find("bar")).color(Color.CYAN);
    lines.line(lines.find("bar")).add(150, 30);
    return canvas.frame();
  }

  @Test
  void aBallLandsOnALoadedFloorAndFallsWhenThatMoves() {
    try (TestWorld from = withPhysics();
        TestWorld to = withPhysics()) {
      from.lines()
          .create(LinePath.of2D(-5, 0, 5, 0))
          .unit(WidthUnit.WORLD)
          .width(1)
          .collider()
          .name("floor");
      from.lines().create().at(0, 3).ball(0.25f).name("ball");
      Saves.load(to.world(), Saves.save(from.run(0.3).world()));
      from.run(0.2);
      int ball = to.run(0.2).lines().find("ball");
      assertThat(to.position(ball).y)
          .isCloseTo(from.position(from.lines().find("ball")).y, within(1e-4f));
      assertThat(to.run(2).position(ball).y).isCloseTo(0.75f, within(0.03f));
      to.lines().stroke(to.lines().find("floor")).unit(WidthUnit.WORLD).width(0.2f);
      assertThat(to.run(2).position(ball).y).isCloseTo(0.35f, within(0.03f));
    }
  }

  private static TestWorld withPhysics() {
    return new TestWorld(new LinecraftPlugin().physics(new Vector2(0, -10)));
  }

  @Test
  void aFollowerBringsItsPathAndGoesOnFromItsPlace() {
    try (TestWorld from = new TestWorld();
        TestWorld to = new TestWorld()) {
      int road = from.lines().create(LinePath.of2D(0, 0, 10, 0, 10, 50)).id();
      int car = from.lines().create().follow(road, 8, PathMode.ONCE).name("car").id();
      to.lines().create(LinePath.of2D(0, 0, -99, 0));
      Saves.load(to.world(), Saves.save(from.run(1).world(), car));
      assertThat(to.position(to.run(1).lines().find("car")).dst(10, 6, 0)).isLessThan(1e-4f);
    }
  }

  @Test
  void eachLoadOfAFileIsAFamilyOfItsOwn() {
    try (TestWorld test = new TestWorld()) {
      Lines lines = test.lines();
      int hand = lines.create().at(1, 0).id();
      int body = lines.create().at(100, 0).id();
      lines.edit(hand).parent(lines.create().at(10, 0).parent(body).id());
      String text = Saves.save(test.step().world());
      var manager = Saves.managerOf(test.world());
      IntBag one = Saves.load(manager, text);
      IntBag other = Saves.load(manager, text);
      assertThat(test.position(one.get(0)).x).isEqualTo(111);
      IntBag again =
          Saves.load(manager, Saves.save(test.world(), one.get(0), one.get(1), one.get(2)));
      test.step();
      lines.transform(one.get(1)).position(200, 0);
      lines.transform(again.get(1)).position(300, 0);
      assertThat(test.position(one.get(0)).x).isEqualTo(211);
      assertThat(test.position(other.get(0)).x).isEqualTo(111);
      assertThat(test.position(again.get(0)).x).isEqualTo(311);
      test.world().delete(one.get(1));
      assertThat(test.step().lines().isAlive(one.get(0))).isFalse();
      assertThat(lines.isAlive(other.get(0))).isTrue();
    }
  }

  @Test
  void aSaveOfTheFirstReleaseStillLoads() {
    String text =
        """
        {"metadata":{"version":1},"componentIdentifiers":{"dev.linecraft.component.Line":"Line",
        "dev.linecraft.component.Transform":"Transform"},"entities":{"0":{"archetype":3,"components":
        {"Line":{"path":{"list":{"xyz":[0,0,0,1,2,0,5,6,0],"size":3,"changes":{},"version":2},
        "closed":true}},"Transform":{"positionX":1,"positionY":2,"extras":{"scale":{"x":2,"y":2,"z":2},
        "local":{"val":[2,0,0,1,0,2,0,2,0,0,2,0]}}}}}},"archetypes":{"3":["Line","Transform"]}}
        """;
    try (TestWorld test = new TestWorld()) {
      var manager = Saves.managerOf(test.world());
      int before = Saves.load(manager, text).get(0);
      Saves.load(manager, Saves.save(test.world(), before));
      for (int entity : new int[] {before, Saves.load(manager, text).get(0)}) {
        assertThat(test.lines().line(entity).toArray(2)).containsExactly(0, 0, 1, 2, 5, 6);
        assertThat(test.lines().line(entity).isClosed()).isTrue();
        assertThat(test.lines().transform(entity).getScale(new Vector3()).x).isEqualTo(2);
        assertThat(test.position(entity)).isEqualTo(new Vector3(1, 2, 0));
      }
    }
  }

  @Test
  void aChildSavedWithoutItsParentStaysWhereItWas() {
    try (TestWorld test = new TestWorld()) {
      int parent = test.lines().create().at(5, 0).rotation(90).id();
      int child = test.lines().create().at(2, 0).parent(parent).id();
      int loaded = Saves.load(test.world(), Saves.save(test.step().world(), child)).get(0);
      assertThat(test.step().position(loaded).dst(5, 2, 0)).isLessThan(1e-5f);
      assertThat(test.lines().transform(loaded).parent()).isNull();
    }
  }

  @Test
  void aMaskThatIsAnotherEntitysLineStillFollowsIt() {
    try (TestWorld test = new TestWorld()) {
      Lines lines = test.lines();
      int first = lines.create().id();
      int window = lines.create(LinePath.of2D(0, 0, 1, 0, 0, 1)).id();
      LineMask mask = LineMask.of(lines.line(window));
      lines.edit(first).mask(mask);
      lines.create().mask(mask);
      IntBag loaded = Saves.load(test.world(), Saves.save(test.step().world()));
      LineMask shared = lines.placement(loaded.get(0)).mask();
      assertThat(shared).isSameAs(lines.placement(loaded.get(2)).mask()).isNotSameAs(mask);
      assertThat(shared.path()).isSameAs(lines.line(loaded.get(1)).path());
    }
  }
}
