package dev.linecraft.example;

import com.artemis.BaseSystem;
import com.artemis.World;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.FitViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.LineMask;
import dev.linecraft.render.GlStatePolicy;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.ui.LineActor;

/** The snippets of the manual's page on placement. */
final class PlacementSamples {
  private PlacementSamples() {}

  static void layers(Lines lines, LinePath path) {
    int road = lines.create(path).name("road").layer(1).order(-5).id();
    lines.placement(road).active(false);
  }

  /** Draws a sprite between layer 0 and the others. */
  @RunsIn(Phase.DRAW)
  static final class SpriteSystem extends BaseSystem {
    private final SpriteBatch batch;
    private final Sprite car;

    SpriteSystem(SpriteBatch batch, Sprite car) {
      this.batch = batch;
      this.car = car;
    }

    @Override
    protected void initialize() {
      world.getSystem(CameraSystem.class).layers(~Layers.of(0));
    }

    @Override
    protected void processSystem() {
      world.getSystem(RenderSystem.class).draw(Layers.of(0));
      batch.begin();
      car.draw(batch);
      batch.end();
    }
  }

  static void depth(Lines lines) {
    lines.create(Shapes.cube(2)).width(3).depth(Depth.SCENE);
  }

  static void masks(Lines lines, LinePath graph) {
    LineMask window = LineMask.of(new Rectangle(20, 20, 300, 200)).space(Space.SCREEN);
    lines.create(graph).mask(window);
  }

  static void minimap(World world) {
    Viewport minimap = new FitViewport(2000, 2000);
    minimap.setScreenBounds(10, 10, 200, 200);
    world.getSystem(CameraSystem.class).add(minimap, Layers.of(0, 4));
  }

  static void frameBuffer(World world, FrameBuffer target) {
    target.begin();
    ScreenUtils.clear(Color.CLEAR, true);
    world.process();
    target.end();
  }

  static void noQueries(LineRenderer renderer, FrameBuffer buffer) {
    renderer.glState(GlStatePolicy.RESET);
    renderer.target(buffer);
  }

  static boolean loading(AssetManager assets, LineRenderer renderer) {
    boolean isReady = assets.update() && renderer.warmUp();
    return isReady;
  }

  static void debug(Lines lines, Vector3 position, Vector3 velocity) {
    lines.debug().ray(position, velocity).color(Color.RED).endCap(EndCap.ARROW);
  }

  static void scene2d(Stage stage) {
    LineActor gauge = new LineActor(new LineRenderer());
    gauge.renderer().add(Shapes.arc(40, 240, 120), new StrokeStyle().width(6));
    gauge.setPosition(100, 100);
    stage.addActor(gauge);
  }
}
