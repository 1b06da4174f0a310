package dev.linecraft.sandbox;

import com.artemis.ArtemisPlugin;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Join;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.Sculpt;
import dev.linecraft.terrain.TerrainEditor;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.terrain.component.Terrain;
import dev.linecraft.terrain.component.TerrainView;
import dev.linecraft.terrain.system.TerrainPlugin;
import dev.linecraft.text.StrokeFont;
import java.util.List;

/** An island to sculpt with a loop or a brush. Left alone, it sculpts itself. */
final class TerrainScene extends SandboxScene {
  private static final float IDLE_SECONDS = 8;
  private static final float TURN_SECONDS = 2.4f;
  private static final float BRUSH_RADIUS = 6;
  private static final List<Tool> DEMO = List.of(Tool.RAISE, Tool.LOWER, Tool.FLATTEN);
  private static final int DEMO_EDITS = DEMO.size();
  private final PerspectiveCamera camera = new PerspectiveCamera(40, WIDTH, HEIGHT);
  private final Vector3 centre = new Vector3(Island.SIZE / 2, -2, Island.SIZE / 2);
  private final CameraControls controls = new CameraControls(camera);
  private final HeightMap map = Island.map();
  private final TerrainEditor editor = new TerrainEditor(map).softEdge(4.5f);
  private final LinePath loop = new LinePath();
  private final LinePath ring = Shapes.circle(BRUSH_RADIUS, Detail.segments(32));
  private final PointList normals = new PointList();
  private final Vector3 hit = new Vector3();
  private final StrokeFont font = font(14);
  private final StringBuilder text = new StringBuilder();
  private Tool tool = Tool.RAISE;
  private boolean usesBrush;
  private boolean isDrawing;
  private float idle = IDLE_SECONDS;
  private float demoTime;
  private int demoTurn;
  private int demoEdits;
  private int land;
  private int outline;
  private int status;

  private enum Tool {
    RAISE,
    LOWER,
    FLATTEN
  }

  @Override
  String caption() {
    return "Drag to sculpt, right-drag to orbit. 1-3 tool, B brush, S soft, C contours, Z undo, Y redo.";
  }

  @Override
  ArtemisPlugin[] plugins() {
    return new ArtemisPlugin[] {new TerrainPlugin()};
  }

  @Override
  Viewport createViewport() {
    camera.near = 1;
    camera.far = 2000;
    camera.position.set(centre).add(24, 88, 158);
    camera.lookAt(centre);
    camera.up.set(Vector3.Y);
    return new ScreenViewport(camera);
  }

  @Override
  InputProcessor createInput(Viewport viewport) {
    return new InputMultiplexer(
        new Hand(viewport), controls.target(centre).orbitButton(Input.Buttons.RIGHT));
  }

  @Override
  void build() {
    land = lines.create().width(1.3f).color(Color.WHITE).id();
    ColorGradient tint =
        ColorGradient.of(
            new float[] {0, 0.04f, 0.2f, 0.45f, 0.7f, 1},
            Palette.SLATE,
            Color.valueOf("1f6a8c"),
            Color.valueOf("2fa9c9"),
            Palette.VIOLET,
            Palette.PINK,
            Palette.YELLOW);
    lines.obtain(land, Terrain.class).map(map).gridStep(2).contourInterval(0.7f).tint(tint, 0, 25);
    int wood = lines.create().parent(land).width(1.4f).color(Palette.GREEN).order(1).id();
    lines
        .obtain(wood, Scatter.class)
        .map(map)
        .shape(Island.tree())
        .rules()
        .seed(7)
        .spacing(4.6f)
        .height(2.5f, 9)
        .slope(0, 17)
        .scale(0.7f, 1.25f);
    outline =
        lines
            .create(loop)
            .width(3)
            .join(Join.ROUND)
            .cap(Cap.ROUND)
            .color(Palette.ORANGE)
            .order(2)
            .id();
    status = label(font, "", 0, 0).color(Palette.INK).order(3).id();
  }

  @Override
  void update(float time) {
    idle = isDrawing && idle < IDLE_SECONDS ? 0 : idle + world.getDelta();
    if (idle >= IDLE_SECONDS) {
      camera.rotateAround(centre, Vector3.Y, 3 * world.getDelta());
      camera.update();
      demonstrate();
    }
    map.drape(loop, 0.3f, lines.line(outline).path(), normals);
    text.setLength(0);
    text.append(usesBrush ? "BRUSH: " : "LOOP: ")
        .append(tool.name())
        .append(editor.softEdge() > 0 ? ", SOFT EDGE" : ", HARD EDGE");
    writeReadout(font, status, text);
  }

