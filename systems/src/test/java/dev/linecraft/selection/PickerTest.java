package dev.linecraft.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.StretchViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Selectable;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.picking.Containment;
import dev.linecraft.picking.Hit;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.LineMask;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.support.WorldCanvas;
import dev.linecraft.testing.TestWorld;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PickerTest {
  private final TestWorld test = new TestWorld();
  private final Lines lines = test.lines();
  private final CameraSystem cameras = test.system(CameraSystem.class);
  private final SelectionSystem selection = test.system(SelectionSystem.class);
  private final Picker picker = selection.picker();
  private final Pick pick = new Pick();

  @BeforeEach
  void size() {
    cameras.size(400, 400);
  }

  @AfterEach
  void close() {
    test.close();
  }

  private LineBuilder bar() {
    return lines.create(LinePath.of2D(100, 100, 200, 100, 300, 100)).width(10).selectable();
  }

  private PerspectiveCamera lookDownZ() {
    PerspectiveCamera camera = new PerspectiveCamera(90, 400, 400);
    camera.update();
    cameras.camera(camera);
    return camera;
  }

  private int[] box(float x, float y, float width, float height, Containment rule) {
    return picker.box(new Rectangle(x, y, width, height), rule, new IntArray()).toArray();
  }

  @Test
  void aPickGivesTheSegmentAndThePlaceOnIt() {
    int bar = bar().segmentWidth(1, 30).id();
    assertThat(picker.pick(275, 114, pick)).isTrue();
    assertThat(List.of(pick.entity, pick.segment, pick.along, pick.point))
        .containsExactly(bar, 1, 0.75f, new Vector3(275, 100, 0));
    assertThat(picker.pick(150, 106, pick)).isFalse();
    assertThat(List.of(pick.entity, pick.segment)).containsExactly(-1, -1);
  }

  @Test
  void extrasReachBeyondTheSidesTheEndsAndTheDashes() {
    int bar = bar().dash(20).id();
    assertThat(
            List.of(picker.entityAt(110, 108), picker.entityAt(95, 100), picker.entityAt(130, 100)))
        .containsOnly(-1);
    picker.extraWidth(4).extraLength(11);
    assertThat(
            List.of(
                picker.entityAt(110, 108.9f),
                picker.entityAt(89.1f, 100),
                picker.entityAt(130, 100)))
        .containsOnly(bar);
    assertThat(List.of(picker.entityAt(110, 109.1f), picker.entityAt(88.9f, 100))).containsOnly(-1);
  }

  @Test
  void theIndexReachesAsFarAsAHairlineAndFollowsItsWidth() {
    int bar = bar().width(0.1f).id();
    assertThat(picker.entityAt(150, 100.45f)).isEqualTo(bar);
    lines.stroke(bar).width(0);
    assertThat(picker.extraWidth(5).entityAt(150, 100)).isEqualTo(-1);
  }

  @Test
  void dotsLieOverTheLineAndThatOverTheFill() {
    lines
        .create(Shapes.rectangle(100, 100))
        .points(PointList.of2D(0, 0, 50, 0))
        .width(10)
        .fill(Color.RED)
        .at(200, 200)
        .selectable();
    List<Object> parts = new ArrayList<>();
    for (float y : new float[] {200, 220}) {
      picker.pick(250, y, pick);
      parts.add(pick.part);
    }
    picker.pick(220, 230, pick);
    assertThat(parts).containsExactly(Hit.Part.DOT, Hit.Part.LINE);
    assertThat(List.of(pick.part, pick.segment)).containsExactly(Hit.Part.FILL, -1);
    assertThat(pick.point.dst(220, 230, 0)).isLessThan(1e-3f);
  }

  @Test
  void theIndexFollowsEditsWithinAFrameAndIdsThatAreUsedAgain() {
    picker.entityAt(0, 0);
    int parent = lines.create().at(0, 0).id();
    int bar = bar().parent(parent).id();
    assertThat(picker.entityAt(150, 100)).isEqualTo(bar);
    lines.transform(parent).position(0, 50);
    lines.line(bar).add(300, 300);
    assertThat(List.of(picker.entityAt(150, 100), picker.entityAt(300, 340)))
        .containsExactly(-1, bar);
    lines.line(bar).space(Space.SCREEN);
    lookDownZ();
    assertThat(picker.entityAt(300, 340)).isEqualTo(bar);
    test.world().delete(parent);
    test.settle();
    cameras.camera(null);
    lines.create();
    lines.create(LinePath.of2D(300, 0, 300, 400));
    assertThat(picker.entityAt(300, 340)).isEqualTo(-1);
  }

  @Test
  void aPickSeesThroughWhatIsHiddenDisabledFilteredOrInAnotherLayer() {
    int lowest = bar().id();
    int filtered = bar().id();
    bar().active(false);
    bar().opacity(0);
    bar().color(Color.CLEAR);
    bar().layer(3);
    bar().layer(4);
    lines.get(bar().id(), Selectable.class).enabled = false;
    cameras.layers(~Layers.of(3));
    assertThat(picker.layers(~Layers.of(4)).filter(entity -> entity != filtered).entityAt(150, 100))
        .isEqualTo(lowest);
  }

  @Test
  void oneLineCanBeAskedWhateverLiesOverIt() {
    int plain = lines.create(LinePath.of2D(100, 100, 300, 100)).id();
    int over = bar().id();
    assertThat(List.of(picker.pick(plain, 150, 100, pick), picker.pick(plain, 150, 103, pick)))
        .containsExactly(true, false);
    test.world().delete(over);
    test.settle();
    assertThat(picker.entityAt(150, 100)).isEqualTo(-1);
    assertThatIllegalArgumentException().isThrownBy(() -> picker.pick(over, 0, 0, pick));
  }

  @Test
  void inTheSceneTheNearestWinsAndThePlaceIsTrueInPerspective() {
    lookDownZ();
    int near =
        lines
            .create(LinePath.of3D(1, 0, 5, 1, 0, -15))
            .width(6)
            .depth(Depth.SCENE)
            .selectable()
            .id();
    lines.create(LinePath.of3D(-50, 0, -40, 50, 0, -40)).width(6).depth(Depth.SCENE).selectable();
    picker.pick(240, 201, pick);
    assertThat(pick.entity).isEqualTo(near);
    assertThat(pick.along).isCloseTo(0.5f, within(1e-4f));
  }

  @Test
  void anAddedViewportLiesOverTheMainCamera() {
    int bar = bar().id();
    Viewport map = new ScreenViewport(new OrthographicCamera(400, 400));
    map.getCamera().update();
    map.setScreenBounds(300, 300, 100, 100);
    cameras.add(map, Layers.ALL);
    assertThat(picker.pick(380, 375, pick)).isTrue();
    assertThat(pick.viewport).isSameAs(map);
    assertThat(pick.point.x).isCloseTo(120, within(1e-3f));
    assertThat(
            List.of(
                picker.entityAt(150, 100),
                picker.camera(map.getCamera()).entityAt(350, 300),
                picker.entityAt(150, 100)))
        .containsExactly(bar, bar, -1);
  }

  @Test
  void aGlidingEntityIsPickedWhereItIsDrawn() {
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      canvas.cameras.size(200, 200);
      Picker own = canvas.world.getSystem(SelectionSystem.class).picker();
      int car =
          canvas
              .lines
              .createPoints(PointList.of2D(0, 0))
              .width(4)
              .follow(canvas.bar().width(0).id(), 1200)
              .selectable()
              .id();
      canvas.frame(1 / 60f);
      for (int x = 25; x < 70; x += 5) {
        canvas.frame(1 / 240f);
        assertThat(own.entityAt(x, 100)).as("at %d", x).isEqualTo(car);
      }
    }
  }

  @Test
  void aBoxTouchesInkAndHoldsItWithItsWidth() {
    int bar = bar().id();
    int disc =
        lines.create(Shapes.circle(50)).at(200, 300).fill(Color.RED).width(0).selectable().id();
    assertThat(box(140, 104, 10, 10, Containment.TOUCHING)).containsExactly(bar);
    assertThat(box(140, 106, 10, 10, Containment.TOUCHING)).isEmpty();
    assertThat(box(195, 295, 10, 10, Containment.TOUCHING)).containsExactly(disc);
    assertThat(box(150, 250, 10, 10, Containment.TOUCHING)).isEmpty();
    assertThat(box(301, 351, -202, -257, Containment.INSIDE)).containsExactly(disc, bar);
    assertThat(box(99, 96, 202, 250, Containment.INSIDE)).isEmpty();
    lines.placement(bar).mask(LineMask.of(new Rectangle(120, 0, 30, 400)));
    selection.refresh(bar);
    assertThat(box(110, 90, 50, 20, Containment.INSIDE)).containsExactly(bar);
    assertThat(box(160, 90, 50, 20, Containment.TOUCHING)).isEmpty();
  }

  @Test
  void aLassoDoesNotHoldWhatSpansItsNotch() {
    int bar = bar().id();
    PointList notched =
        PointList.of2D(50, 50, 350, 50, 350, 150, 160, 150, 150, 80, 140, 150, 50, 150);
    assertThat(picker.lasso(notched, Containment.TOUCHING, new IntArray()).toArray())
        .containsExactly(bar);
    assertThat(picker.lasso(notched, Containment.INSIDE, new IntArray()).size).isZero();
    assertThat(picker.lasso(notched.set(4, 150, 110), Containment.INSIDE, new IntArray()).toArray())
        .containsExactly(bar);
  }

  @Test
  void aSwipeGivesEachCrossingOnceInItsOrder() {
    int bar = bar().id();
    int square =
        lines
            .create(LinePath.of2D(150, 200, 250, 200, 250, 300, 150, 300).closed(true))
            .selectable()
            .id();
    assertThat(picker.swipe(200, 400, 200, 0))
        .extracting(each -> each.entity, each -> each.point.y, each -> each.share)
        .containsExactly(
            tuple(square, 300f, 0.25f), tuple(square, 200f, 0.5f), tuple(bar, 100f, 0.75f));
    assertThat(picker.swipe(120, 50, 120, 100))
        .extracting(each -> each.segment, each -> each.along)
        .containsExactly(tuple(0, 0.2f));
    assertThat(picker.swipe(120, 100, 120, 150)).isEmpty();
    assertThat(picker.swipe(120, 100, 120, 100)).isEmpty();
  }

  @Test
  void hoverFollowsWhatMovesUnderAStillPointer() {
    int bar = bar().at(0, 0).id();
    selection.pointAt(250, 100);
    test.step();
    lines.transform(bar).position(0, 50);
    test.step().step();
    assertThat(test.events())
        .filteredOn(event -> event.type().name().startsWith("HOVER"))
        .extracting(Event::type, Event::entity, Event::index)
        .containsExactly(
            tuple(EventType.HOVER_ENTER, bar, 1), tuple(EventType.HOVER_EXIT, bar, -1));
  }

  @Test
  void onlyChangesOfLivingEntitiesAreEvents() {
    int kept = bar().id();
    int dropped = bar().id();
    int deleted = bar().id();
    selection.selectOnly(IntArray.with(kept, dropped));
    test.step().events().clear();
    selection.selectOnly(IntArray.with(kept, deleted));
    test.world().delete(deleted);
    test.step();
    assertThat(test.events())
        .extracting(Event::type, Event::entity)
        .containsExactly(tuple(EventType.DESELECTED, dropped));
    assertThat(selection.selected(new IntArray()).toArray()).containsExactly(kept);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> selection.select(lines.create().id()))
        .withMessageContaining("Selectable");
  }

  @Test
  void aWarmPickAllocatesNothing() {
    bar().join(Join.ROUND).dash(9).endCap(EndCap.ARROW).fill(Color.RED);
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int x = 0; x < 400; x++) {
        picker.pick(x, 102, pick);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @Test
  void aPickerLooksThroughAViewportThatTheWorldLacks() {
    int bar = bar().id();
    Viewport inset = new StretchViewport(400, 400);
    inset.setScreenBounds(200, 200, 100, 100);
    inset.getCamera().viewportWidth = 400;
    inset.getCamera().viewportHeight = 400;
    inset.getCamera().position.set(200, 200, 0);
    inset.getCamera().update();
    assertThat(picker.viewport(inset).entityAt(250, 225)).isEqualTo(bar);
    assertThat(picker.entityAt(200, 100)).isEqualTo(-1);
    assertThat(picker.viewport(null).entityAt(200, 100)).isEqualTo(bar);
  }
}
