package dev.linecraft.svgout;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Fill;
import dev.linecraft.format.Limits;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.scene.Scene;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes figures from above with their own coordinates, each line as one path. */
final class Plan {
  private final List<Figure> figures;
  private final Xml xml;
  private final Vector3 point = new Vector3();
  private final Color color = new Color();

  Plan(List<Figure> figures, Xml xml) {
    this.figures = figures;
    this.xml = xml;
  }

  void write(Scene scene) {
    Bounds box = new Bounds();
    for (Figure figure : figures) {
      include(box, figure.line(), figure);
      include(box, figure.dots(), figure);
    }
    xml.leaveOut("z", !box.isEmpty() && (box.minZ != 0 || box.maxZ != 0));
    // A reader counts from the page's corner, so the page cannot move to where the points are.
    boolean fits = scene.camera == null && box.maxX <= scene.width && box.maxY <= scene.height;
    int width = fits ? scene.width : side(box.maxX);
    int height = fits ? scene.height : side(box.maxY);
    xml.begin(width, height);
    figures.forEach(this::write);
    xml.leaveOut(
        "a page that shows every point (they keep their coordinates; render draws a framed picture)",
        box.minX < 0 || box.minY < 0 || box.maxX > width || box.maxY > height);
  }

  private static int side(float reach) {
    return (int) Math.max(1, Math.min(Limits.PICTURE_SIDE, Math.ceil(1.02 * reach)));
  }

  private void include(Bounds box, @Nullable EditablePoints<?> points, Figure figure) {
    for (int i = 0; points != null && i < points.pointCount(); i++) {
      figure.matrix().applyTo(points.point(i, point));
      box.include(point.x, point.y, point.z);
    }
  }

  private void write(Figure figure) {
    StrokeStyle style = figure.style();
    LinePath line = figure.line();
    PointList dots = figure.dots();
    xml.leaveOut(
        "colours and widths that vary",
        style.hasSegmentColors()
            || style.hasSegmentWidths()
            || style.gradient() != null
            || style.widthCurve() != null);
    xml.leaveOut("end caps", style.endCap() != null);
    xml.leaveOut("textures", style.texture() != null);
    xml.leaveOut(
        "materials", figure.isLit() || !style.materials().equals(List.of(StrokeMaterial.ALPHA)));
    xml.leaveOut("masks", figure.placement().mask() != null);
    xml.open("g");
    if (!figure.placement().isActive()) {
      xml.set("display", "none");
    }
    xml.enter().title(figure.name());
    int ink = Figure.pack(style.getColor(color), figure.placement().opacity());
    if (line != null && line.segmentCount() > 0) {
      write(figure, line, ink);
    }
    xml.leaveOut("lines of one point", line != null && line.pointCount() == 1);
    if (dots != null && dots.pointCount() > 0) {
      xml.open("path")
          .stroke(
              ink,
              style.width(),
              new StrokeStyle().cap(style.cap() == Cap.ROUND ? Cap.ROUND : Cap.SQUARE))
          .data();
      for (int i = 0; i < dots.pointCount(); i++) {
        add(true, figure, dots, i);
        xml.closePath();
      }
      xml.endData();
    }
    xml.leave("g");
  }

  private void write(Figure figure, LinePath line, int ink) {
    StrokeStyle style = figure.style();
    Fill fill = figure.fill();
    Dashes dashes = style.dashes();
    xml.leaveOut("draw ranges", line.hasDrawRange());
    xml.open("path").stroke(ink, style.width(), style);
    if (fill != null) {
      xml.fill(Figure.pack(fill.getColor(color), figure.placement().opacity()), fill.rule());
      // The attribute would harden the stroke as well, which is in the same path.
      boolean isStroked = style.width() > 0;
      xml.leaveOut("hard edges of fills under strokes", !fill.isSmooth() && isStroked);
      xml.smooth(fill.isSmooth() || isStroked);
    }
    if (dashes != null) {
      xml.dashes(dashes, style.dashOffset(), 1);
    }
    xml.data();
    boolean isDiscrete = line.type() == LineType.DISCRETE;
    Vector3 end = new Vector3();
    if (isDiscrete) {
      for (int i = 0; i < 2 * line.segmentCount(); i += 2) {
        if (i == 0 || !line.point(i, point).equals(end)) {
          add(true, figure, line, i);
        }
        add(false, figure, line, i + 1);
        line.point(i + 1, end);
      }
    } else {
      for (int i = 0; i < line.pointCount(); i++) {
        add(i == 0, figure, line, i);
      }
      if (line.isClosed()) {
        xml.closePath();
      }
    }
    xml.endData();
  }

  private void add(boolean isFirst, Figure figure, EditablePoints<?> points, int index) {
    figure.matrix().applyTo(points.point(index, point));
    xml.point(isFirst, point.x, point.y);
  }
}
