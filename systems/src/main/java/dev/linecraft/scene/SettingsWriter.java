package dev.linecraft.scene;

import com.artemis.World;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.placement.Layers;
import dev.linecraft.visibility.BrightnessSystem;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the keys that are the whole scene's: the picture and cameras from its settings, and fog
 * and gravity from the world.
 */
final class SettingsWriter {
  private SettingsWriter() {}

  static void write(World world, Scene settings, SceneOutput out) {
    Scene plain = new Scene();
    out.put("linecraft", SceneReader.VERSION)
        .put(
            "size",
            new int[] {settings.width, settings.height},
            new int[] {plain.width, plain.height})
        .put("background", settings.background, plain.background)
        .put("camera", settings.camera == null ? null : camera(settings.camera, out.object()))
        .put(
            "cameras",
            settings.cameras.stream()
                .map(each -> camera(each, out.object()))
                .collect(Collectors.toList()),
            Collections.emptyList());
    SceneOutput fog = fog(world.getSystem(BrightnessSystem.class).settings(), out.object());
    out.put("fog", fog.members.isEmpty() && settings.fog == null ? null : fog);
    PhysicsSystem physics = world.getSystem(PhysicsSystem.class);
    float units = physics == null ? settings.unitsPerMeter : physics.unitsPerMeter();
    out.put(
            "gravity",
            physics == null ? settings.gravity : physics.getGravity(new Vector2()),
            new Vector2(0, -9.81f * units))
        .put("unitsPerMeter", units, 1);
  }

  private static SceneOutput fog(FogSettings fog, SceneOutput out) {
    FogSettings plain = new FogSettings();
    return out.put("fullBright", fog.fullBright(), plain.fullBright())
        .put("fadeOut", fog.fadeOut(), plain.fadeOut())
        .put("levels", fog.levels(), plain.levels())
        .put("interval", fog.interval(), plain.interval())
        .put("color", fog.getColor(new Color()), plain.getColor(new Color()));
  }

  private static SceneOutput camera(SceneCamera camera, SceneOutput out) {
    SceneCamera plain = new SceneCamera();
    Vector3 at = camera.position;
    Rectangle share = camera.viewport;
    out.put("position", at, plain.position)
        .put("lookAt", camera.lookAt, at.cpy().sub(0, 0, at.z > 0 ? at.z : 10))
        .put("up", camera.up, plain.up);
    if (camera.height > 0) {
      out.put("height", camera.height);
    } else {
      out.put("fov", camera.fov, plain.fov);
    }
    out.put("leastAspect", camera.leastAspect, 0)
        .put("near", camera.near, plain.near)
        .put("far", camera.far, plain.far);
    if (camera.layers != Layers.ALL) {
      out.put(
          "layers",
          IntStream.range(0, Layers.COUNT)
              .filter(layer -> Layers.contains(camera.layers, layer))
              .toArray());
    }
    return out.put(
        "viewport",
        new float[] {share.x, share.y, share.width, share.height},
        new float[] {0, 0, 1, 1});
  }
}
