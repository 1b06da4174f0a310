package dev.linecraft.sandbox;

import com.artemis.ArtemisPlugin;
import com.artemis.BaseSystem;
import com.artemis.WorldConfigurationBuilder;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.LongArray;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.component.Line;
import dev.linecraft.component.Stroke;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.gui.Palette;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.planet.QuadLines;
import dev.linecraft.planet.QuadSphere;
import dev.linecraft.planet.Quads;
import dev.linecraft.planet.component.Planet;
import dev.linecraft.planet.system.PlanetPlugin;
import dev.linecraft.planet.system.PlanetSystem;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.text.StrokeFont;

/** A quad sphere with continents, and the neighbours of the quad under the pointer. */
final class PlanetScene extends SandboxScene {
  private static final float RADIUS = 100;
  private static final float PEAKS = 3.5f;
  private static final float IDLE_SECONDS = 8;
  private static final float LOWEST = 0.05f;
  private static final float HIGHEST = 2f;
  private static final int MOST_NEIGHBOURS = 8;
  private static final Color SEA = Color.valueOf("1f5f8b");
  private static final Color BODY = Color.valueOf("0a1622");
  private static final Color[] LAND = {Palette.CYAN, Palette.GREEN, Palette.YELLOW, Palette.INK};
  private final PerspectiveCamera camera = new PerspectiveCamera(45, WIDTH, HEIGHT);
  private final Planet component = new Planet();
  private final QuadSphere sphere = component.sphere();
  private final QuadLines writer = new QuadLines(sphere);
  private final StrokeFont font = font(14);
  private final StringBuilder text = new StringBuilder();
  private final LongArray neighbours = new LongArray();
  private final int[] marks = new int[MOST_NEIGHBOURS + 1];
  private final Vector3 point = new Vector3();
  private final Color color = new Color();
  private final Quaternion turn = new Quaternion();
  @Wire private PlanetSystem planets;

  private int planet;
  private int disc;
  private int readout;
  private float longitude = 20;
  private float latitude = 24;

  /** Above the sea, in radii. */
  private float altitude = HIGHEST;

  private float flown;
  private float idle = IDLE_SECONDS;
  private boolean hasPointer;

  @Override
  String caption() {
    return "Quads split as you come near. Point at one to see its neighbours, drag to orbit, scroll to zoom.";
  }

  @Override
  ArtemisPlugin[] plugins() {
    return new ArtemisPlugin[] {
      new PlanetPlugin(),
      builder -> builder.with(WorldConfigurationBuilder.Priority.NORMAL - 1, new Painter())
    };
  }

  @Override
  Viewport createViewport() {
    camera.near = 0.2f;
    camera.far = 10 * RADIUS;
    return new ScreenViewport(camera);
  }

  @Override
  InputProcessor createInput(Viewport viewport) {
    return new InputAdapter() {
      @Override
      public boolean mouseMoved(int x, int y) {
        hasPointer = true;
        idle = 0;
        return true;
      }

      @Override
      public boolean touchDown(int x, int y, int pointer, int button) {
        return mouseMoved(x, y);
      }

      @Override
      public boolean touchDragged(int x, int y, int pointer) {
        float degrees = 50 * altitude / camera.viewportHeight;
        longitude -= degrees * Gdx.input.getDeltaX();
        latitude = MathUtils.clamp(latitude + degrees * Gdx.input.getDeltaY(), -88, 88);
        return mouseMoved(x, y);
      }

      @Override
      public boolean scrolled(float amountX, float amountY) {
        altitude = MathUtils.clamp(altitude * (float) Math.pow(1.15, amountY), LOWEST, 2 * HIGHEST);
        return mouseMoved(0, 0);
      }
    };
  }

  @Override
  void build() {
    disc =
        lines.create(Shapes.circle(1, Detail.segments(256))).fill(BODY).width(1.5f).color(SEA).id();
    planet = lines.create().width(1.1f).color(SEA).id();
    world.edit(planet).add(component);
    sphere.radius(RADIUS).detail(22).maxLevel(7).segments(1);
    sphere.relief(PlanetScene::continents, PEAKS);
    for (int i = 0; i < marks.length; i++) {
      Color ink = i == MOST_NEIGHBOURS ? Palette.PINK : Palette.ORANGE;
      marks[i] =
          lines
              .create(new LinePath())
              .width(2)
              .join(Join.ROUND)
              .color(ink)
              .fill(color.set(ink).mul(1, 1, 1, i == MOST_NEIGHBOURS ? 0.7f : 0.3f))
              .id();
    }
    readout =
        label(font, "", 0, 0)
            .color(Palette.INK)
            .materials(StrokeMaterial.outline(5, Palette.BACKGROUND), StrokeMaterial.ALPHA)
            .id();
  }

