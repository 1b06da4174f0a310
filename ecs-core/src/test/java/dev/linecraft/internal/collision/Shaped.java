package dev.linecraft.internal.collision;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.region.FillRule;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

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
    line.points().changes().subscribe(outline::lineEdited);
  }

  Shaped styled(Consumer<StrokeStyle> edit) {
    edit.accept(style);
    return this;
  }

  /** Brings the outline up to date. */
  List<ConvexPiece> pieces() {
    outline.update(new ColliderOutline.Source(line, null, style, fill, radius), frame);
    List<ConvexPiece> pieces = new ArrayList<>();
    outline.forEach(pieces::add);
    return pieces;
  }

  Geometry area() {
    pieces();
    return outline.union();
  }

  Inertia inertia() {
    Inertia inertia = new Inertia();
    pieces().forEach(inertia::add);
    return inertia;
  }
}
