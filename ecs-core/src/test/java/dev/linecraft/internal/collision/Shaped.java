package dev.linecraft.internal.collision;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.region.FillRule;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.awt.ShapeReader;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A line in metres, and the outline that is kept for it. */
final class Shaped {
  final StrokeStyle style = new StrokeStyle().width(1).unit(WidthUnit.WORLD);
  final ColliderOutline outline = new ColliderOutline();
  final BodyFrame frame = new BodyFrame(new View().set(null, 400, 400), 1);
  final LinePath line;
  @Nullable FillRule fill;
  float radius;

  Shaped(LinePath line) {
    this.line = line;
    frame.set(null, Space.WORLD);
    line.points()
        .changes()
        .subscribe(line.type() == LineType.DISCRETE ? outline::pairsEdited : outline::lineEdited);
  }

  Shaped styled(Consumer<StrokeStyle> edit) {
    edit.accept(style);
    return this;
  }

  /** What a line encloses, by Java2D. */
  static Geometry inside(LinePath line, FillRule rule) {
    Path2D path =
        new Path2D.Double(rule == FillRule.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    for (int i = 0; i < line.pointCount(); i++) {
      boolean isApart = i > 0 && (line.x(i) != line.x(i - 1) || line.y(i) != line.y(i - 1));
      if (i == 0 || (line.type() == LineType.DISCRETE && i % 2 == 0 && isApart)) {
        path.moveTo(line.x(i), line.y(i));
      }
      path.lineTo(line.x(i), line.y(i));
    }
    GeometryFactory factory = new GeometryFactory();
    Geometry inside = factory.createPolygon();
    for (Object ring : ShapeReader.toCoordinates(new Area(path).getPathIterator(null))) {
      Coordinate[] corners = (Coordinate[]) ring;
      if (corners.length > 3) {
        inside =
            OverlayNGRobust.overlay(
                inside, GeometryFixer.fix(factory.createPolygon(corners)), OverlayNG.SYMDIFFERENCE);
      }
    }
    return inside;
  }

  void update() {
    outline.update(new ColliderOutline.Source(line, null, style, fill, radius), frame);
  }

  /** Brings the outline up to date. */
  List<ConvexPiece> pieces() {
    update();
    List<ConvexPiece> pieces = new ArrayList<>();
    outline.forEach(pieces::add);
    return pieces;
  }

  Geometry area() {
    pieces();
    return outline.union();
  }

  Inertia inertia() {
    outline.isDynamic = true;
    pieces();
    return outline.inertia();
  }
}
