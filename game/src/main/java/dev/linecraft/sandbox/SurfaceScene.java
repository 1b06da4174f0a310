package dev.linecraft.sandbox;

import com.artemis.ArtemisPlugin;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LineBuilder;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.placement.Depth;
import dev.linecraft.shape.Wireframes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.surface.SurfacePoint;
import dev.linecraft.surface.TriangleSurface;
import dev.linecraft.surface.component.ShortestPath;
import dev.linecraft.surface.system.SurfacePlugin;
import dev.linecraft.surface.system.Surfaces;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathMode;

/**
 * A shortest path, a draped loop with riders, a section and rings of triangles, on a bumpy torus.
 */
final class SurfaceScene extends SandboxScene {
  private static final float LIFT = 0.03f;

  /** The pixels from an end within which a press grabs it, and those that a click may slip by. */
  private static final float GRAB = 22;

  private static final float SLIP = 4;
  private static final float RIPPLE_SECONDS = 3.4f;
  private final PerspectiveCamera camera = new PerspectiveCamera(36, WIDTH, HEIGHT);
  private final Viewport viewport = new ScreenViewport(camera);
  private final PolygonMesh mesh = BumpyTorus.mesh();
  private final TriangleSurface shape = TriangleSurface.of(mesh);
  private final int[] ends = new int[2];
  private final StrokeFont font = font(13);
  private final SurfacePoint hit = new SurfacePoint();
  private final Vector3 place = new Vector3();
  @Wire private Surfaces surfaces;
  @Wire private RenderSystem drawing;
  private ModelBatch batch;
  private ModelInstance body;
  private int path;
  private int torus;
  private int blade;
  private int readout;
  private int ripples;
  private float phase;
  private boolean isDrifting = true;

  @Override
  String caption() {
    return "Drag an end of the path, or elsewhere to orbit. Click: light up rings. Space: stop or go.";
  }

  @Override
  ArtemisPlugin[] plugins() {
    return new ArtemisPlugin[] {new SurfacePlugin()};
  }

  @Override
  Viewport createViewport() {
    camera.position.set(0, 9.5f, 10.5f);
    camera.lookAt(0, -0.7f, 0);
    camera.up.set(Vector3.Y);
    camera.near = 0.5f;
    camera.far = 200;
    return viewport;
  }

  @Override
  InputProcessor createInput(Viewport view) {
    return new InputMultiplexer(
        new Hand(),
        new CameraControls(view)
            .orbitButton(Input.Buttons.LEFT)
            .orbitAxis(Vector3.Y)
            .zoomLimits(0.4f, 4));
  }

  @Override
  protected void initialize() {
    batch = new ModelBatch();
    body = new ModelInstance(BumpyTorus.body(mesh));
  }

  @Override
  void build() {
    torus =
        surfaces
            .create(shape)
            .line(Wireframes.of(mesh))
            .width(1)
            .color(Color.valueOf("40556b"))
            .depth(Depth.SCENE)
            .id();
    buildLoop();
    blade = lines.create().at(0, 0, 0).id();
    ink(surfaces.section(torus, blade, LIFT), Palette.PINK, 2.5f);
    for (int i = 0; i < ends.length; i++) {
      ends[i] =
          lines
              .createPoints(PointList.of3D(0, 0, 0))
              .width(14)
              .cap(Cap.ROUND)
              .color(Palette.ORANGE)
              .materials(StrokeMaterial.outline(3, Palette.BACKGROUND), StrokeMaterial.ALPHA)
              .order(3)
              .id();
    }
    drift();
    // The faint copy shows where the path runs behind the torus.
    surfaces
        .shortestPath(torus, ends[0], ends[1], LIFT)
        .width(1.5f)
        .color(Palette.ORANGE)
        .opacity(0.45f)
        .dash(4, 5)
        .order(1);
    path = ink(surfaces.shortestPath(torus, ends[0], ends[1], LIFT), Palette.ORANGE, 4).id();
    readout = label(font, "", 0, 0).color(Palette.ORANGE).id();
  }