  @Override
  void update(float time) {
    float delta = world.getDelta();
    idle += delta;
    if (idle >= IDLE_SECONDS) {
      hasPointer = false;
      flown += delta;
      float wanted =
          HIGHEST * (float) Math.pow(3 * LOWEST / HIGHEST, Math.pow(Math.sin(flown / 9), 4));
      altitude += (wanted - altitude) * (1 - (float) Math.exp(-1.5 * delta));
      longitude += delta * (1.5f + 2 * altitude);
    }
    float distance = RADIUS * (1 + altitude);
    camera.direction.set(0, 0, -1).rotate(Vector3.X, -latitude).rotate(Vector3.Y, longitude);
    camera.position.set(camera.direction).scl(-distance);
    // The horizon is a circle that faces the eye.
    float nearness = RADIUS / distance;
    lines
        .transform(disc)
        .position(point.set(camera.position).scl(nearness * nearness))
        .rotation(turn.setEulerAngles(longitude, -latitude, 0))
        .scale(RADIUS * (float) Math.sqrt(1 - nearness * nearness));
    // Low down, the camera looks up towards it.
    float pitch = 58 * (float) Math.exp(-2.5 * altitude) - latitude;
    camera.direction.set(0, 0, -1).rotate(Vector3.X, pitch).rotate(Vector3.Y, longitude);
    camera.up.set(Vector3.Y).rotate(Vector3.X, pitch).rotate(Vector3.Y, longitude);
    camera.update();
  }

  /** Waves of falling length, each bent by the one before. */
  private static float continents(float x, float y, float z) {
    float sum = 0;
    float wave = 0;
    float weight = 0.5f;
    float frequency = 2.6f;
    for (int octave = 0; octave < 6; octave++) {
      wave =
          MathUtils.sin(frequency * x + 1.7f * octave + wave)
                  * MathUtils.sin(frequency * y + 2.9f * octave + 0.6f)
              + MathUtils.sin(frequency * z + 4.1f * octave - wave) * 0.6f;
      sum += weight * wave;
      weight *= 0.52f;
      frequency *= 2.05f;
    }
    return sum - 0.15f;
  }

  private void colorByHeight() {
    Line grid = lines.line(planet);
    Stroke stroke = lines.stroke(planet);
    for (int i = 0; i < grid.segmentCount(); i++) {
      float height =
          (Math.max(grid.point(2 * i, point).len(), grid.point(2 * i + 1, point).len()) - RADIUS)
              / PEAKS;
      float place = MathUtils.clamp(height, 0, 0.999f) * (LAND.length - 1);
      int band = (int) place;
      stroke.segmentColors(
          i,
          i + 1,
          height < 0.001f ? SEA : color.set(LAND[band]).lerp(LAND[band + 1], place - band));
    }
  }

  private void markNeighbours() {
    Viewport view = viewport();
    float x = hasPointer ? Gdx.input.getX() : view.getScreenX() + view.getScreenWidth() / 2f;
    float y = hasPointer ? Gdx.input.getY() : view.getScreenHeight() * 0.56f;
    long leaf = planets.pick(planet, view.getPickRay(x, y), point);
    neighbours.clear();
    text.setLength(0);
    text.append(sphere.tree().leafCount()).append(" leaves");
    if (leaf != Quads.NONE) {
      sphere.tree().neighbours(leaf, neighbours);
      text.append("\nface ")
          .append(Quads.face(leaf))
          .append(", level ")
          .append(Quads.level(leaf))
          .append(", column ")
          .append(Quads.column(leaf))
          .append(", row ")
          .append(Quads.row(leaf));
      text.append('\n').append(neighbours.size).append(" neighbours");
    }
    for (int i = 0; i < MOST_NEIGHBOURS; i++) {
      mark(i, i < neighbours.size ? neighbours.get(i) : Quads.NONE);
    }
    mark(MOST_NEIGHBOURS, leaf);
    writeReadout(font, readout, text);
  }

  private void mark(int index, long leaf) {
    if (leaf == Quads.NONE) {
      lines.line(marks[index]).clear();
    } else {
      writer.outline(leaf, lines.line(marks[index]));
    }
  }

  /** Runs once the planet's tree and line are those of this frame. */
  @RunsIn(Phase.PREPARE)
  private final class Painter extends BaseSystem {
    @Override
    protected void processSystem() {
      colorByHeight();
      markNeighbours();
    }
  }

  @Override
  float aspect() {
    return 1;
  }
}
