package dev.linecraft.internal.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Both indices are held to a scan. */
class IndexTest {
  private final Random random = new Random(5);

  private Bounds box(float size) {
    float x = random.nextFloat() * 1000;
    float y = random.nextFloat() * 1000;
    return new Bounds()
        .include(x, y, 0)
        .include(x + random.nextFloat() * size, y + random.nextFloat() * size, 0);
  }

  private static boolean overlap(Bounds a, Bounds b) {
    return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
  }

  @Test
  void aTreeFindsWhatAScanDoesAsBoxesComeMoveAndGo() {
    BoxTree<Bounds> tree = new BoxTree<>();
    List<Bounds> boxes = new ArrayList<>();
    List<BoxTree.Node<Bounds>> nodes = new ArrayList<>();
    for (int turn = 0; turn < 3000; turn++) {
      int index = boxes.isEmpty() ? -1 : random.nextInt(boxes.size());
      int kind = index < 0 ? 0 : random.nextInt(4);
      if (kind < 2) {
        boxes.add(box(80));
        nodes.add(tree.insert(boxes.get(boxes.size() - 1), boxes.get(boxes.size() - 1), 0, 0));
      } else if (kind == 2) {
        tree.move(nodes.get(index), boxes.get(index).clear().include(box(80)), 0, 0);
      } else {
        tree.remove(nodes.remove(index));
        boxes.remove(index);
      }
      Bounds window = box(100);
      List<Bounds> found = new ArrayList<>();
      tree.query(overlapping(window), found::add);
      assertThat(new HashSet<>(found))
          .isEqualTo(new HashSet<>(boxes.stream().filter(each -> overlap(each, window)).toList()));
    }
    assertThat(tree.size()).isEqualTo(boxes.size());
  }

  @Test
  void aTreeStaysShallowWhenBoxesComeInOrder() {
    BoxTree<Integer> tree = new BoxTree<>();
    for (int i = 0; i < 1 << 15; i++) {
      tree.insert(i, new Bounds().include(i, 0, 0), 0, 0);
    }
    int[] tests = {0};
    tree.query(
        (minX, minY, minZ, maxX, maxY, maxZ, pixels, units) -> {
          tests[0]++;
          return minX <= 7 && maxX >= 7;
        },
        item -> assertThat(item).isEqualTo(7));
    assertThat(tests[0]).isBetween(15, 60);
  }

  @Test
  void aRemovedItemIsRefused() {
    BoxTree<String> tree = new BoxTree<>();
    BoxTree.Node<String> node = tree.insert("a", box(1), 0, 0);
    tree.remove(node);
    assertThatIllegalArgumentException().isThrownBy(() -> tree.remove(node));
  }

  @Test
  void segmentsAreFoundAsByAScanThroughEveryKindOfEdit() {
    for (int size : new int[] {3, 40, 1500}) {
      LinePath path = new LinePath();
      while (path.pointCount() < size) {
        path.add(box(0).minX, box(0).minY);
      }
      SegmentIndex index = new SegmentIndex(path);
      for (int turn = 0; turn < 400; turn++) {
        edit(path);
        Bounds window = box(30);
        IntArray expected = new IntArray();
        for (int segment = 0; segment < path.segmentCount(); segment++) {
          Bounds own =
              new Bounds()
                  .include(path.points(), path.startOf(segment), path.startOf(segment) + 1)
                  .include(path.points(), path.endOf(segment), path.endOf(segment) + 1);
          if (overlap(own, window)) {
            expected.add(segment);
          }
        }
        assertThat(index.query(overlapping(window), 0, 0, new IntArray())).isEqualTo(expected);
      }
    }
  }

  private void edit(LinePath path) {
    int point = random.nextInt(path.pointCount());
    Bounds place = box(0);
    switch (random.nextInt(60)) {
      case 0 -> path.closed(!path.isClosed());
      case 1 ->
          path.type(path.type() == LineType.DISCRETE ? LineType.CONTINUOUS : LineType.DISCRETE);
      case 2, 3 -> path.insert(point, place.minX, place.minY);
      case 4, 5, 6, 7 -> path.add(place.minX, place.minY);
      case 8, 9 -> path.add(1, 1).remove(point);
      case 10, 11, 12 -> path.resize(Math.max(3, path.pointCount() - 1));
      case 13, 14, 15 -> path.set(0, place.minX, place.minY);
      default -> path.set(point, place.minX, place.minY);
    }
  }

  @Test
  void scatteredDotsAreSearchedByPlace() {
    PointList dots = new PointList();
    for (int i = 0; i < 50_000; i++) {
      dots.add(box(0).minX, box(0).minY);
    }
    int[] tests = {0};
    new SegmentIndex(dots)
        .query(
            (minX, minY, minZ, maxX, maxY, maxZ, pixels, units) -> {
              tests[0]++;
              return minX <= 300 && maxX >= 300 && minY <= 400 && maxY >= 400;
            },
            0,
            0,
            new IntArray());
    assertThat(tests[0]).isLessThan(300);
  }

  @Test
  void aLineMayHoldAPlaceOnlyNearItsSegments() {
    LinePath diagonal = new LinePath();
    for (int i = 0; i <= 100; i++) {
      diagonal.add(i, i);
    }
    SegmentIndex index = new SegmentIndex(diagonal);
    BoxFilter corner = overlapping(new Bounds().include(90, 10, 0));
    for (int i = 0; i <= 100; i++) {
      assertThat(index.mayHold(overlapping(new Bounds().include(i, i, 0)), 0, 0)).isTrue();
    }
    assertThat(index.mayHold(corner, 0, 0)).isFalse();
    diagonal.set(50, 90, 10);
    assertThat(index.mayHold(corner, 0, 0)).isTrue();
  }

  /** Accepts the boxes that overlap one, whatever their reach. The box stays live. */
  private static BoxFilter overlapping(Bounds box) {
    return (minX, minY, minZ, maxX, maxY, maxZ, pixels, units) ->
        minX <= box.maxX
            && maxX >= box.minX
            && minY <= box.maxY
            && maxY >= box.minY
            && minZ <= box.maxZ
            && maxZ >= box.minZ;
  }
}
