package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.glutils.GLOnlyTextureData;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.model.FillItem;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.LineMask;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.support.Planning;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Things to plan, and ways to read a plan back. */
final class Scenes {
  static final int SIZE = 512;

  private Scenes() {}

  /** An item in a random scene, and a box that its points span. */
  record Placed(Item item, Rectangle box) {}

  /** A view in which a world unit is a pixel, with the origin at its bottom left. */
  static Planning flat() {
    GdxNativesLoader.load();
    OrthographicCamera camera = new OrthographicCamera(SIZE, SIZE);
    camera.position.set(SIZE / 2f, SIZE / 2f, 10);
    camera.update();
    Planning planning = new Planning(SIZE, SIZE);
    planning.camera = camera;
    return planning;
  }

  /** A view from the origin, down the z axis. */
  static Planning deep() {
    Planning planning = flat();
    planning.camera = new PerspectiveCamera(60, SIZE, SIZE);
    planning.camera.far = 1000;
    planning.camera.update();
    return planning;
  }

  static LinePath square(float x, float y, float side) {
    return LinePath.of2D(x, y, x + side, y, x + side, y + side, x, y + side).closed(true);
  }

  /** A line that crosses itself. */
  static LinePath bow(float x, float y, float side) {
    return LinePath.of2D(x, y, x + side, y + side, x + side, y, x, y + side);
  }

  static StrokeStyle opaque() {
    return new StrokeStyle().width(4);
  }

  static StrokeStyle translucent() {
    return opaque().color(1, 1, 1, 0.5f);
  }

  static StrokeMaterial shaded() {
    return StrokeMaterial.ALPHA.withShader(new StrokeShader(""));
  }

  /** A texture that has a size and no pixels, and so needs no GL. */
  static StrokeTexture texture() {
    return StrokeTexture.of(
        new Texture(GL20.GL_TEXTURE_2D, 0, new GLOnlyTextureData(8, 8, 0, 0, 0, 0)) {
          @Override
          public void load(TextureData data) {}

          @Override
          public int getWidth() {
            return 8;
          }

          @Override
          public int getHeight() {
            return 8;
          }
        });
  }

  /** Adds lines and fills of every look, all in view and in one plane. */
  static List<Placed> scatter(Planning planning, Random random, int count) {
    StrokeTexture[] textures = {texture(), texture()};
    StrokeMaterial[] shaders = {shaded(), shaded()};
    LineMask[] masks = {LineMask.of(square(20, 20, 100)), LineMask.of(square(200, 200, 150))};
    List<Placed> placed = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      float side = random.nextFloat(10, 120);
      float x = random.nextFloat(SIZE - side);
      float y = random.nextFloat(SIZE - side);
      LinePath path = random.nextBoolean() ? square(x, y, side) : bow(x, y, side);
      Item item;
      if (random.nextInt(4) == 0) {
        FillItem fill = planning.fill(path);
        fill.color(new Color(1, 1, 1, random.nextBoolean() ? 1 : 0.5f));
        fill.smooth(random.nextInt(4) > 0);
        item = fill;
      } else {
        item = planning.add(path, style(random, textures, shaders));
      }
      item.mask(random.nextInt(6) == 0 ? masks[random.nextInt(2)] : null);
      item.depth(random.nextInt(6) == 0 ? Depth.SCENE : Depth.OVERLAY, 4 * random.nextInt(2));
      item.fog(random.nextInt(10) == 0 ? 0.5f : 1, random.nextInt(20) == 0);
      placed.add(new Placed(item, new Rectangle(x, y, side, side)));
    }
    return placed;
  }

  /** The blocks whose indices a batch draws. */
  static List<Block> blocksOf(Batch batch, Plan plan) {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0, index = 0; i < plan.blocks.size; i++) {
      if (index >= batch.firstIndex && index < batch.firstIndex + batch.indexCount) {
        blocks.add(plan.blocks.get(i));
      }
      index += plan.blocks.get(i).indexCount(plan.linkings.get(i));
    }
    return blocks;
  }

  /** Plans a frame, and returns the item of each block that is drawn at a stage, in order. */
  static List<Item> drawn(Planning planning, Stage stage) {
    return planning.frame().stream()
        .filter(batch -> batch.stage == stage)
        .flatMap(batch -> blocksOf(batch, planning.plan).stream())
        .map(block -> block.shape().item)
        .toList();
  }

  static List<Stage> stages(Planning planning) {
    return planning.frame().stream().map(batch -> batch.stage).toList();
  }

  private static StrokeStyle style(
      Random random, StrokeTexture[] textures, StrokeMaterial[] shaders) {
    StrokeStyle style =
        (random.nextBoolean() ? opaque() : translucent())
            .join(Join.values()[random.nextInt(Join.values().length)])
            .cap(Cap.values()[random.nextInt(Cap.values().length)]);
    for (int i = 0; i < 2; i++) {
      switch (random.nextInt(12)) {
        case 0 -> style.texture(textures[random.nextInt(2)]);
        case 1 -> style.materials(shaders[random.nextInt(2)]);
        case 2 -> style.alignment(Alignment.FLAT);
        case 3 -> style.dash(6, 3);
        case 4 -> style.gradient(ColorGradient.fade(1, 0));
        case 5 -> style.materials(StrokeMaterial.halo(5), StrokeMaterial.ALPHA);
        case 6 -> style.materials(StrokeMaterial.outline(2, Color.RED), StrokeMaterial.ALPHA);
        default -> {}
      }
    }
    return style;
  }
}
