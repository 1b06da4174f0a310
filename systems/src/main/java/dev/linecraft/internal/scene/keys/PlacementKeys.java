package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.ValueType.lazy;

import dev.linecraft.component.Placement;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.Layers;

/** Declares {@code placement}. */
final class PlacementKeys {
  private PlacementKeys() {}

  static Keys<Placement> placement() {
    return Keys.of(Placement::new)
        .on("active", "Whether it is drawn.")
        .is(BOOLEAN, Placement::isActive, Placement::active)
        .on("opacity", "Multiplies the alpha.")
        .is(NUMBER.atLeast(0).atMost(1), Placement::opacity, Placement::opacity)
        .on("layer", "Higher layers draw later.")
        .is(INTEGER.atLeast(0).atMost(Layers.COUNT - 1), Placement::layer, Placement::layer)
        .on("order", "Within the layer, greater draws later.")
        .is(INTEGER, Placement::order, Placement::order)
        .on("depth", "Whether it is drawn over the scene or tested against its depth.")
        .is(choice(Depth.values()), Placement::depth, Placement::depth)
        .on("depthBias", "How much nearer it counts in the scene, in its half widths.")
        .is(NUMBER.atLeast(0), Placement::depthBias, Placement::depthBias)
        .on("mask", "A mask, or the name of one.")
        .is(lazy(() -> MaskKeys.NAMED_OR_OWN), Placement::mask, Placement::mask);
  }
}
