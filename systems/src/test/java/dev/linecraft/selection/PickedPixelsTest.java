package dev.linecraft.selection;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import dev.linecraft.region.FillRule;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.Cap;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each entity has a colour of its own, so a picture says which one is at each pixel. */
class PickedPixelsTest {
  private static final Color[] COLORS = {
    Color.RED, Color.GREEN, Color.BLUE, Color.YELLOW, Color.CYAN, Color.MAGENTA
  };
  private static final int SIZE = 200;
  private static final int SCENES = 12;
  private final Random random = new Random();

  enum Lens {
    NONE,
    ORTHOGRAPHIC,
    PERSPECTIVE,
    AMONG_THE_LINES
  }

  @ParameterizedTest
  @EnumSource(Lens.class)
  void picksAgreeWithThePictureAwayFromEdges(Lens lens) {
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      canvas.cameras.size(SIZE, SIZE);
      Picker picker = canvas.world.getSystem(SelectionSystem.class).picker();
      int inked = 0;
      List<String> wrong = new ArrayList<>();
      for (int seed = 0; seed < SCENES; seed++) {
        random.setSeed(7919L * seed + lens.name().length());
        random.nextInt();
        canvas.cameras.camera(camera(lens));
        Map<Integer, Integer> owners = new HashMap<>(Map.of(Color.rgb888(Color.BLACK), -1));
        for (Color color : COLORS) {
          owners.put(Color.rgb888(color), entity(canvas.lines, lens, color));
        }
        Picture picture = canvas.frame();
        for (int i = 0; i < SIZE * SIZE; i++) {
          int x = i % SIZE;
          int y = i / SIZE;
          Integer owner = isPlain(picture, x, y) ? owners.get(rgb(picture, x, y)) : null;
          inked += owner != null && owner >= 0 ? 1 : 0;
          if (owner != null
              && owner != picker.entityAt(x + 0.5f, SIZE - y - 0.5f)
              && !meetInDepth(canvas, owners.values(), owner, x + 0.5f, SIZE - y - 0.5f)) {
            wrong.add("scene " + seed + " at " + x + ", " + y);
          }
        }
        owners.values().stream().filter(id -> id >= 0).forEach(canvas.world::delete);
      }
      // In depth the renderer only approximates a stroke that runs steeply towards the camera.
      assertThat(wrong).hasSizeLessThanOrEqualTo(lens == Lens.NONE ? 0 : inked / 1000);
      assertThat(inked).isGreaterThan(1000 * SCENES);
    }
  }

  @Test
  void aRecedingDiamondIsPickedAsTheSquareThatItIsOnScreen() {
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      canvas.cameras.size(SIZE, SIZE);
      canvas.cameras.camera(Canvas.perspective());
      int line =
          canvas
              .lines
              .create(LinePath.of3D(-0.8f, 0, -1, 8, 0, -10))
              .width(20)
              .endCap(EndCap.back(Tip.DIAMOND))
              .selectable()
              .id();
      Picture picture = canvas.frame();
      Picker picker = canvas.world.getSystem(SelectionSystem.class).picker();
      for (int x = 100; x < SIZE; x += 3) {
        for (int y = 112; y < 150; y += 3) {
          float outside = Math.abs(x + 0.5f - 140) + (y + 0.5f - 100) - 40;
          if (Math.abs(outside) > 1.5f) {
            assertThat(picker.entityAt(x + 0.5f, y + 0.5f)).isEqualTo(outside < 0 ? line : -1);
            assertThat(picture.ink(x, y) > 0.5).isEqualTo(outside < 0);
          }
        }
      }
    }
  }

  /**
   * Where two lines in the scene pass through each other there is an edge too, which their widths
   * blur.
   */
  private static boolean meetInDepth(
      WorldCanvas canvas, Collection<Integer> entities, int shown, float x, float y) {
    Picker picker = canvas.world.getSystem(SelectionSystem.class).picker();
    Pick pick = new Pick();
    List<Float> distances = new ArrayList<>();
    Camera camera = canvas.cameras.camera();
    for (int entity : entities) {
      if (entity >= 0
          && canvas.lines.placement(entity).depth() == Depth.SCENE
          && picker.pick(entity, x, y, pick)) {
        distances.add(
            new Vector3(0, 0, (float) pick.depth).prj(camera.projection.cpy().inv()).len());
      }
    }
    Collections.sort(distances);
    return shown >= 0
        && picker.pick(shown, x, y, pick)
        && distances.size() > 1
        && distances.get(1) - distances.get(0) < 12;
  }

  private static int rgb(Picture picture, int x, int y) {
    return picture.image.getRGB(x, y) & 0xffffff;
  }

  private static boolean isPlain(Picture picture, int x, int y) {
    if (x < 1 || y < 1 || x > SIZE - 2 || y > SIZE - 2) {
      return false;
    }
    for (int i = 0; i < 9; i++) {
      if (rgb(picture, x + i % 3 - 1, y + i / 3 - 1) != rgb(picture, x, y)) {
        return false;
      }
    }
    return true;
  }

  private Camera camera(Lens lens) {
    if (lens == Lens.NONE) {
      return null;
    }
    Camera camera =
        lens == Lens.ORTHOGRAPHIC
            ? new OrthographicCamera(260, 260)
            : new PerspectiveCamera(60, SIZE, SIZE);
    float distance = lens == Lens.AMONG_THE_LINES ? 70 : 250;
    camera
        .position
        .set(between(-0.6f, 0.6f), between(-0.6f, 0.6f), 1)
        .setLength(distance)
        .add(100, 100, 0);
    camera.lookAt(100, 100, 0);
    camera.near = 20;
    camera.far = 1000;
    camera.update();
    return camera;
  }

  private int entity(Lines lines, Lens lens, Color color) {
    Space space = oneIn(5) ? any(Space.values()) : Space.WORLD;
    boolean isDots = oneIn(6);
    boolean isFilled = !isDots && oneIn(4);
    float depth = lens == Lens.NONE || isFilled || oneIn(3) ? 0 : 60;
    LinePath path =
        new LinePath()
            .type(oneIn(4) ? LineType.DISCRETE : LineType.CONTINUOUS)
            .closed(oneIn(3))
            .space(space);
    for (int i = 0, count = 3 + random.nextInt(4); i < count; i++) {
      path.add(between(-90, 90), between(-90, 90), between(-depth, depth));
      if (oneIn(10)) {
        path.add(path.point(path.pointCount() - 1, new Vector3()));
      }
    }
    if (oneIn(6)) {
      path.drawStart(1);
    }
    if (oneIn(6)) {
      path.drawFraction(between(0, 0.4f), between(0.6f, 1));
    }
    LineBuilder entity =
        (isDots ? lines.createPoints(path) : lines.create(path)).selectable().color(color);
    float unit = space == Space.VIEWPORT ? 1f / SIZE : 1;
    entity.at(100 * unit, 100 * unit).rotation(between(0, 360)).scale(unit * between(0.6f, 1.2f));
    style(entity, isDots ? path.pointCount() : path.segmentCount(), color);
    if (isFilled) {
      entity.fill(color, any(FillRule.values()));
    }
    if (oneIn(4)) {
      entity.layer(random.nextInt(2)).order(random.nextInt(3) - 1);
    }
    if (lens != Lens.NONE && oneIn(2)) {
      entity.depth(Depth.SCENE);
    }
    if (oneIn(6)) {
      entity.mask(
          LineMask.of(Shapes.circle(60).translate(100, 100))
              .space(oneIn(2) ? Space.WORLD : Space.SCREEN)
              .mode(any(MaskMode.values())));
    }
    return entity.active(!oneIn(20)).id();
  }

  private void style(LineBuilder entity, int segments, Color color) {
    entity
        .width(between(5, 22))
        .join(any(Join.values()))
        .cap(any(Cap.values()))
        .miterLimit(between(1, 8))
        .unit(any(WidthUnit.values()));
    switch (random.nextInt(14)) {
      case 0, 1 -> {
        for (int i = 0; i < segments; i++) {
          entity.segmentWidth(i, between(4, 26));
        }
        entity.smoothWidth(oneIn(2));
      }
      case 2 -> entity.widthCurve(WidthCurve.of(0.3f, 1.3f, 0.6f));
      case 3 -> entity.dash(between(15, 30), between(20, 40)).dashOffset(between(-30, 30));
      case 4 -> entity.width(between(4, 8)).endCap(EndCap.both(Tip.DIAMOND, Tip.ARROW));
      case 5 -> entity.capLength(between(3, 15)).maxWeldDistance(between(5, 20));
      case 6 -> entity.materials(StrokeMaterial.outline(5, color), StrokeMaterial.ALPHA);
      case 7 -> entity.capVertices(1).cornerVertices(1);
      case 8, 9 -> entity.alignment(Alignment.FLAT);
      default -> {}
    }
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private float between(float least, float most) {
    return least + random.nextFloat() * (most - least);
  }

  private <T> T any(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
