package dev.linecraft.terrain.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.artemis.WorldConfigurationBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.shape.Shapes;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.Sculpt;
import dev.linecraft.terrain.TerrainEditor;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.terrain.component.Terrain;
import dev.linecraft.testing.TestWorld;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TerrainSystemTest {
  private final TestWorld test =
      new TestWorld(
          new WorldConfigurationBuilder().with(new LinecraftPlugin(), new TerrainPlugin()));
  private final Lines lines = test.lines();
  private final HeightMap map = new HeightMap(97, 97, 1);
  private final int land = lines.create().id();

  @AfterEach
  void close() {
    test.close();
  }

  private int tile(int index) {
    return test.system(TerrainSystem.class).tile(land, index);
  }

  @Test
  void anEditRebuildsOnlyTheTilesThatItTouches() {
    lines.obtain(land, Terrain.class).map(map);
    test.step();
    Set<Integer> rebuilt = new HashSet<>();
    for (int i = 0; i < 9; i++) {
      int index = i;
      lines.line(tile(i)).points().changes().subscribe((from, to) -> rebuilt.add(index));
    }
    map.set(32, 40, 5);
    lines.stroke(land).width(7);
    test.step();
    assertThat(rebuilt).containsExactlyInAnyOrder(3, 4);
    assertThat(lines.line(tile(3)).toArray(3)).containsSequence(32, 5, 40);
    assertThat(lines.stroke(tile(8)).width()).isEqualTo(7);
  }

  @Test
  void tilesGoWithTheComponentOrTheEntity() {
    lines.obtain(land, Terrain.class).map(map);
    test.step();
    int first = tile(0);
    test.world().getMapper(Terrain.class).remove(land);
    test.step();
    assertThat(lines.isAlive(first)).isFalse();
    lines.obtain(land, Terrain.class).map(map);
    test.step();
    int second = tile(0);
    assertThat(lines.isAlive(second)).isTrue();
    test.world().delete(land);
    test.step();
    assertThat(lines.isAlive(second)).isFalse();
  }

  @Test
  void scatteredEntitiesRideTheGroundAndComeBackAfterAnUndo() {
    List<Integer> made = new ArrayList<>();
    lines
        .obtain(land, Scatter.class)
        .map(map)
        .shape(Shapes.cube(1))
        .onSpawn(made::add)
        .rules()
        .spacing(12)
        .height(0, 3);
    test.step();
    int count = made.size();
    assertThat(count).isGreaterThan(30);
    TerrainEditor editor = new TerrainEditor(map);
    editor.beginStroke(0, 0, 200, Sculpt.raise(2));
    test.step();
    assertThat(made).hasSize(count).allMatch(tree -> Math.abs(test.position(tree).y - 2) < 1e-5);
    editor.beginStroke(0, 0, 200, Sculpt.raise(2));
    test.step();
    assertThat(made).noneMatch(lines::isAlive);
    editor.undo();
    test.step();
    assertThat(lines.transform(land).childCount()).isEqualTo(count);
  }
}
