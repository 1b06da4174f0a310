package dev.linecraft.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Fog;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.VisibilityMode;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Canvas;
import dev.linecraft.testing.TestWorld;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VisibilityTest {
  private final PerspectiveCamera camera = Canvas.perspective();
  private final TestWorld test = new TestWorld(new LinecraftPlugin().camera(camera));
  private final Lines lines = test.lines();
  private final VisibilitySystem visibility = test.system(VisibilitySystem.class);
  private final BrightnessSystem brightness = test.system(BrightnessSystem.class);

  @AfterEach
  void close() {
    test.close();
  }

  private LineBuilder bar(float x, float z) {
    return lines.create(LinePath.of2D(0, -1, 0, 1)).at(x, 0, z);
  }

  private List<EventType> eventsOf(int entity) {
    return test.events().stream()
        .filter(event -> event.entity() == entity)
        .map(Event::type)
        .toList();
  }

  @Test
  void dynamicBoundsFollowTheTransformThePointsAndTheWidth() {
    int bar = bar(0, -10).id();
    test.settle();
    lines.transform(bar).position(12, 0);
    test.settle();
    assertThat(visibility.isVisible(bar)).isFalse();
    lines.stroke(bar).width(4.5f).unit(WidthUnit.WORLD);
    test.settle();
    lines.line(bar).translate(50, 0, 0);
    test.settle();
    assertThat(eventsOf(bar))
        .containsExactly(
            EventType.VIEW_ENTER, EventType.VIEW_EXIT, EventType.VIEW_ENTER, EventType.VIEW_EXIT);
  }

  @Test
  void aStaticLineKeepsItsPlaceAndIsTestedOnlyWhenTheCameraMoves() {
    int bar = bar(0, -10).visibility(VisibilityMode.STATIC).id();
    test.settle();
    long tests = visibility.tests();
    lines.transform(bar).position(500, 0);
    test.run(1);
    assertThat(visibility.tests()).isEqualTo(tests);
    assertThat(visibility.isVisible(bar)).isTrue();
    camera.position.x = 500;
    camera.update();
    test.settle();
    assertThat(visibility.isVisible(bar)).isFalse();
    lines.edit(bar).visibility(VisibilityMode.STATIC);
    test.settle();
    assertThat(eventsOf(bar))
        .containsExactly(EventType.VIEW_ENTER, EventType.VIEW_EXIT, EventType.VIEW_ENTER);
  }

  @Test
  void alwaysIsNeverCulledAndNoneIsLeftToTheUser() {
    int always = bar(0, 10).visibility(VisibilityMode.ALWAYS).id();
    int none = bar(0, 10).visibility(VisibilityMode.NONE).id();
    test.settle();
    assertThat(List.of(visibility.isVisible(always), visibility.isVisible(none)))
        .containsOnly(true);
    lines.placement(none).active(false);
    test.settle();
    assertThat(visibility.isVisible(none)).isFalse();
    assertThat(eventsOf(none)).isEmpty();
  }

  @Test
  void anyCameraThatSeesTheLayerCounts() {
    int bar = bar(0, -10).layer(3).id();
    test.system(CameraSystem.class).layers(Layers.of(0));
    assertThat(visibility.isVisible(bar)).isFalse();
    Viewport map = new ScreenViewport(camera);
    map.setScreenSize(200, 200);
    test.system(CameraSystem.class).add(map, Layers.of(3));
    assertThat(visibility.isVisible(bar)).isTrue();
  }

  @Test
  void aCulledLineIsStillFollowedAndAReusedIdStartsAfresh() {
    int path = bar(0, 10).id();
    int car = lines.create().follow(path, 1).id();
    int gone = bar(0, -10).visibility(VisibilityMode.STATIC).id();
    test.run(0.5);
    assertThat(test.position(car).dst(0, -0.5f, 10)).isLessThan(1e-5f);
    test.world().delete(gone);
    test.settle();
    test.events().clear();
    assertThat(bar(0, 10).id()).isEqualTo(gone);
    test.settle();
    assertThat(visibility.isVisible(gone)).isFalse();
    assertThat(test.events()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,1", "250,1", "312.5,0.75", "375,0.5", "377,0.5", "383,0.46875", "500,0", "900,0"})
  void brightnessFallsLinearlyInLevels(float distance, float expected) {
    int bar = bar(0, -distance).fog().id();
    int unplaced = lines.create(LinePath.of3D(-5, distance, 0, 5, distance, 0)).fog().id();
    test.settle();
    assertThat(
            List.of(
                lines.get(bar, Fog.class).brightness(),
                lines.get(unplaced, Fog.class).brightness(),
                brightness.brightnessAt(new Vector3(distance, 0, 0))))
        .containsOnly(expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 60, 144})
  void brightnessIsRefreshedAtItsIntervalAtAnyFrameRate(double fps) {
    brightness.settings().range(0, 100).levels(100).interval(0.5f);
    int path = lines.create(LinePath.of3D(0, 0, 0, 0, 0, -100)).id();
    Fog fog = lines.get(bar(0, 0).follow(path, 20).fog().id(), Fog.class);
    test.run(0.9, fps);
    assertThat(fog.brightness()).isEqualTo(0.9f);
    test.run(0.1, fps);
    assertThat(fog.brightness()).isEqualTo(0.8f);
  }

  @Test
  void badSettingsAreRefused() {
    assertThatThrownBy(() -> brightness.settings().range(600, 500))
        .hasMessageContaining("more than fullBright");
    assertThatThrownBy(() -> brightness.settings().levels(0)).hasMessageContaining("1 or more");
  }

  @Test
  void theKitSaysWhatDidNotHappen() {
    assertThatThrownBy(() -> test.runUntil(() -> false, 0.5))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("0.5 s");
    assertThat(test.runUntil(() -> test.time() > 0.999, 5).time()).isCloseTo(1, within(1e-9));
    assertThatThrownBy(() -> test.system(RenderSystem.class)).hasMessageContaining("RenderSystem");
  }
}