  /** Takes turns: a mesa, a valley and a terrace, and then one in which they are undone. */
  private void demonstrate() {
    demoTime += world.getDelta();
    float share = Math.min(1, 1.15f * demoTime / TURN_SECONDS);
    if (demoTurn < DEMO_EDITS) {
      trace(share);
    } else if (demoEdits > (1 - share) * DEMO_EDITS) {
      editor.undo();
      demoEdits--;
    }
    if (demoTime >= TURN_SECONDS) {
      if (isDrawing) {
        release();
        demoEdits++;
      }
      demoTime = 0;
      demoTurn = (demoTurn + 1) % (DEMO_EDITS + 1);
      if (demoTurn == 0) {
        switchView();
      }
    }
  }

  private void trace(float share) {
    tool = DEMO.get(demoTurn);
    usesBrush = tool == Tool.LOWER;
    float angle = MathUtils.PI2 * share;
    float radius = 15 + 3 * MathUtils.sin(3 * angle);
    if (usesBrush) {
      drawTo(66 - 16 * share + 6 * MathUtils.sin(1.3f * angle), 56 + 58 * share);
    } else {
      drawTo(
          (tool == Tool.RAISE ? 88 : 46) + radius * MathUtils.cos(angle),
          (tool == Tool.RAISE ? 80 : 44) + radius * MathUtils.sin(angle));
    }
  }

  private void drawTo(float x, float z) {
    if (!isDrawing) {
      loop.clear().closed(false);
      isDrawing = true;
    }
    if (!usesBrush) {
      loop.add(x, 0, z);
      return;
    }
    if (editor.isStroking()) {
      editor.strokeTo(x, z);
    } else {
      editor.beginStroke(x, z, BRUSH_RADIUS, sculpt(x, z));
    }
    loop.clear().closed(true);
    for (int i = 0; i < ring.pointCount(); i++) {
      loop.add(x + ring.x(i), 0, z + ring.y(i));
    }
  }

  private void release() {
    if (isDrawing && !usesBrush) {
      editor.lasso(loop, sculpt(loop.x(0), loop.z(0)));
    }
    editor.endStroke();
    loop.clear();
    isDrawing = false;
  }

  private Sculpt sculpt(float x, float z) {
    return switch (tool) {
      case RAISE -> Sculpt.raise(6);
      case LOWER -> Sculpt.lower(4);
      case FLATTEN -> Sculpt.flatten(map.heightAt(x, z));
    };
  }

  private void switchView() {
    Terrain terrain = lines.get(land, Terrain.class);
    terrain.view(terrain.view() == TerrainView.GRID ? TerrainView.CONTOURS : TerrainView.GRID);
  }

  /** The user's pointer and keys. */
  private final class Hand extends InputAdapter {
    private final Viewport viewport;
    private final com.badlogic.gdx.math.Plane sea = new com.badlogic.gdx.math.Plane(Vector3.Y, 0);
    private boolean isDown;

    Hand(Viewport viewport) {
      this.viewport = viewport;
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
      takeOver();
      isDown = button == Input.Buttons.LEFT;
      return touchDragged(x, y, pointer);
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
      takeOver();
      Ray ray = viewport.getPickRay(x, y);
      if (isDown && (map.pick(ray, hit) || Intersector.intersectRayPlane(ray, sea, hit))) {
        drawTo(hit.x, hit.z);
      }
      return isDown;
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
      boolean wasDown = isDown;
      isDown = false;
      release();
      return wasDown;
    }

    @Override
    public boolean keyDown(int key) {
      takeOver();
      release();
      switch (key) {
        case Input.Keys.NUM_1 -> tool = Tool.RAISE;
        case Input.Keys.NUM_2 -> tool = Tool.LOWER;
        case Input.Keys.NUM_3 -> tool = Tool.FLATTEN;
        case Input.Keys.B -> usesBrush = !usesBrush;
        case Input.Keys.S -> editor.softEdge(editor.softEdge() > 0 ? 0 : 4.5f);
        case Input.Keys.C -> switchView();
        case Input.Keys.Z -> editor.undo();
        case Input.Keys.Y -> editor.redo();
        default -> {
          return false;
        }
      }
      return true;
    }

    private void takeOver() {
      if (idle >= IDLE_SECONDS) {
        editor.endStroke();
        loop.clear();
        isDrawing = false;
        demoTime = 0;
        demoTurn = 0;
        demoEdits = 0;
      }
      idle = 0;
    }
  }
}
