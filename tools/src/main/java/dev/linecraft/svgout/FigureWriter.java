package dev.linecraft.svgout;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Fill;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.stroke.StyledLine;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.style.Blending;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one figure as one camera sees it: its fill, over that its line, and over that its dots.
 */
final class FigureWriter {
  private final Figure figure;
  private final StrokeStyle style;
  private final View view;
  private final FogSettings fog;
  private final Xml xml;

  FigureWriter(Figure figure, View view, FogSettings fog, Xml xml) {
    this.figure = figure;
    this.view = view;
    this.fog = fog;
    this.xml = xml;
    style = figure.style();
  }

  void write() {
    LinePath line = figure.line();
    PointList dots = figure.dots();
    Fill fill = figure.fill();
    xml.leaveOut(
        "depth (later lines cover earlier ones)", figure.placement().depth() == Depth.SCENE);
    if (line != null && fill != null && line.pointCount() > 2) {
      fill(line, fill);
    }
    if (style.greatestWidth() == 0) {
      return;
    }
    xml.leaveOut("lighting", figure.isLit());
    xml.leaveOut("textures", style.texture() != null);
    for (StrokeMaterial material : style.materials()) {
      xml.leaveOut("shaders", material.shader() != null);
      xml.leaveOut("glow", material.glow() > 0);
      xml.leaveOut("additive blending", material.blending() == Blending.ADDITIVE);
      if (line != null) {
        stroke(line.points(), line, material);
      }
    }
    if (dots != null) {
      style.materials().forEach(material -> stroke(dots, null, material));
    }
  }

  private void fill(LinePath line, Fill fill) {
    Lens lens = new Lens(view, line.space(), figure.matrix());
    Coat coat = new Coat(figure, StrokeMaterial.ALPHA, fog, lens);
    xml.leaveOut("smooth fog across fills", coat.varies());
    Vector3 middle =
        new Bounds().include(line.points(), 0, line.pointCount()).center(new Vector3());
    xml.open("path")
        .fill(coat.apply(fill.getColor(new Color()), figure.matrix().applyTo(middle)), fill.rule())
        .smooth(fill.isSmooth())
        .data();
    lens.rings(line, xml);
    xml.endData();
  }

  /** Writes a path, or some dots if there is no path. */
  private void stroke(PointList points, @Nullable LinePath path, StrokeMaterial material) {
    StyledLine line = new StyledLine(points, path, style);
    line.matrix.set(figure.matrix());
    Lens lens = new Lens(view, points.space(), line.matrix);
    Tracer tracer = new Tracer(line, new Coat(figure, material, fog, lens), xml);
    List<Tracer> tips = tracer.placeTips();
    List<Run> runs = tracer.runs(false);
    int alpha =
        Stream.concat(runs.stream(), tips.stream().flatMap(tip -> tip.runs(false).stream()))
            .flatMap(run -> run.vertices.stream())
            .mapToInt(vertex -> vertex.rgba() & 255)
            .max()
            .orElse(0);
    if (alpha == 0) {
      return;
    }
    boolean once =
        style.overlap() == Overlap.ONCE
            || (style.overlap() == Overlap.AUTO
                && path != null
                && !style.hasSegmentColors()
                && style.gradient() == null
                && material.blending() != Blending.ADDITIVE);
    boolean isOnePath = runs.size() == 1 && tips.isEmpty() && runs.get(0).isEven();
    int groupAlpha = once && !isOnePath ? alpha : 255;
    if (groupAlpha < 255) {
      xml.open("g").set("opacity", alpha / 255f).enter();
    }
    new Pen(xml, lens, once, groupAlpha).draw(tracer, runs);
    tips.forEach(tip -> new Pen(xml, lens, true, groupAlpha).draw(tip, tip.runs(false)));
    if (groupAlpha < 255) {
      xml.leave("g");
    }
  }
}
