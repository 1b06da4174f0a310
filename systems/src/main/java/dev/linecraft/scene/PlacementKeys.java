package dev.linecraft.scene;

import dev.linecraft.component.Placement;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.LineMask;

/** Reads the key that says whether an entity is drawn, and where among the others. */
final class PlacementKeys {
  private PlacementKeys() {}

  static void placement(SceneValue object, EntityDraft draft, SceneAssets assets) {
    Placement model = new Placement();
    object
        .fields()
        .on("active", value -> model.active(value.bool()))
        .on("opacity", value -> model.opacity(value.number()))
        .on("layer", value -> model.layer(value.integer()))
        .on("order", value -> model.order(value.integer()))
        .on("depth", value -> model.depth(value.choice(Depth.class)))
        .on("depthBias", value -> model.depthBias(value.number()))
        .on(
            "mask",
            value -> {
              PerInstance<LineMask> mask = MaskKeys.namedOrOwn(value, assets);
              draft.parts.add((entity, instance) -> entity.mask(mask.of(instance)));
            })
        .read();
    draft.parts.add(
        (entity, instance) ->
            instance
                .lines()
                .placement(entity.id())
                .active(model.isActive())
                .opacity(model.opacity())
                .layer(model.layer())
                .order(model.order())
                .depth(model.depth())
                .depthBias(model.depthBias()));
  }
}
