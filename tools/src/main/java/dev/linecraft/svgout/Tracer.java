package dev.linecraft.svgout;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.stroke.Centerline;
import dev.linecraft.internal.stroke.End;
import dev.linecraft.internal.stroke.Part;
import dev.linecraft.internal.stroke.SeenStroke;
import dev.linecraft.internal.stroke.StrokeWalker;
import dev.linecraft.internal.stroke.StyledLine;
import dev.linecraft.internal.stroke.TipLine;
import dev.linecraft.style.Cap;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.Tip;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks the drawn and seen part of a line or of dots in one coat, as a camera sees it. */
final class Tracer implements SeenStroke.Polygons {
  /** The pieces of a stretch whose colour or width is not linear on screen. */
  private static final int PIECES = 16;

  /** Dashes finer than a pixel are drawn in their mean colour, and at a slant, more than these. */
  private static final int MOST_LAPS = 20_000;

  final SeenStroke stroke = new SeenStroke(StrokeWalker.Sees.SHAPE_AND_COLOR, this);
  final Centerline centerline = stroke.centerline;
  final StrokeStyle style;
  final Coat coat;

  /** Those of the polygon in hand. */
  final List<Lens.Place> corners = new ArrayList<>();

  private final StrokeWalker walker = stroke.walker;
  private final Xml xml;
  private final double[] clip = new double[4];
  private final Vector3 point = new Vector3();
  private final Color color = new Color();

  /**
   * Whether the last {@link #runs} all have the style's own caps, and end where their dashes do.
   */
  boolean hasOwnCaps;

  boolean hasStems;

  /** What moves a crisp line onto the pixels. */
  private double shift;

  Tracer(StyledLine line, Coat coat, Xml xml) {
    this.coat = coat;
    this.xml = xml;
    style = line.style;
    stroke.set(line, false, coat.material.border(), coat.lens.view);
  }

  /** Puts on the line's tips that are no pictures, and returns those that show. */
  List<Tracer> placeTips() {
    EndCap cap = style.endCap();
    TipLine front = new TipLine();
    TipLine back = new TipLine();
    if (cap != null) {
      stroke.placeTips(drawable(cap.frontTip()), front, drawable(cap.backTip()), back);
    }
    return Stream.of(front, back)
        .filter(tip -> tip.isDrawn)
        .map(tip -> new Tracer(tip.line, coat, xml))
        .toList();
  }

  /** Gives a sink every stretch that is seen. */
  void walk(boolean cutsDashes, BiConsumer<End, End> sink) {
    for (int segment = walker.span.first(); segment <= walker.span.last(); segment++) {
      if (walker.enter(segment) && narrow(walker.part, cutsDashes)) {
        walker.walk(
            (start, end) -> {
              double width = 2 * (start.radius - walker.border) * centerline.pixelsAt(start.along);
              shift = style.isCrisp() && centerline.isFaceOn() ? Math.round(width) % 2 / 2.0 : 0;
              sink.accept(start, end);
              return false;
            });
      }
    }
  }

  /** The centre lines of all that is seen. */
  List<Run> runs(boolean cutsDashes) {
    List<Run> runs = new ArrayList<>();
    hasOwnCaps = true;
    hasStems = false;
    walk(
        cutsDashes,
        (start, end) -> {
          if (start.cap != null || runs.isEmpty()) {
            runs.add(new Run());
          }
          Run run = runs.get(runs.size() - 1);
          run.isClosed |= run.vertices.isEmpty() && start.cap == null;
          run.add(vertex(start));
          run.add(vertex(end));
        });
    if (runs.size() > 1 && runs.get(0).isClosed) {
      // The last runs on over the seam of a closed line.
      runs.remove(0).vertices.forEach(runs.get(runs.size() - 1)::add);
    }
    return runs;
  }

  /** The cap that SVG is to stroke with. */
  Cap cap() {
    return stroke.line.path == null && style.cap() == Cap.BUTT ? Cap.SQUARE : style.cap();
  }

  boolean isPoint() {
    return walker.part.isPoint;
  }

  /** The RGBA8888 at an end. */
  int colorAt(End end) {
    int segment = walker.part.segment;
    walker.colorAt(segment, end.along, end.fraction, color).a *= (float) walker.ink;
    return coat.apply(color, centerline.pointAt(segment, end.along, point));
  }

  /** A point ahead of a place on the segment. */
  Lens.Place place(double along, double ahead) {
    return placeOf(centerline.beside(along, ahead, 0, clip));
  }

  @Override
  public void add(double[] corner) {
    corners.add(placeOf(corner));
  }

  @Override
  public boolean close() {
    coat.lens.patch(corners, xml);
    corners.clear();
    return false;
  }

  private @Nullable Tip drawable(@Nullable Tip tip) {
    boolean isPicture = tip != null && tip.texture() != null;
    xml.leaveOut("textures", isPicture);
    return isPicture ? null : tip;
  }

  /** Cuts a part down to what is seen, and sets how finely it is walked. */
  private boolean narrow(Part part, boolean cutsDashes) {
    Lens.Place a = place(0, 0);
    Lens.Place b = place(1, 0);
    // A flat ribbon may show where its middle does not, so it is clipped as polygons.
    if (centerline.isFaceOn() && !Lens.clip(a, b, part)) {
      return false;
    }
    Lens lens = coat.lens;
    Lens.Place from = a.toward(b, part.from);
    Lens.Place to = a.toward(b, part.to);
    double pixels = Math.hypot(lens.x(from) - lens.x(to), lens.y(from) - lens.y(to));
    walker.mostLaps = !cutsDashes ? 0 : centerline.isFaceOn() ? Math.max(1, pixels) : MOST_LAPS;

    boolean recedes = Math.abs(a.w() - b.w()) > 0.05 * Math.abs(a.w()) && !walker.isEven;
    int colors = (style.isSmoothColor() ? 1 : 0) + (style.gradient() == null ? 0 : 1);
    boolean edgesBend = style.widthCurve() != null && (recedes || style.isSmoothWidth());
    boolean isShort = a.isSeen() && b.isSeen() && pixels < PIECES;
    walker.steps =
        !isShort && (coat.varies() || edgesBend || colors > (recedes ? 0 : 1)) ? PIECES : 1;
    return true;
  }

  private Run.Vertex vertex(End end) {
    double stem = stroke.stemOf(end);
    hasOwnCaps &= end.cap == null || end.cap == cap();
    hasStems |= stem > 0;
    Lens.Place place = place(end.along, end.way * stem);
    double scale = centerline.pixelsAt(end.along);
    LinePath path = stroke.line.path;
    boolean isDashed = style.dashes() != null && path != null && path.segmentCount() > 0;
    return new Run.Vertex(
        coat.lens.x(place),
        coat.lens.y(place),
        (float) (end.radius * scale),
        (float) scale,
        isDashed ? centerline.distanceAt(walker.part.segment, end.along) : 0,
        colorAt(end));
  }

  /** From the centerline's pixels, which count from the corner, to those of a lens. */
  private Lens.Place placeOf(double[] at) {
    View view = coat.lens.view;
    return new Lens.Place(
        at[0] + (shift - view.width() / 2) * at[3],
        at[1] + (shift - view.height() / 2) * at[3],
        at[2],
        at[3]);
  }
}
