package dev.linecraft.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.Lines;
import dev.linecraft.component.Tweens;
import dev.linecraft.format.InputException;
import dev.linecraft.testing.TestWorld;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnimationKeysTest {
  @TempDir Path folder;
  private final TestWorld test = new TestWorld();
  private final Lines lines = test.lines();

  private int[] add(String entities) {
    FileHandle file = new FileHandle(folder.resolve("scene.json").toFile());
    file.writeString(("{'entities': [" + entities + "]}").replace('\'', '"'), false, "UTF-8");
    return new SceneFormat().read(file).addTo(test.world()).entities();
  }

  @Test
  void everyKeyTakesEffect() {
    int[] made =
        add(
            """
  {'trail': {'source': 'dot', 'seconds': 0.25, 'spacing': 1, 'taper': false}},
  {'name': 'dot', 'lifetime': {'seconds': 2, 'fade': 1}, 'billboard': {'pixelsPerUnit': 2},
   'tween': [{'moveTo': [8, 0], 'widthTo': 5}, {'then': true, 'moveBy': [0, 16], 'interpolation': 'pow2In'}]},
  {'line': {'points': [[0, 0], [4, 0]]}, 'morph': {'to': {'points': [[0, 4], [4, 4]]}, 'seconds': 2, 'delay': 0.5}},
  {'points': {'at': [[0, 0]]}, 'morph': {'to': {'at': [[2, 0], [0, 2]]}, 'repeat': 'forever', 'yoyo': true}},
  {'lifetime': 1.5}""");
    test.run(1.5);
    assertThat(test.position(made[1])).isEqualTo(new Vector3(8, 4, 0));
    assertThat(lines.line(made[0]).path().drawnPart().length()).isCloseTo(3, within(0.05f));
    assertThat(lines.stroke(made[0]).widthCurve()).isNull();
    assertThat(lines.stroke(made[1]).width()).isEqualTo(5);
    assertThat(lines.placement(made[1]).opacity()).isCloseTo(0.5f, within(1e-5f));
    assertThat(lines.transform(made[1]).getScale(new Vector3()).x).isEqualTo(2);
    assertThat(lines.line(made[2]).toArray(2)).containsExactly(0, 2, 4, 2);
    assertThat(lines.points(made[3]).toArray(2)).containsExactly(1, 0, 0, 1);
    assertThat(lines.isAlive(made[4])).isFalse();
  }

  @Test
  void aTweenCanBeginPartWay() {
    int entity = add("{'tween': {'moveTo': [8, 0], 'from': [4, 0, 0], 'elapsed': 0.25}}")[0];
    assertThat(test.run(0.25).position(entity).x).isCloseTo(6, within(1e-5f));
  }

  @Test
  void everyInterpolationOfLibgdxHasItsName() throws IllegalAccessException {
    for (java.lang.reflect.Field field : Interpolation.class.getFields()) {
      int entity = add("{'tween': {'turnBy': 9, 'interpolation': '" + field.getName() + "'}}")[0];
      assertThat(lines.get(entity, Tweens.class).get(0).interpolation()).isSameAs(field.get(null));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'lifetime': -1}|it must be 0 or more",
        "{'trail': {}}|needs a \"source\"",
        "{'name': 'ship', 'trail': {'source': 'shp'}}|did you mean \"ship\"?",
        "{'name': 'ship', 'trail': {'source': 'ship'}}|its own trail",
        "{'morph': {}}|needs a \"to\"",
        "{'tween': {'seconds': 1}}|changes nothing",
        "{'tween': {'turnBy': 1, 'interpolation': 'bounceOt'}}|did you mean \"bounceOut\"?",
        "{'tween': [{'turnBy': 1, 'repeat': 'forever'}, {'then': true, 'scaleTo': 2}]}|repeats for ever",
        "{'tween': {'opacityTo': 2}}|from 0 to 1"
      })
  void aBadValueIsNamedWithItsPlace(String entity, String message) {
    assertThatThrownBy(() -> add(entity))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("entities[0]", message);
  }
}
