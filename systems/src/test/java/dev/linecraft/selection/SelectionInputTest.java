package dev.linecraft.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Selectable;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.picking.Containment;
import dev.linecraft.testing.TestWorld;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SelectionInputTest {
  private final TestWorld test = new TestWorld();
  private final Lines lines = test.lines();
  private final SelectionSystem selection = test.system(SelectionSystem.class);
  private final SelectionInput input = new SelectionInput(test.world());
  private final List<String> heard = new ArrayList<>();
  private final List<Drag> ended = new ArrayList<>();

  @BeforeEach
  void listen() {
    test.system(CameraSystem.class).size(400, 400);
    input.addListener(
        new DragListener() {
          @Override
          public void started(Drag drag) {
            heard.add("started");
          }

          @Override
          public void ended(Drag drag) {
            heard.add("ended");
            ended.add(drag);
          }

          @Override
          public void cancelled(Drag drag) {
            heard.add("cancelled");
          }
        });
  }

  @AfterEach
  void close() {
    test.close();
  }

  private LineBuilder bar(float y) {
    return lines.create(LinePath.of2D(0, 0, 100, 0)).width(10).at(100, y).selectable();
  }

  /** Presses, moves through and releases at pixels, given from the bottom left. */
  private void gesture(int... xy) {
    hold(xy);
    input.touchUp(xy[xy.length - 2], 399 - xy[xy.length - 1], 0, Input.Buttons.LEFT);
  }

  private void hold(int... xy) {
    input.touchDown(xy[0], 399 - xy[1], 0, Input.Buttons.LEFT);
    for (int i = 2; i < xy.length; i += 2) {
      input.touchDragged(xy[i], 399 - xy[i + 1], 0);
    }
  }

  private int[] selected() {
    return selection.selected(new IntArray()).toArray();
  }

  @Test
  void clicksSelectOneAndShiftClicksToggle() {
    int low = bar(100).id();
    int high = bar(200).id();
    gesture(150, 100);
    gesture(150, 200, 151, 201);
    assertThat(selected()).containsExactly(high);
    input.keyDown(Input.Keys.SHIFT_LEFT);
    gesture(150, 100);
    gesture(10, 10);
    assertThat(selected()).containsExactlyInAnyOrder(low, high);
    gesture(150, 200);
    assertThat(selected()).containsExactly(low);
    input.keyUp(Input.Keys.SHIFT_LEFT);
    gesture(10, 10);
    assertThat(selected()).isEmpty();
    assertThat(heard).isEmpty();
  }

  @Test
  void anAreaSelectsWhatPassesTheFilterAndShowsItsOutline() {
    int low = bar(100).id();
    int high = bar(200).id();
    int locked = bar(150).id();
    LinePath outline = new LinePath();
    input.outline(outline);
    test.system(SelectionSystem.class).picker().filter(entity -> entity != locked);
    hold(50, 50, 120, 250);
    assertThat(outline.length()).isEqualTo(540);
    gesture(50, 50, 120, 250);
    assertThat(selected()).containsExactlyInAnyOrder(low, high);
    assertThat(outline.pointCount()).isZero();
    input.area(SelectionInput.Area.LASSO, Containment.INSIDE);
    gesture(50, 50, 350, 50, 50, 300);
    assertThat(selected()).containsExactly(low);
    assertThat(
            input
                .area(SelectionInput.Area.NONE, Containment.INSIDE)
                .touchDown(5, 5, 0, Input.Buttons.LEFT))
        .isFalse();
  }

  @Test
  void theSelectionMovesTogetherUnderParentsAndCanBeUndone() {
    int frame = lines.create().rotation(90).scale(2).id();
    int turned = bar(-150).parent(frame).id();
    int parent = bar(100).id();
    int child = bar(0).at(0, 50).parent(parent).id();
    selection.selectOnly(IntArray.with(turned, parent, child));
    gesture(150, 100, 160, 110, 180, 80);
    assertThat(test.position(turned).dst(330, 180, 0)).isLessThan(1e-3f);
    assertThat(test.position(child).dst(130, 130, 0)).isLessThan(1e-3f);
    assertThat(heard).containsExactly("started", "ended");
    ended.get(0).undo();
    assertThat(lines.transform(turned).getPosition(new Vector3()))
        .isEqualTo(new Vector3(100, -150, 0));
    ended.get(0).redo();
    assertThat(test.position(parent).dst(130, 80, 0)).isLessThan(1e-3f);
  }

  @Test
  void aPointSnapsInTheWorldAndEscapePutsItBack() {
    int bar = bar(100).scale(2).selectable(Selectable.DragMode.BOTH).id();
    input.snapping(Snapping.grid(50));
    gesture(296, 102, 340, 190);
    assertThat(lines.line(bar).toArray(2)).containsExactly(0, 0, 125, 50);
    assertThat(ended.get(0).point()).isEqualTo(1);
    hold(102, 101, 20, 20);
    input.keyDown(Input.Keys.ESCAPE);
    assertThat(lines.line(bar).toArray(2)).containsExactly(0, 0, 125, 50);
    assertThat(heard).endsWith("started", "cancelled");
  }

  @Test
  void inPerspectiveAnEntityStaysUnderThePointerAndInItsPlane() {
    PerspectiveCamera camera = new PerspectiveCamera(60, 400, 400);
    camera.position.set(0, 10, 10);
    camera.lookAt(0, 0, 0);
    camera.update();
    test.system(CameraSystem.class).camera(camera);
    int dot = lines.createPoints(PointList.of2D(0, 0)).width(10).selectable().id();
    gesture(200, 200, 300, 150);
    assertThat(test.position(dot).dot(camera.direction)).isBetween(-1e-4f, 1e-4f);
    Vector3 seen = camera.project(test.position(dot), 0, 0, 400, 400);
    assertThat(Vector2.dst(seen.x, seen.y, 300, 150)).isLessThan(0.01f);
    ended.get(0).undo();
    input.plane(Vector3.Y);
    gesture(200, 200, 120, 300);
    seen = camera.project(test.position(dot), 0, 0, 400, 400);
    assertThat(test.position(dot).y).isZero();
    assertThat(Vector2.dst(seen.x, seen.y, 120, 300)).isLessThan(1);
  }

  @Test
  void anEntityThatIsDeletedWhileHeldMovesNoOther() {
    int bar = bar(100).id();
    hold(150, 100, 170, 100);
    test.world().delete(bar);
    test.step();
    int next = bar(300).id();
    input.touchUp(10, 10, 0, Input.Buttons.LEFT);
    assertThat(test.position(next)).isEqualTo(new Vector3(100, 300, 0));
  }

  @Test
  void aDragNeedsItsButtonAndItsThresholdAndTellsWhatMoved() {
    int bar = bar(100).id();
    input.button(Input.Buttons.RIGHT).threshold(20);
    gesture(150, 100, 190, 100);
    input.touchDown(150, 299, 0, Input.Buttons.RIGHT);
    input.touchDragged(169, 299, 0);
    assertThat(heard).isEmpty();
    input.touchDragged(180, 289, 0);
    input.touchUp(180, 289, 0, Input.Buttons.RIGHT);
    Drag drag = ended.get(0);
    assertThat(drag.entity()).isEqualTo(bar);
    assertThat(drag.entities()).containsExactly(bar);
    assertThat(drag.getOffset(new Vector3()).dst(30, 10, 0)).isLessThan(1e-3f);
  }

  @Test
  void aPressGrabsAPointWithinTheRadiusAndARemovedListenerHearsNothing() {
    int bar = bar(100).selectable(Selectable.DragMode.POINTS).id();
    List<Drag> told = new ArrayList<>();
    DragListener listener =
        new DragListener() {
          @Override
          public void started(Drag drag) {
            told.add(drag);
          }
        };
    input.addListener(listener);
    input.removeListener(listener);
    gesture(180, 100, 180, 150);
    assertThat(lines.line(bar).y(1)).isZero();
    input.pointRadius(25);
    gesture(180, 100, 180, 150);
    assertThat(lines.line(bar).y(1)).isCloseTo(50, within(1e-3f));
    assertThat(told).isEmpty();
  }
}
