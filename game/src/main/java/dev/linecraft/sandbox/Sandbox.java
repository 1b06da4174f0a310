package dev.linecraft.sandbox;

import static java.util.Objects.requireNonNull;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.gui.Palette;
import dev.linecraft.loop.StepClock;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows the scenes. The left and right arrow keys go from one to the next. */
public final class Sandbox extends ApplicationAdapter {
  private static final List<Map.Entry<String, Supplier<SandboxScene>>> SCENES =
      List.of(
          // In the order of the arrow keys.
          Map.entry("circuit", CircuitScene::new),
          Map.entry("strokes", StrokesScene::new),
          Map.entry("shapes", ShapesScene::new),
          Map.entry("plot", PlotScene::new),
          Map.entry("physics", PhysicsScene::new),
          Map.entry("selection", SelectionScene::new),
          Map.entry("fog", FogScene::new),
          Map.entry("trails", TrailsScene::new),
          Map.entry("morph", MorphScene::new),
          Map.entry("surface", SurfaceScene::new),
          Map.entry("angles", AnglesScene::new),
          Map.entry("terrain", TerrainScene::new),
          Map.entry("planet", PlanetScene::new),
          Map.entry("globe", GlobeScene::new));

  private int current;
  private @Nullable World world;
  private @Nullable Viewport viewport;
  private @Nullable Caption caption;

  /** Starts on one of {@link #sceneNames}. */
  public Sandbox(String scene) {
    current = sceneNames().indexOf(scene);
    if (current < 0) {
      throw new IllegalArgumentException(
          "there is no scene named \""
              + scene
              + "\"; the scenes are "
              + String.join(", ", sceneNames()));
    }
  }

  /** The scenes' names, in order. */
  public static List<String> sceneNames() {
    return SCENES.stream().map(Map.Entry::getKey).toList();
  }

  @Override
  public void create() {
    SandboxScene scene = SCENES.get(current).getValue().get();
    String name = SCENES.get(current).getKey();
    caption = new Caption(name, scene.caption(), "< " + (current + 1) + "/" + SCENES.size() + " >");
    viewport = scene.createViewport();
    resize(Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
    world =
        new World(
            new WorldConfigurationBuilder()
                .with(scene.createPlugin().viewport(viewport).rendering())
                .with(scene.plugins())
                .with(scene)
                .build());
    scene.build();
    Gdx.input.setInputProcessor(scene.createInput(viewport));
    Gdx.graphics.setTitle("Linecraft sandbox: " + name);
  }

  /** Simulates the scene for some seconds without drawing it. */
  public void skip(float seconds) {
    RenderSystem drawing = requireNonNull(world).getSystem(RenderSystem.class);
    drawing.setEnabled(false);
    world.getSystem(StepClock.class).run(seconds, 60);
    drawing.setEnabled(true);
  }

  @Override
  public void resize(int width, int height) {
    if (viewport != null && caption != null && width > 0 && height > 0) {
      caption.resize(width, height);
      viewport.update(width, height);
    }
  }

  @Override
  public void render() {
    int turn =
        Gdx.input.isKeyJustPressed(Input.Keys.RIGHT)
            ? 1
            : Gdx.input.isKeyJustPressed(Input.Keys.LEFT) ? -1 : 0;
    if (turn != 0) {
      dispose();
      current = Math.floorMod(current + turn, SCENES.size());
      create();
    } else if (Gdx.input.isKeyJustPressed(Input.Keys.ESCAPE)) {
      Gdx.app.exit();
    }
    ScreenUtils.clear(Palette.BACKGROUND, true);
    requireNonNull(world).setDelta(Gdx.graphics.getDeltaTime());
    world.process();
    requireNonNull(caption).draw();
  }

  @Override
  public void dispose() {
    if (world != null) {
      world.dispose();
    }
    if (caption != null) {
      caption.dispose();
    }
  }
}
