package dev.linecraft.puzzle;

import com.artemis.BaseSystem;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.Lines;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps an entity with a collider for each line of a {@link Drawing}, and holds that to the level's
 * ink.
 */
final class InkSystem extends BaseSystem {
  private static final float SHORTEST = 4;

  private final Drawing drawing;
  private final IntArray entities = new IntArray();

  @Wire private Lines lines;
  @Wire private RulesSystem rules;
  private List<Drawing.Mark> shown = List.of();

  InkSystem(Drawing drawing) {
    this.drawing = drawing;
  }

  float left() {
    return Math.max(0, rules.level.ink - drawing.length());
  }

  /** Adds as much of a line as there is ink for. */
  void add(InkKind ink, LinePath path) {
    LinePath paid =
        path.length() > left()
            ? path.copy().drawFraction(0, left() / path.length()).drawnPart()
            : path.copy();
    if (paid.length() >= SHORTEST && ink.isAllowedIn(rules.level)) {
      drawing.set(
          Stream.concat(drawing.marks().stream(), Stream.of(new Drawing.Mark(ink, paid))).toList());
    }
  }

  /** Erases the lines of some entities, and gives their ink back. */
  void erase(IntPredicate entity) {
    List<Drawing.Mark> kept =
        IntStream.range(0, entities.size)
            .filter(i -> !entity.test(entities.get(i)))
            .mapToObj(shown::get)
            .toList();
    if (kept.size() < shown.size()) {
      drawing.set(kept);
    }
  }

  /** Takes in where the entities have been dragged to. */
  void keepMoves() {
    drawing.set(
        IntStream.range(0, entities.size)
            .mapToObj(
                i ->
                    new Drawing.Mark(
                        shown.get(i).ink(),
                        shown
                            .get(i)
                            .path()
                            .copy()
                            .transform(
                                lines.transform(entities.get(i)).getWorldMatrix(new Affine3()))))
            .toList());
  }

  @Override
  protected void processSystem() {
    if (shown.equals(drawing.marks())) {
      return;
    }
    while (entities.notEmpty()) {
      world.delete(entities.pop());
    }
    shown = drawing.marks();
    for (Drawing.Mark mark : shown) {
      entities.add(mark.ink().paint(lines.create(mark.path())).selectable().id());
    }
  }
}