  @Override
  void update(float time) {
    if (isDrifting) {
      phase += world.getDelta();
      drift();
    }
    lines.transform(blade).rotation(75 + 25 * MathUtils.cos(0.4f * time), 14 * time, 0);
    if (time >= ripples * RIPPLE_SECONDS) {
      ripples++;
      shape.nearest(BumpyTorus.place(2.4 * ripples + 2.2, 1.3, 0, place), hit);
      ripple(Palette.GREEN);
    }
    writeReadout(
        font,
        readout,
        "Shortest path: " + Math.round(100 * lines.get(path, ShortestPath.class).length) + " cm");
    if (drawing.isEnabled()) {
      viewport.apply();
      batch.begin(camera);
      batch.render(body);
      batch.end();
    }
  }

  @Override
  protected void dispose() {
    batch.dispose();
    body.model.dispose();
  }

  private void buildLoop() {
    LinePath loop = new LinePath().closed(true);
    for (int i = 0; i < 240; i++) {
      double around = 2 * Math.PI * i / 240;
      loop.add(BumpyTorus.place(around, 1.4 + 0.8 * Math.sin(7 * around), 0, place));
    }
    int draped =
        ink(surfaces.drape(torus, lines.create(loop).active(false).id(), LIFT), Palette.CYAN, 2.5f)
            .id();
    LinePath boat =
        LinePath.of3D(
            0.3f, 0, 0.05f, -0.2f, 0.14f, 0.05f, -0.2f, -0.14f, 0.05f, 0.3f, 0, 0.05f, -0.15f, 0,
            0.55f, -0.2f, 0, 0.05f);
    for (int i = 0; i < 3; i++) {
      ink(lines.create(boat), Palette.INK, 2)
          .follow(draped, 1.4f, PathMode.LOOP)
          .startAt(14 * i)
          .faceAlong(new Facing().damping(0.08f));
    }
  }

  private static LineBuilder ink(LineBuilder line, Color color, float width) {
    return line.color(color)
        .width(width)
        .cap(Cap.ROUND)
        .join(Join.ROUND)
        .depth(Depth.SCENE)
        .order(2);
  }

  private void drift() {
    moveEnd(0, -0.9 + 0.6 * Math.sin(0.31 * phase), 0.7 + 0.6 * Math.sin(0.7 * phase));
    moveEnd(1, 1.5 + 1.1 * Math.sin(0.23 * phase), 1.4 + 0.7 * Math.cos(0.5 * phase));
  }

  private void moveEnd(int end, double around, double across) {
    lines.transform(ends[end]).position(BumpyTorus.place(around, across, 0, place));
  }

  private void ripple(Color color) {
    ink(surfaces.highlight(torus, hit.triangle(), 6, 0.9f), color, 1.5f).lifetime(1.5f, 0.7f);
  }

  /** Drags the ends over the surface, and takes a press that stays put for a click. */
  private final class Hand extends InputAdapter {
    private final Vector2 pressed = new Vector2();
    private int held = -1;

    @Override
    public boolean keyDown(int key) {
      isDrifting ^= key == Input.Keys.SPACE;
      return key == Input.Keys.SPACE;
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
      pressed.set(x, y);
      float nearest = GRAB;
      for (int i = 0; i < ends.length && button == Input.Buttons.LEFT; i++) {
        viewport.project(lines.transform(ends[i]).getPosition(place));
        float distance = pressed.dst(place.x, Gdx.graphics.getHeight() - place.y);
        if (distance < nearest) {
          nearest = distance;
          held = ends[i];
          isDrifting = false;
        }
      }
      return held >= 0;
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
      if (held >= 0 && surfaces.pick(torus, viewport.getPickRay(x, y), hit)) {
        lines.transform(held).position(hit.getPosition(place));
      }
      return held >= 0;
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
      if (held < 0
          && button == Input.Buttons.LEFT
          && pressed.dst(x, y) <= SLIP
          && surfaces.pick(torus, viewport.getPickRay(x, y), hit)) {
        ripple(Palette.YELLOW);
      }
      held = -1;
      return false;
    }
  }
}
