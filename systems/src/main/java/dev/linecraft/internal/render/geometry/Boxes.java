package dev.linecraft.internal.render.geometry;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.tessellation.Records;
import org.jspecify.annotations.Nullable;

/** The boxes of the viewport in which a shape is drawn from its place in the atlas, in one plan. */
public final class Boxes extends Block {
  /** The least x and y of each of the plan's boxes, and then the greatest. */
  private final IntArray sides;

  private int from;
  private int to;

  private final VertexSpace vertices;
  private @Nullable Shape shape;
  private Place place;

  /** Makes a block with none of some boxes yet. */
  public Boxes(IntArray sides, Shape shape, Place place) {
    this.sides = sides;
    vertices = shape.store.vertices;
    this.shape = shape;
    this.place = place;
  }

  /** Takes a shape, and adds a copy of its boxes to the others. */
  public Boxes set(Shape newShape, Place newPlace, IntArray newSides) {
    shape = newShape;
    place = newPlace;
    from = sides.size;
    sides.addAll(newSides);
    to = sides.size;
    int count = 2 * weight() + 1;
    // It serves another shape in the next plan, so it keeps the room that it has.
    vertices.reserve(this, count > capacity ? 2 * count : capacity);
    changed();
    return this;
  }

  /** Gives its records back. */
  public void release() {
    vertices.free(this);
  }

  /** Lets go of its shape, until it is set again. */
  public void forget() {
    shape = null;
  }

  @Override
  public Shape shape() {
    return requireNonNull(shape);
  }

  /** A box is two records, its corners. Their z are the step to the atlas. */
  @Override
  public void write(Records out) {
    out.clear(2 * weight() + 1);
    out.add(0, 0, 0, 0);
    for (int i = from; i < to; i += 4) {
      out.add(sides.get(i), sides.get(i + 1), place.stepX, Records.BOX + place.channel);
      out.add(sides.get(i + 2), sides.get(i + 3), place.stepY, 0);
    }
  }

  @Override
  public int weight() {
    return (to - from) / 4;
  }

  @Override
  public boolean usesQuads(Linking linking) {
    return true;
  }

  @Override
  public int indexCount(Linking linking) {
    return 6 * weight();
  }

  @Override
  public int indexKey(Linking linking) {
    return Piece.quadsKey(2);
  }

  @Override
  public void link(Linking linking, int half, IntArray out) {
    linkQuads(weight(), 2, half, out);
  }
}
