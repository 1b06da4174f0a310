package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.component.Fill;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.region.FillRule;

/** Declares {@code fill}. */
final class FillKeys {
  private FillKeys() {}

  static Keys<Fill> fill() {
    return Keys.of(Fill::new)
        .on("color", "A CSS colour.")
        .is(COLOR, fill -> fill.getColor(new Color()), Fill::color)
        .shorthand()
        .savedShort()
        .on("rule", "Which parts count as inside.")
        .is(choice(FillRule.values()), Fill::rule, Fill::rule)
        .on(
            "smooth",
            "Whether its edges are smoothed. Hard edges leave no seam between fills that share one.")
        .is(BOOLEAN, Fill::isSmooth, Fill::smooth);
  }
}
