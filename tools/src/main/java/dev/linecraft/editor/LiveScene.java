package dev.linecraft.editor;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntIntMap;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.Selectable;
import dev.linecraft.component.Transform;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneCamera;
import dev.linecraft.selection.Picker;
import dev.linecraft.selection.SelectionSystem;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The world that shows a document. Entities are known by their index in that. */
final class LiveScene implements Disposable {
  final World world;
  final Lines lines;
  final Viewport viewport = new ScreenViewport();
  final SceneCamera lens;

  private final Affine3 matrix = new Affine3();
  private final Affine3 inverse = new Affine3();
  private final IntIntMap indices = new IntIntMap();
  private final Picker picker;
  private int[] entities = {};

  LiveScene(Scene scene, Storage storage, boolean isDrawn) {
    // A collider may be added at any time.
    scene.needsPhysics = true;
    LinecraftPlugin plugin = scene.configure(new LinecraftPlugin()).viewport(viewport);
    lens =
        scene.camera == null
            ? SceneCamera.framing(
                new Bounds().include(0, 0, 0).include(scene.width, scene.height, 0))
            : scene.camera;
    viewport.setCamera(lens.create(scene.width, scene.height));
    place(0, 0, scene.width, scene.height);
    world =
        new World(
            new WorldConfigurationBuilder()
                .with(isDrawn ? plugin.rendering() : plugin)
                .with(storage.plugins())
                .build());
    lines = world.getSystem(Lines.class);
    picker = world.getSystem(SelectionSystem.class).newPicker().extraWidth(4);
  }

  /** Gives the view a part of the window. */
  void place(int x, int y, int width, int height) {
    viewport.setScreenBounds(x, y, width, height);
    lens.fit(viewport.getCamera(), width, height);
    viewport.setWorldSize(viewport.getCamera().viewportWidth, viewport.getCamera().viewportHeight);
  }

  /** Replaces all entities with a scene's. The world is kept, and with it the compiled shaders. */
  void show(Scene scene) {
    RenderSystem drawing = world.getSystem(RenderSystem.class);
    if (drawing != null) {
      drawing.setEnabled(false);
    }
    try {
      for (int entity = 0; entity < world.getSystem(EntityRegistry.class).idLimit(); entity++) {
        if (lines.isAlive(entity)) {
          world.delete(entity);
        }
      }
      step(0);
      entities = scene.addTo(world).entities();
      indices.clear();
      for (int i = 0; i < entities.length; i++) {
        indices.put(entities[i], i);
        lines.obtain(entities[i], Selectable.class).enabled = true;
      }
      step(0);
    } finally {
      if (drawing != null) {
        drawing.setEnabled(true);
      }
    }
  }

  void step(float seconds) {
    world.setDelta(seconds);
    world.process();
  }

  int size() {
    return entities.length;
  }

  int entity(int index) {
    return entities[index];
  }

  @Nullable LinePath line(int index) {
    Line line = world.getMapper(Line.class).get(entities[index]);
    return line == null ? null : line.path();
  }

  /** The points of an entity's line, or else its dots; empty if it has neither. */
  PointList points(int index) {
    LinePath line = line(index);
    Points dots = world.getMapper(Points.class).get(entities[index]);
    return line != null ? line.points() : dots != null ? dots.points() : new PointList();
  }

  /** The object is used again. */
  Affine3 matrix(int index) {
    Transform transform = world.getMapper(Transform.class).get(entities[index]);
    return transform == null ? matrix.idt() : transform.getWorldMatrix(matrix);
  }

  Vector3 toWorld(int index, int point, Vector3 out) {
    return matrix(index).applyTo(points(index).point(point, out));
  }

  Vector3 toLocal(int index, Vector3 place) {
    return inverse.setToInverse(matrix(index)) ? inverse.applyTo(place) : place;
  }

  /** How the points of a space reach the view. */
  Projection projection(Space space) {
    return world.getSystem(CameraSystem.class).view().projection(space);
  }

  /**
   * Names each of an entity's points that is before the camera, with its place in the view. The
   * vector is used again.
   */
  void forEachOnScreen(int index, ObjIntConsumer<Vector3> action) {
    PointList points = points(index);
    Projection projection = projection(points.space());
    Affine3 placing = new Affine3().set(matrix(index));
    Vector3 place = new Vector3();
    for (int i = 0; i < points.pointCount(); i++) {
      if (projection.project(placing.applyTo(points.point(i, place))) > 0) {
        action.accept(place, i);
      }
    }
  }

  /** The entity at a place in the view, or -1. */
  int indexAt(float x, float y) {
    return indices.get(picker.entityAt(x + viewport.getScreenX(), y + viewport.getScreenY()), -1);
  }

  Ray rayAt(float x, float y) {
    Matrix4 toWorld = viewport.getCamera().invProjectionView;
    Vector3 near =
        new Vector3(
            2 * x / viewport.getScreenWidth() - 1, 2 * y / viewport.getScreenHeight() - 1, -1);
    Vector3 far = new Vector3(near.x, near.y, 1).prj(toWorld);
    Camera camera = viewport.getCamera();
    return new Ray(
        near.prj(toWorld),
        camera instanceof OrthographicCamera ? camera.direction : far.sub(camera.position));
  }

  @Override
  public void dispose() {
    world.dispose();
  }
}
