package dev.linecraft.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Points;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.scene.keys.Formula;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeKeysTest {
  @TempDir Path folder;
  private final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build());
  private final Lines lines = world.getSystem(Lines.class);

  private int entity(String keys) {
    new FileHandle(folder.resolve("roof.obj").toFile())
        .writeString(
            "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvn 2 0 0\nvn nan nan nan\nf 1//1 2//2 3\nf 1//-2 3 4\n",
            false);
    FileHandle file = new FileHandle(folder.resolve("s.json").toFile());
    file.writeString(("{'entities': [{" + keys + "}]}").replace('\'', '"'), false);
    return Scene.read(file).addTo(world).entities()[0];
  }

  private LinePath line(String keys) {
    return lines.line(entity("'line': {" + keys + "}")).path();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'shape': {'kind': 'circle', 'radius': 1, 'segments': 6, 'pointRotation': 9}|6|6",
        "'shape': {'kind': 'ellipse', 'radius': [3, 4], 'segments': 4}, 'type': 'discrete'|4|20",
        "'shape': {'kind': 'arc', 'radius': 2, 'start': 270, 'end': 90, 'segments': 3}|3|6",
        "'shape': {'kind': 'sector', 'radius': 2, 'end': 180, 'segments': 3}|5|10",
        "'shape': {'kind': 'ring-gauge', 'radius': 2, 'innerRadius': 1, 'value': 0.5, 'segments': 3}|8|11",
        "'shape': {'kind': 'rectangle', 'width': 2, 'height': 1}, 'subdivide': 3|12|6",
        "'shape': {'kind': 'rounded-rectangle', 'size': 4, 'radius': 1, 'segments': 1}|8|13.657",
        "'shape': {'kind': 'cube', 'size': 1, 'depth': 2}|12|16",
        "'shape': {'kind': 'cube', 'size': 1}, 'type': 'continuous'|15|15",
        "'shape': {'kind': 'grid', 'columns': 2, 'rows': 1}|5|500",
        "'shape': {'kind': 'polygon'}, 'resample': 12|12|300",
        "'shape': {'kind': 'spiral', 'startRadius': 1, 'endRadius': 1, 'turns': 2, 'segments': 12}|12|12",
        "'shape': {'kind': 'bezier', 'points': [[0, 0], [1, 0], [2, 0], [3, 0]], 'tolerance': 0.1}|1|3",
        "'shape': {'kind': 'spline', 'points': [[0, 0], [3, 0], [3, 4]], 'closed': true, 'segments': 3}|3|12",
        "'shape': {'kind': 'plot', 'function': 'abs(x) * 4 / 3', 'x': [-9, 9], 'y': [0, 4], 'segments': 6}, 'simplify': 0|2|10",
        "'shape': [{'kind': 'cube'}, {'kind': 'polygon'}, {'kind': 'cube', 'size': 1, 'index': 0}]|18|312",
        "'points': [[0, 0], [1, 0], [8, 0]], 'smooth': 1, 'simplify': 0.01, 'resampleEvery': 2|4|8",
        "'file': 'roof.obj', 'creases': 10|4|4"
      })
  void eachKeyMakesItsLine(String keys, int segments, float length) {
    LinePath line = line(keys);
    assertThat(line.segmentCount()).isEqualTo(segments);
    assertThat(line.length()).isCloseTo(length, within(1e-3f));
  }

  @Test
  void aShapeIsScaledTurnedTiltedAndThenMoved() {
    LinePath line =
        line(
            "'shape': {'kind': 'polygon', 'radius': 1, 'scale': [1, 2], 'rotation': 180, 'normal': [0, 1, 0], 'position': [5, 6]}");
    assertThat(line.point(0, new Vector3()).dst(5, 6, 2)).isLessThan(1e-5f);
  }

  @Test
  void textIsALineOrOneOfItsShapes() {
    LinePath text = line("'text': {'string': 'Hi'}").translate(3, 4);
    assertThat(text.segmentCount()).isPositive();
    assertThat(line("'shape': {'kind': 'text', 'text': 'Hi', 'position': [3, 4]}").toArray(2))
        .containsExactly(text.toArray(2), within(1e-4f));
  }

  @Test
  void rangesReachTheComponents() {
    LinePath line =
        line("'shape': {'kind': 'rectangle'}, 'drawStart': 1, 'drawEnd': 9, 'drawFraction': 0.625");
    assertThat(line.drawnPart().toArray(2)).containsExactly(50, 50, 50, -50, 0, -50);
    Points dots =
        lines.points(
            entity("'points': {'shape': {'kind': 'cube'}, 'drawStart': 2, 'drawEnd': 99}"));
    assertThat(new int[] {dots.drawStart(), dots.drawEnd()}).containsExactly(2, 7);
  }

  @Test
  void verticesMoveAlongTheFilesNormalsOrElseTheSurfaces() {
    assertThat(lines.points(entity("'points': {'file': 'roof.obj', 'normalOffset': 3}")).toArray(3))
        .containsExactly(new float[] {3, 0, 0, 1, 0, 3, 1, 1, 3, 0, 1, 3}, within(1e-5f));
  }

  @ParameterizedTest
  @CsvSource({
    "1 + 2 * x, 7",
    "-x^2, -9",
    "2^x^2, 512",
    "2^-1, 0.5",
    "x - 1 - 1, 1",
    "12 / x / 2, 2",
    "-1 % x, 2",
    "cos(pi) + log(e) + 1e1 + .5, 10.5"
  })
  void aFormulaFollowsTheRulesOfArithmetic(String formula, double atThree) {
    assertThat(Formula.parse(formula).applyAsDouble(3)).isCloseTo(atThree, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'shape': {'kind': 'circle', 'segments': 2}|line.shape: the number of segments of a circle is 2; it must be 3 or more",
        "'shape': {'kind': 'circle', 'raduis': 2}|did you mean \"radius\"?",
        "'shape': {'kind': 'blob'}|is not one of arc, bezier",
        "'shape': {}|has no \"kind\"",
        "'shape': {'kind': 'circle', 'tolerance': 1e-20}|the limit is 10,000,000",
        "'shape': {'kind': 'circle', 'segments': 6000000}, 'type': 'discrete'|12,000,000 points",
        "'shape': [{'kind': 'polygon', 'sides': 2000000000}, {'kind': 'arc', 'segments': 2000000000}]|8,000,000,000 points",
        "'shape': [{'kind': 'cube'}, {'kind': 'cube', 'index': 3}]|shape[1]: index is 3; on a discrete line it must be even",
        "'shape': {'kind': 'cube'}, 'smooth': 1e-9|the limit is 10,000,000",
        "'shape': {'kind': 'plot', 'function': '2x'}|has \"x\" at character 2",
        "'shape': {'kind': 'plot', 'function': 'sin(x'}|ends where it needs \")\"",
        "'shape': {'kind': 'plot', 'function': 'x +'}|ends where it needs a number",
        "'shape': {'kind': 'cube'}, 'points': []|both \"points\" and \"shape\"",
        "'points': [], 'creases': 9|creases: it works on a mesh",
        "'file': 'roof.obj', 'creases': -1|creases: the crease angle is -1.0",
        "'drawFraction': [1]|it has 1 numbers"
      })
  void aBadKeyIsAnErrorThatNamesThePlaceAndTheCause(String keys, String message) {
    assertThatThrownBy(() -> line(keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
