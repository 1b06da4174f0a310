package dev.linecraft.scene;

import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR_2D;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static dev.linecraft.internal.scene.declare.SceneValues.literal;
import static dev.linecraft.internal.scene.declare.SceneValues.positive;
import static dev.linecraft.internal.scene.declare.ValueType.lazy;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.Lines;
import dev.linecraft.format.Limits;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.json.JsonText;
import dev.linecraft.internal.scene.json.JsonTree;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.keys.EndCapKeys;
import dev.linecraft.internal.scene.keys.EntityKeys;
import dev.linecraft.internal.scene.keys.MaskKeys;
import dev.linecraft.internal.scene.keys.SharedValues;
import dev.linecraft.internal.scene.keys.VisibilityKeys;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.load.SceneDraft;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.internal.scene.save.SceneWriter;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.visibility.BrightnessSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Declares the scene's own keys, and reads and writes a file by them. */
final class SceneKeys {
  private static final int VERSION = 1;

  private SceneKeys() {}

  static Keys<Scene> of(EntityKeys entities, @Nullable Consumer<String> warn) {
    Keys<EntityDraft> entity = entities.entity().warning(warn);
    return Keys.of(Scene::new)
        .on("linecraft", "The format version.")
        .gives(literal(VERSION).readBy(Node::integer), scene -> VERSION)
        .alwaysSaved()
        .on("size", "The picture's width and height in pixels.")
        .is(
            listOf(INTEGER.atLeast(1).atMost(Limits.PICTURE_SIDE))
                .sized(2, 2)
                .readBy(SceneKeys::size),
            scene -> new int[] {scene.width, scene.height},
            SceneKeys::resize)
        .on("background", "What the picture is cleared to.")
        .is(COLOR, scene -> scene.background, (scene, color) -> scene.background.set(color))
        .on("camera", "The camera. With none, a unit is a pixel, from the bottom left.")
        .is(
            lazy(() -> CameraKeys.CAMERA),
            scene -> scene.camera,
            (scene, camera) -> scene.camera = camera)
        .on("cameras", "Further cameras, which draw in turn.")
        .is(
            lazy(() -> listOf(CameraKeys.CAMERA)),
            scene -> new ArrayList<>(scene.cameras),
            SceneKeys::cameras)
        .on("fog", "The world's fog.")
        .is(
            lazy(() -> VisibilityKeys.WORLD_FOG.type()),
            scene -> scene.fog,
            (scene, fog) -> scene.fog = fog)
        .on("gravity", "World units a second squared; 9.81 metres downwards if left out.")
        .is(VECTOR_2D, scene -> scene.gravity, (scene, pull) -> scene.gravity = pull)
        .impliedBy(scene -> new Vector2(0, -9.81f * scene.unitsPerMeter))
        .on("unitsPerMeter", "The world units in one of Box2D's metres.")
        .is(positive("unitsPerMeter"), s -> s.unitsPerMeter, (s, units) -> s.unitsPerMeter = units)
        .on("endCaps", "End caps by name.")
        .reads(
            lazy(() -> EndCapKeys.BY_NAME),
            (scene, value) -> EndCapKeys.define(value, scene.endCaps))
        .savedFrom((scene, out) -> SharedValues.of(out).endCaps())
        .on("masks", "Masks by name.")
        .reads(lazy(() -> MaskKeys.BY_NAME), (scene, value) -> MaskKeys.define(value))
        .savedFrom((scene, out) -> SharedValues.of(out).masks())
        .on("entities", "The entities. Later ones draw over earlier ones.")
        .gives(listOf(entity.type().named("entity").readBy(item -> EntityKeys.read(entity, item))))
        .warning(warn)
        .then(given -> finish(given.model(), SceneDraft.of(given.value)));
  }

  static Scene read(Keys<Scene> keys, FileHandle file) {
    Node root = JsonTree.parse(file);
    // That key speaks to editors alone.
    root.members().remove("$schema");
    // A newer file has keys that are unknown here, and its version is the better thing to report.
    Node version = root.members().get("linecraft");
    if (version != null && version.integer() != VERSION) {
      throw version.fault(
          "the format version is "
              + version.integer()
              + "; this Linecraft reads version "
              + VERSION);
    }
    return keys.read(root).model();
  }

  static String write(Keys<Scene> keys, EntityKeys entities, Scene settings, SceneWriter writer) {
    Saving out = new Saving(writer, null);
    // Writing the entities finds the masks and end caps that they share.
    List<Object> written = entities.write(writer);
    SharedValues.of(out).define(out.system(Lines.class).endCaps(), out);
    SharedValues.of(out).define(settings.endCaps, out);
    Map<String, Object> root = keys.members(asItStands(settings, out), out);
    root.put("entities", written);
    return JsonText.of(root);
  }

  /** The picture and cameras of some settings, with the world's fog and gravity. */
  private static Scene asItStands(Scene settings, Saving out) {
    Scene scene = new Scene();
    scene.width = settings.width;
    scene.height = settings.height;
    scene.background.set(settings.background);
    scene.camera = settings.camera;
    scene.cameras.addAll(settings.cameras);
    FogSettings fog = out.system(BrightnessSystem.class).settings();
    scene.fog =
        settings.fog == null && VisibilityKeys.WORLD_FOG.members(fog, out).isEmpty() ? null : fog;
    PhysicsSystem physics = out.system(PhysicsSystem.class);
    scene.gravity = physics == null ? settings.gravity : physics.getGravity(new Vector2());
    scene.unitsPerMeter = physics == null ? settings.unitsPerMeter : physics.unitsPerMeter();
    return scene;
  }

  private static void finish(Scene scene, SceneDraft draft) {
    draft.checkLinks();
    scene.needsPhysics = draft.needsPhysics;
    for (EntityDraft entity : draft.entities) {
      List<ScenePart> parts = new ArrayList<>();
      entity.parts.forEach(part -> parts.add((made, all) -> part.addTo(made, all.unwrap())));
      scene.entities.add(
          new SceneEntity(entity.name, entity.id == null ? null : entity.id.text(), parts));
    }
  }

  private static void cameras(Scene scene, List<SceneCamera> cameras) {
    scene.cameras.clear();
    scene.cameras.addAll(cameras);
  }

  private static void resize(Scene scene, int[] sides) {
    scene.width = sides[0];
    scene.height = sides[1];
  }

  private static int[] size(Node value) {
    if (value.items().size() != 2) {
      throw value.fault("it must be a width and a height, as in [1280, 720]");
    }
    for (Node side : value.items()) {
      if (side.integer() < 1 || side.integer() > Limits.PICTURE_SIDE) {
        throw side.fault(
            "a side is "
                + side.integer()
                + " pixels; it must be from 1 to the limit of "
                + Limits.PICTURE_SIDE);
      }
    }
    return value.integers();
  }
}
