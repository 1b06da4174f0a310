package dev.linecraft.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.format.Limits;
import dev.linecraft.internal.Require;
import dev.linecraft.placement.Layers;
import java.util.ArrayList;
import java.util.List;

/** Reads a scene file: its own keys here, and each entity's through the classes named for them. */
final class SceneReader {
  static final int VERSION = 1;

  private final Scene scene = new Scene();
  private final List<EntityDraft> drafts = new ArrayList<>();
  private final SceneAssets assets = new SceneAssets(scene.endCaps);
  private final FileHandle file;
  private long points;

  private final SceneFormat format;

  SceneReader(SceneFormat format, FileHandle file) {
    this.format = format;
    this.file = file;
  }

  Scene read() {
    SceneValue root = JsonTree.parse(file);
    SceneFields fields = root.fields();
    // A newer file has keys that are unknown here, and its version is the better thing to report.
    SceneValue version = fields.get("linecraft");
    if (version != null && version.integer() != VERSION) {
      throw version.fault(
          "the format version is "
              + version.integer()
              + "; this Linecraft reads version "
              + VERSION);
    }
    fields
        .on("linecraft", SceneValue::integer)
        .on("size", this::size)
        .on("background", value -> scene.background.set(value.color()))
        .on("camera", value -> scene.camera = camera(value))
        .on("cameras", value -> value.items().forEach(item -> scene.cameras.add(camera(item))))
        .on("endCaps", value -> EndCapKeys.define(value, assets))
        .on("fog", value -> VisibilityKeys.fog(value, scene))
        .on("gravity", value -> PhysicsKeys.gravity(value, scene))
        .on(
            "unitsPerMeter",
            value -> scene.unitsPerMeter = Require.positive("unitsPerMeter", value.number()))
        .on("masks", value -> MaskKeys.define(value, assets))
        .on("entities", value -> value.items().forEach(this::entity));
    read(fields);
    SceneLinks.check(drafts, root.references);
    drafts.forEach(
        draft ->
            scene.entities.add(
                new SceneEntity(
                    draft.name, draft.id == null ? null : draft.id.text(), draft.parts)));
    return scene;
  }

  private void entity(SceneValue object) {
    EntityDraft draft = new EntityDraft();
    SceneFields fields = object.fields();
    fields
        .on("name", value -> draft.name = value.text())
        .on("id", value -> draft.id = value)
        .on("transform", value -> PoseKeys.transform(value, draft))
        .on("line", value -> GeometryKeys.line(value, draft))
        .on("points", value -> GeometryKeys.points(value, draft))
        .on("stroke", value -> StrokeKeys.stroke(value, draft, assets))
        .on("fill", value -> FillKeys.fill(value, draft))
        .on("placement", value -> PlacementKeys.placement(value, draft, assets))
        .on("lit", value -> LitKeys.lit(value, draft))
        .on("follower", value -> draft.parts.add(new FollowerKeys(value, draft)));
    PhysicsKeys.register(fields, draft);
    AnimationKeys.register(fields, draft);
    SelectionKeys.register(fields, draft);
    VisibilityKeys.register(fields, draft);
    format.readers.forEach(
        (key, reader) -> fields.on(key, value -> draft.parts.add(reader.read(value))));
    read(fields);
    scene.needsPhysics |= fields.has("collider") || fields.has("body");
    points += draft.pointCount();
    Limits.checkPoints(file, points + assets.maskPoints);
    drafts.add(draft);
  }

  private void read(SceneFields fields) {
    if (format.warn != null) {
      fields.skipUnknown(format.warn);
    }
    fields.read();
  }

  private void size(SceneValue value) {
    List<SceneValue> sides = value.items();
    if (sides.size() != 2) {
      throw value.fault("it must be a width and a height, as in [1280, 720]");
    }
    for (SceneValue side : sides) {
      if (side.integer() < 1 || side.integer() > Limits.PICTURE_SIDE) {
        throw side.fault(
            "a side is "
                + side.integer()
                + " pixels; it must be from 1 to the limit of "
                + Limits.PICTURE_SIDE);
      }
    }
    scene.width = sides.get(0).integer();
    scene.height = sides.get(1).integer();
  }

  private static SceneCamera camera(SceneValue object) {
    SceneCamera camera = new SceneCamera();
    object
        .fields()
        .either("fov", "height")
        .on(
            "position",
            value ->
                camera
                    .lookAt
                    .set(camera.position.set(value.vector(10)))
                    .sub(0, 0, camera.position.z > 0 ? camera.position.z : 10))
        .on("lookAt", value -> camera.lookAt.set(value.vector(0)))
        .on("up", value -> Require.positive("its length", camera.up.set(value.vector(0)).len()))
        .on("fov", value -> camera.fov = Require.positive("fov", value.number()))
        .on("height", value -> camera.height = Require.positive("height", value.number()))
        .on(
            "leastAspect",
            value -> camera.leastAspect = Require.atLeast("leastAspect", value.number(), 0))
        .on("near", value -> camera.near = value.number())
        .on("far", value -> camera.far = value.number())
        .on(
            "layers",
            value ->
                camera.layers =
                    Layers.of(value.items().stream().mapToInt(SceneValue::integer).toArray()))
        .on("viewport", value -> camera.viewport.set(share(value)))
        .read();
    if (camera.fov >= 180) {
      throw object.fault("fov is " + camera.fov + "; it must be less than 180 degrees");
    }
    if (camera.far <= camera.near || (camera.height == 0 && camera.near <= 0)) {
      throw object.fault(
          "near is "
              + camera.near
              + " and far is "
              + camera.far
              + "; far must be beyond near, and near above 0 in perspective");
    }
    if (camera.position.dst2(camera.lookAt) == 0) {
      throw object.fault("the camera looks at its own position; move lookAt or position");
    }
    return camera;
  }

  private static Rectangle share(SceneValue value) {
    Rectangle share = MaskKeys.rectangle(value);
    // Thirds that are written to a few places may add up to a little over 1.
    if (Math.min(share.x, share.y) < 0
        || Math.max(share.x + share.width, share.y + share.height) > 1.001f
        || share.area() == 0) {
      throw value.fault(
          "it is "
              + share
              + "; it must be a part of the picture, in fractions from 0 to 1, as in [0.5, 0, 0.5, 1]");
    }
    return share;
  }
}
