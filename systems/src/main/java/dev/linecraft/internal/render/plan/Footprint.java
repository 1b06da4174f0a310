package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.render.geometry.Coat;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.FillShape;
import dev.linecraft.internal.render.geometry.Framing;
import dev.linecraft.internal.render.geometry.Place;
import dev.linecraft.internal.render.geometry.Tips;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.render.model.Section;
import dev.linecraft.internal.tessellation.FillMesh;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.Join;

/**
 * The pixels of the viewport that a shape can touch: one box round it, and for a large shape
 * smaller boxes that leave out most of what is empty.
 */
final class Footprint {
  /** A box of up to this many pixels is not worth cutting up. */
  private static final int SMALL = 96 * 96;

  private static final int LEAST_CELL = 16;

  /** A section that spans no more pixels than this counts as its bounds. */
  private static final float TINY = 48;

  /** In perspective, the breadth of a flat line can look up to about this many times wider. */
  private static final float FLAT_GROWTH = 3;

  /** The box round it all, within the visible part of the viewport. */
  final Place box = new Place();

  /** Both ends of each stroke of ink, and the pixels that it reaches round them. */
  private final FloatArray strokes = new FloatArray();

  private final Bounds area = new Bounds();
  private final Bounds corners = new Bounds();
  private final Bounds world = new Bounds();
  private final Occupancy cells = new Occupancy();
  private final IntArray boxes = new IntArray();
  private final Affine3 matrix = new Affine3();
  private final Vector3 from = new Vector3();
  private final Vector3 to = new Vector3();
  private Framing framing = new Framing();
  private Projection projection = framing.view.projection(Space.WORLD);

  /** The ink's reach: some real pixels, and some more that shrink with depth. */
  private float pixels;

  private float units;
  private boolean isUnbounded;
  private boolean isSolid;
  private float cellWidth;
  private float cellHeight;

  /** Becomes that of a coat and its tips. */
  Footprint of(Coat coat, Framing seenIn) {
    begin(seenIn, false);
    add(coat);
    Tips tips = coat.patterning == null ? null : coat.patterning.tips;
    for (int i = 0; tips != null && i < tips.shown.size; i++) {
      add(tips.shown.get(i));
    }
    return end();
  }

  /** Becomes that of a fill. */
  Footprint of(FillShape fill, Framing seenIn) {
    begin(seenIn, true);
    look(fill.item, 1, 0);
    FillMesh mesh = fill.mesh();
    IntArray triangles = mesh.triangles();
    if (triangles.notEmpty() && !addIfTiny(fill.item.ownBounds())) {
      for (int i = 0; i < triangles.size && !isUnbounded; i++) {
        mesh.point(triangles.get(i), from);
        mesh.point(triangles.get(i % 3 == 2 ? i - 2 : i + 1), to);
        addStroke();
      }
    }
    return end();
  }

  /** Becomes the box round an item's bounds and its reach, which is quicker to find. */
  Footprint round(Item item, Framing seenIn) {
    begin(seenIn, true);
    look(item, item.pixelReach, item.worldReach);
    widenIfFlat(item instanceof LineItem line && line.style.alignment() == Alignment.FLAT);
    area.include(project(item.ownBounds()));
    return end();
  }

  /** Boxes that do not overlap and cover it, each as its least x and y and then its greatest. */
  IntArray boxes() {
    boxes.clear();
    int width = box.right - box.left;
    int height = box.top - box.bottom;
    if (isUnbounded || width * height <= SMALL) {
      boxes.add(box.left, box.bottom, box.right, box.top);
      return boxes;
    }
    int columnWidth = Math.max(LEAST_CELL, (width + Occupancy.CELLS - 1) / Occupancy.CELLS);
    int rowHeight = Math.max(LEAST_CELL, (height + Occupancy.CELLS - 1) / Occupancy.CELLS);
    cellWidth = columnWidth;
    cellHeight = rowHeight;
    cells.clear();
    for (int i = 0; i < strokes.size; i += 5) {
      mark(strokes.items, i);
    }
    for (int row = 0; row * rowHeight < height; row++) {
      long taken = cells.rows[row];
      while (taken != 0) {
        int first = Long.numberOfTrailingZeros(taken);
        int end = first + Long.numberOfTrailingZeros(~(taken >>> first));
        taken &= ~Occupancy.columns(first, end - 1);
        boxes.add(
            box.left + first * columnWidth,
            box.bottom + row * rowHeight,
            Math.min(box.right, box.left + end * columnWidth),
            Math.min(box.top, box.bottom + (row + 1) * rowHeight));
      }
    }
    return boxes;
  }

  private void begin(Framing seenIn, boolean solid) {
    framing = seenIn;
    isSolid = solid;
    isUnbounded = false;
    strokes.clear();
    area.clear();
  }

  private void look(Item item, float logicalPixels, float worldUnits) {
    projection = framing.projectionOf(item);
    matrix.set(item.matrix());
    pixels = logicalPixels * framing.pixelScale;
    units = worldUnits * projection.pixelsPerUnit() * framing.pixelScale;
  }

  private void widenIfFlat(boolean isFlat) {
    if (isFlat && projection.isPerspective()) {
      pixels *= FLAT_GROWTH;
      units *= FLAT_GROWTH;
    }
  }

