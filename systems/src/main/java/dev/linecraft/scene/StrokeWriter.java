package dev.linecraft.scene;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.style.Blending;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.WidthCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes how an entity's line and dots look. */
final class StrokeWriter {
  private final StrokeStyle plain = new StrokeStyle();
  private final StrokeStyle style;
  private final SceneOutput out;

  private StrokeWriter(StrokeStyle style, SceneOutput out) {
    this.style = style;
    this.out = out;
  }

  static void write(Stroke stroke, SceneOutput out) {
    StrokeWriter writer = new StrokeWriter(stroke.style(), out);
    writer.widths();
    writer.colors();
    writer.outline();
    writer.pattern();
  }

  static List<Object> curve(WidthCurve curve) {
    return stops(curve.stopCount(), curve::fraction, curve::value);
  }

  private void widths() {
    WidthCurve curve = style.widthCurve();
    out.put("width", style.width(), plain.width()).put("unit", style.unit(), plain.unit());
    if (style.hasSegmentWidths()) {
      segments("width", "segmentWidths", i -> style.hasOwnWidth(i) ? style.widthOf(i) : null);
    }
    out.put("smoothWidth", style.isSmoothWidth(), false)
        .put("widthCurve", curve == null ? null : curve(curve))
        .put("alignment", style.alignment(), plain.alignment())
        .put("curveSpan", style.curveSpan(), plain.curveSpan())
        .put("crisp", style.isCrisp(), false);
  }

  private void colors() {
    ColorGradient gradient = style.gradient();
    out.put("color", style.getColor(new Color()), Color.WHITE);
    if (style.hasSegmentColors()) {
      segments(
          "color",
          "segmentColors",
          i -> style.hasOwnColor(i) ? style.colorOf(i, new Color()) : null);
    }
    out.put("smoothColor", style.isSmoothColor(), false);
    if (gradient != null) {
      out.put(
          "gradient",
          stops(gradient.stopCount(), gradient::fraction, i -> gradient.getColor(i, new Color())));
    }
    if (!style.materials().equals(plain.materials())) {
      out.put(
          "materials", style.materials().stream().map(this::material).collect(Collectors.toList()));
    }
    out.put("overlap", style.overlap(), plain.overlap());
  }

  private void outline() {
    EndCap endCap = style.endCap();
    out.put("cornerVertices", style.cornerVertices(), 0)
        .put("join", style.join(), style.cornerVertices() > 0 ? Join.ROUND : plain.join())
        .put("miterLimit", style.miterLimit(), plain.miterLimit())
        .put("maxWeldDistance", style.maxWeldDistance(), plain.maxWeldDistance())
        .put("capVertices", style.capVertices(), 0)
        .put("cap", style.cap(), style.capVertices() > 0 ? Cap.ROUND : plain.cap())
        .put("capLength", style.capLength(), 0)
        .put("endCap", endCap == null ? null : out.writer.shared.endCap(endCap, out));
  }

  private void pattern() {
    Dashes dashes = style.dashes();
    StrokeTexture texture = style.texture();
    out.put("dash", dashes == null ? null : dashes.lengths())
        .put("dashOffset", style.dashOffset(), 0)
        .put("texture", texture == null ? null : AssetPaths.texture(texture, out))
        .put("textureMode", style.textureMode(), plain.textureMode())
        .put("textureScale", style.textureScale(), 1)
        .put("textureOffset", style.textureOffset(), 0);
  }

  /** Writes a list if every segment has a value, and otherwise the runs of equal values. */
  private void segments(String key, String rangesKey, IntFunction<@Nullable Object> valueAt) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0, count = segmentCount(); i < count; i++) {
      values.add(valueAt.apply(i));
    }
    if (!values.isEmpty() && !values.contains(null)) {
      out.put(key + "s", values);
      return;
    }
    List<SceneOutput> runs = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= values.size(); to++) {
      if (to == values.size() || !SceneOutput.isSame(values.get(from), values.get(to))) {
        if (values.get(from) != null) {
          runs.add(out.object().put("from", from).put("to", to).put(key, values.get(from)));
        }
        from = to;
      }
    }
    out.put(rangesKey, runs, Collections.emptyList());
  }

  private int segmentCount() {
    Line line = out.entity().getComponent(Line.class);
    Points dots = out.entity().getComponent(Points.class);
    if (line == null && dots == null) {
      throw new IllegalArgumentException(
          "it has values for segments, and the entity has no line or points");
    }
    if (line != null && out.writer.saves(out.entity(), line)) {
      return line.segmentCount();
    }
    return dots != null && out.writer.saves(out.entity(), dots) ? dots.pointCount() : 0;
  }

  private SceneOutput material(StrokeMaterial material) {
    StrokeShader shader = material.shader();
    return out.object()
        .put("blending", material.blending(), Blending.ALPHA)
        .put("color", material.hasColor() ? material.getColor(new Color()) : null)
        .put("opacity", material.opacity(), 1)
        .put("border", material.border(), 0)
        .put("glow", material.glow(), 0)
        .put("shader", shader == null ? null : AssetPaths.shader(shader, out.object()));
  }

  /** Plain values if they are evenly spread, and otherwise pairs. */
  private static List<Object> stops(
      int count, IntFunction<Float> fractionAt, IntFunction<Object> valueAt) {
    WidthCurve even = WidthCurve.of(new float[count]);
    List<Object> values = new ArrayList<>();
    List<Object> pairs = new ArrayList<>();
    boolean isEven = true;
    for (int i = 0; i < count; i++) {
      Object value = valueAt.apply(i);
      values.add(value);
      pairs.add(Arrays.asList(fractionAt.apply(i), value));
      // A colour of four numbers would be taken for a pair.
      isEven &= fractionAt.apply(i) == even.fraction(i) && !(JsonText.plain(value) instanceof List);
    }
    return isEven ? values : pairs;
  }
}
