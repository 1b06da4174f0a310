package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.Projection;
import dev.linecraft.internal.tessellation.Records;
import dev.linecraft.placement.Layers;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Culls lines and fills, and sorts those in view into a plan's passes. */
final class Planner {
  private final LineSet lines;
  private final RenderStats stats;
  private final Ribbons ribbons;
  private final PiecePlanner pieces;
  private final Records records = new Records();
  private final Bounds area = new Bounds();
  private final Vector3 corner = new Vector3();

  private final Consumer<Retained<?>> visitor = this::visit;
  private @Nullable Plan filling;

  Planner(LineSet lines, RenderStats stats) {
    this.lines = lines;
    this.stats = stats;
    PieceWriter writer = new PieceWriter(lines, stats);
    ribbons = new Ribbons(writer);
    pieces = new PiecePlanner(ribbons, writer);
  }

  void fill(Plan plan) {
    filling = plan;
    plan.begin();
    plan.segmentsCulled = lines.segmentsIn(plan.layers);
    plan.nearby.moveTo(plan.view, plan.layers, lines.all);
    try {
      plan.nearby.visit(plan.view, visitor);
    } finally {
      ribbons.end(plan);
    }
  }

  private void visit(Retained<?> item) {
    if (item instanceof RetainedLine line) {
      visit(line, requireNonNull(filling));
    } else {
      visit((RetainedFill) item, requireNonNull(filling));
    }
  }

  private void visit(RetainedLine line, Plan plan) {
    plan.segmentsCulled -= line.counted;
    if (line.isPlain) {
      pieces.add(line, line.features, StrokeMaterial.ALPHA, plan, true);
      return;
    }
    ribbons.end(plan);
    drawMask(line, plan);
    StrokeStyle style = line.style();
    Decoration decoration = line.decoration;
    if (decoration != null) {
      decoration.prepare(plan);
    }
    for (int i = 0; i < style.materials().size(); i++) {
      StrokeMaterial material = style.materials().get(i);
      int shared = Features.of(material);
      if (Features.blendsOnce(line, material)) {
        claimArea(line, plan, line.pixelReach, line.worldReach);
        shared |= Features.ONCE;
      }
      pieces.add(line, line.features | shared, material, plan, i == 0);
      if (decoration != null && decoration.tips != null) {
        shared |= line.features & (Features.MASKED | Features.IN_SCENE);
        addTip(decoration.tips.front, shared, material, plan);
        addTip(decoration.tips.back, shared, material, plan);
      }
      ribbons.end(plan);
    }
  }

  private void addTip(RetainedLine tip, int features, StrokeMaterial material, Plan plan) {
    if (tip.isActive) {
      requireNonNull(tip.decoration).prepare(plan);
      pieces.add(tip, tip.features | features, material, plan, false);
    }
  }

  private void visit(RetainedFill fill, Plan plan) {
    ribbons.end(plan);
    drawMask(fill, plan);
    claimArea(fill, plan, 2, 0);
    add(fill, plan);
  }

  private void drawMask(Retained<?> item, Plan plan) {
    Masks.Shape mask = item.mask;
    if (mask != null && mask != plan.mask) {
      plan.masking(mask);
      if (mask.fill.shows(plan.view, Layers.ALL, 0)) {
        add(mask.fill, plan);
      }
      plan.endMasking();
    }
  }

  private void add(RetainedFill fill, Plan plan) {
    stats.segmentsTessellated += fill.tessellate(records);
    for (int i = 0; i < fill.pieces.size; i++) {
      plan.add(fill, fill.pieces.get(i), fill.features, StrokeMaterial.ALPHA);
    }
  }

  /**
   * Reserves the part of the coverage pass that something can touch, which is its bounds and a
   * margin.
   */
  private void claimArea(Retained<?> item, Plan plan, float pixels, float units) {
    Projection projection = plan.view.projection(item.space);
    Bounds box = item.worldBounds();
    float reach = units + item.rounding + projection.rounding();
    area.clear();
    for (int i = 0; i < 8; i++) {
      corner.set(
          i % 2 == 0 ? box.minX : box.maxX,
          i % 4 < 2 ? box.minY : box.maxY,
          i < 4 ? box.minZ : box.maxZ);
      float w = projection.project(corner);
      // A flat line's breadth can reach towards the camera, so the margin is no bound in
      // perspective.
      if (w == 0
          || box.isEmpty()
          || ((item.features & Features.FLAT) != 0 && projection.isPerspective())) {
        area.include(0, 0, 0).include(plan.view.width(), plan.view.height(), 0);
      } else {
        float margin = pixels + reach * projection.pixelsPerUnit() / w;
        area.include(corner.x - margin, corner.y - margin, 0)
            .include(corner.x + margin, corner.y + margin, 0);
      }
    }
    plan.claim(area);
  }
}