  private void add(Coat coat) {
    LineItem line = coat.line;
    // A hairline is drawn a pixel wide, miters and all, and a crisp one is shifted.
    float always = 1.5f + (coat.join == Join.MITER ? coat.miterLimit : 0) + line.style.capLength();
    look(
        line,
        always + (coat.isInWorldUnits ? 0 : coat.reach()),
        coat.isInWorldUnits ? coat.reach() : 0);
    widenIfFlat((coat.needs & Feature.FLAT) != 0);
    for (int i = 0; i < line.sections.size && !isUnbounded; i++) {
      Section section = line.sections.items[i];
      boolean isSeen =
          line.sections.size == 1
              || projection.sees(
                  world.set(section.bounds, matrix),
                  line.pixelReach,
                  line.worldReach + line.rounding);
      if (isSeen && !(section.segments > 16 && addIfTiny(section.bounds))) {
        add(line, section);
      }
    }
  }

  private void add(LineItem line, Section section) {
    LinePath path = section.segments == 0 ? null : line.path;
    for (int i = section.from; i < section.from + Math.max(1, section.segments); i++) {
      line.points.point(path == null ? i : path.startOf(i), from);
      line.points.point(path == null ? i : path.endOf(i), to);
      addStroke();
    }
  }

  private boolean addIfTiny(Bounds own) {
    boolean wasUnbounded = isUnbounded;
    Bounds seen = project(own);
    float half = Math.max(seen.maxX - seen.minX, seen.maxY - seen.minY) / 2;
    boolean isTiny = !isUnbounded && 2 * (half - pixels) <= TINY;
    isUnbounded = wasUnbounded;
    if (isTiny) {
      seen.center(from);
      strokes.add(from.x, from.y, from.x, from.y);
      strokes.add(half);
      area.include(seen);
    }
    return isTiny;
  }

  /** The box on screen round a box of the item and the ink's reach. */
  private Bounds project(Bounds own) {
    corners.clear();
    for (int i = 0; i < (own.minZ == own.maxZ ? 4 : 8); i++) {
      from.set(
          i % 2 == 0 ? own.minX : own.maxX,
          i % 4 < 2 ? own.minY : own.maxY,
          i < 4 ? own.minZ : own.maxZ);
      include(corners, from, project(from));
    }
    return corners;
  }

  /** Adds the stroke between the two points in hand. */
  private void addStroke() {
    float reach = Math.max(project(from), project(to));
    strokes.add(from.x, from.y, to.x, to.y);
    strokes.add(reach);
    include(area, from, reach);
    include(area, to, reach);
  }

  /** Turns a point into real pixels, and returns how far ink reaches round it. */
  private float project(Vector3 point) {
    float w = projection.project(matrix, point);
    point.scl(framing.pixelScale);
    isUnbounded |= w == 0 || !(Math.abs(point.x) + Math.abs(point.y) < 1e7f);
    return pixels + units / w;
  }

  private static void include(Bounds out, Vector3 point, float reach) {
    out.include(point.x - reach, point.y - reach, 0).include(point.x + reach, point.y + reach, 0);
  }

  private Footprint end() {
    Place visible = framing.visible;
    if (isUnbounded) {
      box.bound(visible.left, visible.bottom, visible.right, visible.top);
    } else {
      box.bound(
          (int) Math.max(visible.left, area.minX),
          (int) Math.max(visible.bottom, area.minY),
          (int) Math.min(visible.right, area.maxX + 1),
          (int) Math.min(visible.top, area.maxY + 1));
    }
    return this;
  }

  /** Takes the cells of a stroke, row by row. A solid shape takes all between its strokes too. */
  private void mark(float[] values, int at) {
    float x = values[at] - box.left;
    float y = values[at + 1] - box.bottom;
    float alongX = values[at + 2] - values[at];
    float alongY = values[at + 3] - values[at + 1];
    float reach = values[at + 4] + 1;
    float low = Math.min(y, y + alongY) - reach;
    float high = Math.max(y, y + alongY) + reach;
    int width = box.right - box.left;
    if (high < 0 || low > box.top - box.bottom) {
      return;
    }
    for (int row = Occupancy.cellOf(low, cellHeight);
        row <= Occupancy.cellOf(high, cellHeight);
        row++) {
      float first = alongY == 0 ? 0 : (row * cellHeight - reach - y) / alongY;
      float last = alongY == 0 ? 1 : ((row + 1) * cellHeight + reach - y) / alongY;
      first = x + alongX * MathUtils.clamp(first, 0f, 1f);
      last = x + alongX * MathUtils.clamp(last, 0f, 1f);
      float left = Math.min(first, last) - reach;
      float right = Math.max(first, last) + reach;
      if (isSolid || (right >= 0 && left < width)) {
        long taken =
            cells.rows[row]
                | Occupancy.columns(
                    Occupancy.cellOf(Math.min(left, width - 1), cellWidth),
                    Occupancy.cellOf(Math.min(right, width - 1), cellWidth));
        int lastTaken = Occupancy.CELLS - 1 - Long.numberOfLeadingZeros(taken);
        cells.rows[row] =
            isSolid ? Occupancy.columns(Long.numberOfTrailingZeros(taken), lastTaken) : taken;
      }
    }
  }
}
