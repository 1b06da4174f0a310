package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.literal;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.component.AutoDraw;
import dev.linecraft.component.Fog;
import dev.linecraft.component.Visibility;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.placement.VisibilityMode;

/** Declares visibility, fog and automatic drawing. */
public final class VisibilityKeys {
  public static final Keys<FogSettings> WORLD_FOG =
      Keys.of(FogSettings::new)
          .on("fullBright", "The distance at which lines start to fade.")
          .is(NUMBER.atLeast(0), FogSettings::fullBright, (fog, at) -> fog.range(at, fog.fadeOut()))
          .setByRule()
          .on("fadeOut", "The distance at which they are gone.")
          .is(NUMBER, FogSettings::fadeOut, (fog, at) -> fog.range(fog.fullBright(), at))
          .setByRule()
          .on("levels", "The steps of brightness.")
          .is(INTEGER.atLeast(1), FogSettings::levels, FogSettings::levels)
          .on("interval", "Seconds between refreshes.")
          .is(NUMBER.atLeast(0), FogSettings::interval, FogSettings::interval)
          .on("color", "What lines blend towards.")
          .is(COLOR, fog -> fog.getColor(new Color()), FogSettings::color)
          .then(
              fog ->
                  fog.model()
                      .range(fog.get("fullBright", Float.class), fog.get("fadeOut", Float.class)));

  private VisibilityKeys() {}

  static Keys<Visibility> mode() {
    return Keys.bare(
        Visibility::new, choice(VisibilityMode.values()), Visibility::mode, Visibility::mode);
  }

  static Keys<AutoDraw> autoDraw() {
    return Keys.bare(AutoDraw::new, BOOLEAN, draw -> draw.running, (draw, on) -> draw.running = on);
  }

  static Keys<Fog> fog() {
    return Keys.of(Fog::new)
        .on("smooth", "Whether it fades smoothly along the line.")
        .is(BOOLEAN, Fog::isSmooth, Fog::smooth)
        .on("brightness", "Its brightness at the last refresh.")
        .is(NUMBER.atLeast(0).atMost(1), Fog::brightness, Fog::brightness)
        .orText(literal("smooth").readBy(VisibilityKeys::smooth), Fog::smooth)
        .orFlag();
  }

  private static boolean smooth(Node word) {
    if (!word.text().equals("smooth")) {
      throw word.fault(
          "it is " + InputException.quote(word.text()) + "; it must be true, false or \"smooth\"");
    }
    return true;
  }
}
