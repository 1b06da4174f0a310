package dev.linecraft.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.GridPoint2;
import dev.linecraft.LineBuilder;
import dev.linecraft.internal.Require;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.Cap;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.Join;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.TextureMode;
import dev.linecraft.style.WidthUnit;
import java.util.ArrayList;
import java.util.List;

/** Reads the key that says how an entity's line and dots look. */
final class StrokeKeys {
  private final StrokeStyle style = new StrokeStyle();
  private final List<PerInstance<StrokeMaterial>> materials = new ArrayList<>();
  private final SceneAssets assets;
  private final int segments;

  private StrokeKeys(SceneAssets assets, int segments) {
    this.assets = assets;
    this.segments = segments;
  }

  /** Reads a stroke, once the entity's line and dots have been read. */
  static void stroke(SceneValue object, EntityDraft draft, SceneAssets assets) {
    int dots = draft.points == null ? 0 : draft.points.pointCount();
    StrokeKeys keys = new StrokeKeys(assets, draft.line == null ? dots : draft.line.segmentCount());
    SceneFields fields = object.fields();
    keys.widths(fields);
    keys.colors(fields);
    keys.outline(fields);
    keys.pattern(fields);
    fields.read();
    draft.parts.add(keys::addTo);
  }

  private void addTo(LineBuilder entity, SceneInstance instance) {
    entity.style(style);
    if (!materials.isEmpty()) {
      entity.materials(
          materials.stream().map(each -> each.of(instance)).toArray(StrokeMaterial[]::new));
    }
  }

  private void widths(SceneFields fields) {
    fields
        .on("width", value -> style.width(value.number()))
        .on("unit", value -> style.unit(value.choice(WidthUnit.class)))
        .on("widths", value -> style.widths(value.numbers()).requireFit(segments))
        .on(
            "segmentWidths",
            value ->
                ranges(
                    value,
                    "width",
                    (from, to, width) -> style.segmentWidths(from, to, width.number())))
        .on("smoothWidth", value -> style.smoothWidth(value.bool()))
        .on("widthCurve", value -> style.widthCurve(StopKeys.curve(value)))
        .on("alignment", value -> style.alignment(value.choice(Alignment.class)))
        .on("curveSpan", value -> style.curveSpan(value.choice(CurveSpan.class)))
        .on("crisp", value -> style.crisp(value.bool()));
  }

  private void colors(SceneFields fields) {
    fields
        .on("color", value -> style.color(value.color()))
        .on(
            "colors",
            value ->
                style
                    .colors(value.items().stream().map(SceneValue::color).toArray(Color[]::new))
                    .requireFit(segments))
        .on(
            "segmentColors",
            value ->
                ranges(
                    value,
                    "color",
                    (from, to, color) -> style.segmentColors(from, to, color.color())))
        .on("smoothColor", value -> style.smoothColor(value.bool()))
        .on("gradient", value -> style.gradient(StopKeys.gradient(value)))
        .on("materials", value -> materials.addAll(MaterialKeys.materials(value, assets)))
        .on("overlap", value -> style.overlap(value.choice(Overlap.class)));
  }

  private void outline(SceneFields fields) {
    // Vertices make a join or a cap round, so they come first and the file has the last word.
    fields
        .on("cornerVertices", value -> style.cornerVertices(value.integer()))
        .on("join", value -> style.join(value.choice(Join.class)))
        .on("miterLimit", value -> style.miterLimit(value.number()))
        .on("maxWeldDistance", value -> style.maxWeldDistance(value.number()))
        .on("capVertices", value -> style.capVertices(value.integer()))
        .on("cap", value -> style.cap(value.choice(Cap.class)))
        .on("capLength", value -> style.capLength(value.number()))
        .on(
            "endCap",
            value ->
                style.endCap(
                    value.isObject()
                        ? EndCapKeys.endCap(value, assets)
                        : assets.endCaps.get(value.text())));
  }

  private void pattern(SceneFields fields) {
    fields
        .on(
            "dash",
            value -> style.dash(value.isNumber() ? new float[] {value.number()} : value.numbers()))
        .on("dashOffset", value -> style.dashOffset(value.number()))
        .on("texture", value -> style.texture(assets.texture(value)))
        .on("textureMode", value -> style.textureMode(value.choice(TextureMode.class)))
        .on("textureScale", value -> style.textureScale(value.number()))
        .on("textureOffset", value -> style.textureOffset(value.number()));
  }

  private void ranges(SceneValue list, String key, RangeSetter setter) {
    for (SceneValue item : list.items()) {
      GridPoint2 range = new GridPoint2(0, segments);
      SceneFields fields = item.fields();
      fields
          .either("segment", "from")
          .either("segment", "to")
          .on(
              "segment",
              value ->
                  range.set(
                      Require.index("segment", value.integer(), segments), value.integer() + 1))
          .on("from", value -> range.x = Require.atLeast("the first segment", value.integer(), 0))
          .on("to", value -> range.y = Require.atLeast("the end of the range", value.integer(), 0))
          .on(
              key,
              value ->
                  item.checked(
                      () -> {
                        Require.range("segment", range.x, range.y - range.x, segments);
                        return setter.set(range.x, range.y, value);
                      }))
          .read();
      if (!fields.has(key)) {
        throw item.fault("it has no \"" + key + "\"; give the range one");
      }
    }
  }

  /** Gives a value to the segments from one up to, but not including, another. */
  private interface RangeSetter {
    StrokeStyle set(int from, int to, SceneValue value);
  }
}
