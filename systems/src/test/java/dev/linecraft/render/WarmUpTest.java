package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.desktop.GlProfile;
import dev.linecraft.placement.Layers;
import dev.linecraft.support.GlSnapshot;
import dev.linecraft.support.GlSpy;
import dev.linecraft.support.Look;
import dev.linecraft.support.Picture;
import dev.linecraft.support.Sampler;
import dev.linecraft.support.WorldCanvas;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarmUpTest {
  @TempDir private File folder;

  @Test
  void nothingIsCompiledAfterALoadingScreen() {
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      List<String> calls = new ArrayList<>();
      GlSpy.install(
          (name, arguments) -> {
            calls.add(name);
            return null;
          });
      Sampler.addUnlitTo(canvas.world, folder);
      canvas.cameras.layers(0);
      canvas.frame();
      List<Float> state = GlSnapshot.take();

      for (boolean isDone = false; !isDone; ) {
        calls.clear();
        isDone = canvas.renderer.warmUp();
        assertThat(Collections.frequency(calls, "glLinkProgram")).isLessThanOrEqualTo(1);
      }
      assertThat(GlSnapshot.take()).isEqualTo(state);
      Picture.of(canvas.screen).assertNoInk("the loading screen");

      calls.clear();
      canvas.cameras.layers(Layers.ALL);
      Sampler.assertWhole(canvas.frame());
      Random random = new Random(5);
      for (Look look : Look.values()) {
        int[] crowd = new int[80];
        Arrays.setAll(crowd, unused -> look.addTo(canvas.lines, random, 200, 200));
        canvas.frame();
        Arrays.stream(crowd).forEach(canvas.world::delete);
      }
      int comet = canvas.lines.create().id();
      canvas.lines.create().trail(comet, 1).width(8);
      for (int i = 0; i < 5; i++) {
        canvas.lines.transform(comet).position(20 + 30 * i, 180);
        canvas.frame(1 / 30f);
      }

      assertThat(canvas.frame().ink(0, 170, 200, 20)).as("the trail").isGreaterThan(50);
      assertThat(calls).contains("glDrawElements").doesNotContain("glLinkProgram");
    }
  }
}
