package dev.linecraft.svgout;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Fill;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.View;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.style.Blending;
import dev.linecraft.style.Cap;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.Tip;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        stroke(line, material);
      }
    }
    if (dots != null) {
      style.materials().forEach(material -> dot(dots, material));
    }
  }

  private void fill(LinePath line, Fill fill) {
    Lens lens = new Lens(view, line.space(), figure.matrix());
    Coat coat = new Coat(figure, StrokeMaterial.ALPHA, fog, lens);
    xml.leaveOut("smooth fog across fills", coat.varies());
    Vector3 middle =
        new Bounds().include(line.points(), 0, line.pointCount()).center(new Vector3());
    xml.open("path")
        .fill(coat.apply(fill.getColor(new Color()), middle), fill.rule())
        .smooth(fill.isSmooth())
        .data();
    lens.rings(line, xml);
    xml.endData();
  }

  private void stroke(LinePath line, StrokeMaterial material) {
    Sheet sheet = new Sheet(view, line.space(), figure.matrix(), style.alignment());
    Coat coat = new Coat(figure, material, fog, sheet.lens);
    Tracer tracer = new Tracer(style, line.space(), sheet, coat);
    List<Run> runs = tracer.trace(line);
    int alpha =
        runs.stream()
            .flatMap(run -> run.vertices.stream())
            .mapToInt(vertex -> vertex.rgba() & 255)
            .max()
            .orElse(0);
    if (alpha == 0) {
      return;
    }
    List<Run> tips = tips(line, runs, tracer, coat);
    boolean once =
        style.overlap() == Overlap.ONCE
            || (style.overlap() == Overlap.AUTO
                && !style.hasSegmentColors()
                && style.gradient() == null
                && material.blending() != Blending.ADDITIVE);
    boolean isOnePath = runs.size() == 1 && tips.isEmpty() && runs.get(0).isEven();
    int groupAlpha = once && !isOnePath ? alpha : 255;
    if (groupAlpha < 255) {
      xml.open("g").set("opacity", alpha / 255f).enter();
    }
    Pen pen = new Pen(xml, style, sheet, material.border(), once, groupAlpha);
    for (Run run : runs) {
      run.extend(0, sheet.isScreen() ? style.capLength() : 0);
      pen.draw(run);
    }
    pen.lift();
    Pen tipPen = new Pen(xml, new StrokeStyle(), sheet, material.border(), true, groupAlpha);
    tips.forEach(tipPen::draw);
    tipPen.lift();
    if (groupAlpha < 255) {
      xml.leave("g");
    }
  }

  private List<Run> tips(LinePath line, List<Run> runs, Tracer tracer, Coat coat) {
    EndCap cap = style.endCap();
    List<Run> tips = new ArrayList<>();
    if (cap == null) {
      return tips;
    }
    Run first = runs.get(0);
    List<Runnable> frontTrim = new ArrayList<>();
    List<Runnable> backTrim = new ArrayList<>();
    first.reverse();
    tip(
            tracer.hasFront ? cap.frontTip() : null,
            first,
            line.pointAt((float) line.drawStartDistance(), new Vector3()),
            coat,
            frontTrim)
        .ifPresent(tips::add);
    first.reverse();
    tip(
            tracer.hasBack ? cap.backTip() : null,
            runs.get(runs.size() - 1),
            line.pointAt((float) line.drawEndDistance(), new Vector3()),
            coat,
            backTrim)
        .ifPresent(tips::add);
    backTrim.forEach(Runnable::run);
    first.reverse();
    frontTrim.forEach(Runnable::run);
    first.reverse();
    first.isClosed &= tips.isEmpty();
    return tips;
  }

  private Optional<Run> tip(
      @Nullable Tip tip, Run run, Vector3 end, Coat coat, List<Runnable> trims) {
    if (tip == null) {
      return Optional.empty();
    }
    xml.leaveOut("textures", tip.texture() != null);
    int rgba = tip.hasColor() ? coat.apply(tip.getColor(new Color()), end) : run.last().rgba();
    return Optional.ofNullable(Arrowheads.place(run, tip, coat.material.border(), rgba, trims));
  }

  private void dot(PointList dots, StrokeMaterial material) {
    Sheet sheet = new Sheet(view, dots.space(), figure.matrix(), style.alignment());
    Tracer tracer =
        new Tracer(style, dots.space(), sheet, new Coat(figure, material, fog, sheet.lens));
    StrokeStyle shape =
        style.cap() == Cap.ROUND
            ? new StrokeStyle().cap(Cap.ROUND).capVertices(style.capVertices())
            : new StrokeStyle().cap(Cap.SQUARE);
    Pen pen = new Pen(xml, shape, sheet, 0, style.overlap() == Overlap.ONCE, 255);
    for (int i = dots.drawStart(); i <= Math.min(dots.drawEnd(), dots.pointCount() - 1); i++) {
      Vertex dot = tracer.dot(dots, i);
      if (dot != null) {
        pen.draw(new Run(dot));
      }
    }
    pen.lift();
  }
}
