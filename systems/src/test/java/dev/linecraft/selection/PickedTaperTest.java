package dev.linecraft.selection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.LinecraftPlugin;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Taper;
import dev.linecraft.testing.TestWorld;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PickedTaperTest {
  @ParameterizedTest
  @MethodSource("dev.linecraft.support.Taper#steep")
  void aTaperWithRoundCapsIsASweptDisc(Taper taper) {
    for (Alignment alignment : Alignment.values()) {
      try (TestWorld test = new TestWorld(new LinecraftPlugin())) {
        test.system(CameraSystem.class).size(Taper.SIZE, Taper.SIZE);
        int entity =
            taper.addTo(test.lines()).unit(WidthUnit.WORLD).alignment(alignment).selectable().id();
        test.step();
        Picker picker = test.system(SelectionSystem.class).picker();
        assertThat(taper.misjudged(0.1, (x, y) -> picker.entityAt(x + 0.5f, y + 0.5f) == entity))
            .as("%s", alignment)
            .isEmpty();
      }
    }
  }
}
