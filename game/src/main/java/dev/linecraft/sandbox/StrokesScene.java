package dev.linecraft.sandbox;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LineBuilder;
import dev.linecraft.component.Line;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.placement.LineMask;
import dev.linecraft.region.FillRule;
import dev.linecraft.shape.Curves;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.TextureMode;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.text.HorizontalAlign;
import java.util.ArrayList;
import java.util.List;

/** A gallery of the ways to draw a line, each on a labelled card. */
final class StrokesScene extends SandboxScene {
  private static final int COLUMNS = 5;
  private static final float CARD_WIDTH = 238;
  private static final float CARD_HEIGHT = 210;
  private static final float GAP = 12;
  private static final Detail FINE = Detail.tolerance(0.03f);
  private static final Color[] RAINBOW = {
    Palette.PINK, Palette.ORANGE, Palette.YELLOW, Palette.GREEN, Palette.CYAN, Palette.VIOLET
  };
  private static final String RIPPLE =
      """
      uniform float time;
      vec4 shade(Fragment fragment) {
        float wave = sin(0.2 * fragment.distance + 2.0 * abs(fragment.across) - 5.0 * time);
        float tube = sqrt(max(0.0, 1.0 - 0.8 * fragment.across * fragment.across));
        return vec4(mix(fragment.color.rgb, vec3(1.0), smoothstep(0.3, 1.0, wave)) * tube, 1.0);
      }
      """;

  private final List<Runnable> motions = new ArrayList<>();
  private final Vector2 pointer = new Vector2();
  private final Texture chevron = chevron();
  private float time;
  private int cards;

  /** The middle of the card that is being filled. */
  private Vector2 middle = new Vector2();

  @Override
  String caption() {
    return "Joins, dashes, textures, materials, fills and masks. The arrows and the mask follow the pointer.";
  }

  @Override
  void build() {
    joins();
    caps();
    segments();
    blends();
    gradient();
    dashes();
    drawingOn();
    textures();
    arrows();
    outline();
    glow();
    shader();
    translucency();
    fills();
    mask();
  }

  @Override
  void update(float now) {
    time = now;
    pointerInWorld(pointer);
    for (int i = 0; i < motions.size(); i++) {
      motions.get(i).run();
    }
  }

  @Override
  protected void dispose() {
    chevron.dispose();
  }

  private void joins() {
    card("miter, round, bevel");
    Join[] joins = {Join.MITER, Join.ROUND, Join.BEVEL};
    for (int i = 0; i < joins.length; i++) {
      LinePath corner = LinePath.of2D(-22, -50, 0, 40, 22, -50).translate(70 * i - 70, 0);
      pen(corner, 18, Palette.accent(i)).join(joins[i]).miterLimit(5).cap(Cap.BUTT);
      pen(corner, 1.5f, Palette.PANEL).join(Join.MITER);
    }
  }

  private void caps() {
    card("butt, round, square");
    Cap[] caps = {Cap.BUTT, Cap.ROUND, Cap.SQUARE};
    for (int i = 0; i < caps.length; i++) {
      LinePath bar = LinePath.of2D(-70, 0, 70, 0).translate(0, 46 - 46 * i);
      pen(bar, 28, Palette.accent(i + 3)).cap(caps[i]);
      pen(bar, 1.5f, Palette.PANEL);
    }
  }

  private void segments() {
    card("each segment its own");
    zigzag().join(Join.NONE);
  }

  private void blends() {
    card("the same, blended");
    zigzag().smoothColor(true).smoothWidth(true);
  }

  private LineBuilder zigzag() {
    return pen(
            LinePath.of2D(-90, -45, -60, 50, -30, -45, 0, 50, 30, -45, 60, 50, 90, -45),
            1,
            Palette.INK)
        .colors(RAINBOW)
        .widths(3, 7, 12, 18, 12, 6);
  }

  private void gradient() {
    card("gradient, width curve");
    spin(
        pen(Shapes.spiral(6, 76, 3, FINE), 16, Color.WHITE)
            .gradient(ColorGradient.of(RAINBOW))
            .widthCurve(WidthCurve.of(new float[] {0, 0.7f, 1}, 0.1f, 1, 0)),
        50);
  }

  private void dashes() {
    card("marching dashes");
    march(Shapes.roundedRectangle(190, 140, 26, FINE), 3, Palette.INK, 30, 0.6f).cap(Cap.BUTT);
    march(Shapes.roundedRectangle(150, 100, 50, FINE), 8, Palette.CYAN, 12, 0.6f);
    march(Shapes.circle(26, FINE), 9, Palette.PINK, 10, 0);
  }

  /** Fits a whole number of dashes round a loop, so that they meet where it closes. */
  private LineBuilder march(LinePath loop, float width, Color color, int count, float inked) {
    float period = loop.length() / count;
    LineBuilder line = pen(loop, width, color).dash(inked * period, (1 - inked) * period);
    motions.add(() -> line.dashOffset(-25 * time));
    return line;
  }

  private void drawingOn() {
    card("drawing itself on");
    LinePath loops = new LinePath();
    for (int degrees = 180; degrees <= 1620; degrees += 3) {
      loops.add(
          (degrees - 900) / 8f + 26 * MathUtils.sinDeg(degrees), 52 * MathUtils.cosDeg(degrees));
    }
    pen(loops, 1.5f, Palette.SLATE);
    Line ink = lines.line(pen(loops, 6, Palette.GREEN).id());
    motions.add(
        () -> {
          float turn = (time + 4) % 6 / 3;
          ink.drawFraction(
              Interpolation.smooth.apply(Math.max(0, turn - 1)),
              Interpolation.smooth.apply(Math.min(1, turn)));
        });
  }

  private void textures() {
    card("tiled and stretched");
    StrokeTexture picture = StrokeTexture.of(chevron);
    LineBuilder belt =
        pen(Shapes.plot(x -> 28 + 20 * Math.sin(x / 30), -94, 94, FINE), 26, Palette.YELLOW)
            .cap(Cap.BUTT)
            .texture(picture)
            .textureMode(TextureMode.TILE);
    motions.add(() -> belt.textureOffset(-time));
    pen(LinePath.of2D(-94, -46, 94, -46), 26, Palette.ORANGE).cap(Cap.BUTT).texture(picture);
  }

  private void arrows() {
    card("arrowheads");
    Vector2 aim = new Vector2();
    Vector2 center = middle;
    pen(Shapes.arc(70, 195, 345, FINE).translate(-26, 0), 3, Palette.VIOLET).endCap("double-arrow");
    pen(Shapes.arc(70, 15, 165, FINE).translate(26, 0), 3, Palette.PINK)
        .cap(Cap.BUTT)
        .dash(8, 5)
        .endCap(EndCap.both(Tip.DIAMOND, Tip.ARROW));
    for (int i = 0; i < 9; i++) {
      int row = i / 3;
      Vector2 place = center.cpy().add(i % 3 * 44 - 44, row * 36 - 36);
      LineBuilder needle =
          pen(LinePath.of2D(-16, 0, 16, 0), 2.5f, Palette.CYAN)
              .endCap("arrow")
              .at(place.x, place.y);
      motions.add(
          () ->
              needle.rotation(follow(center, Float.POSITIVE_INFINITY, aim).sub(place).angleDeg()));
    }
  }

  private void outline() {
    card("outline");
    pen(knot(), 10, Palette.ORANGE)
        .materials(
            StrokeMaterial.outline(6, Palette.INK),
            StrokeMaterial.outline(3.5f, Palette.PANEL),
            StrokeMaterial.ALPHA);
  }

  private void glow() {
    card("glow");
    StrokeMaterial[] neon = {StrokeMaterial.halo(16), StrokeMaterial.ALPHA.withColor(Palette.INK)};
    pen(Shapes.circle(62, FINE), 2.5f, Palette.CYAN).materials(neon);
    spin(pen(Shapes.polygon(42, 3), 2.5f, Palette.PINK).materials(neon), -30);
  }

  private void shader() {
    card("a shader of your own");
    StrokeShader ripple = new StrokeShader(RIPPLE);
    pen(Shapes.plot(x -> 48 * Math.sin(x / 19), -88, 88, FINE), 18, Palette.VIOLET)
        .materials(StrokeMaterial.ALPHA.withShader(ripple));
    motions.add(() -> ripple.uniform("time", time));
  }

  private void translucency() {
    card("one alpha, plain blending");
    Color glass = Palette.CYAN.cpy().mul(1, 1, 1, 0.45f);
    spin(pen(star(48), 9, glass).at(middle.x - 56, middle.y), 10);
    spin(pen(star(48), 9, glass).at(middle.x + 56, middle.y).overlap(Overlap.PLAIN), 10);
  }

  private void fills() {
    card("non-zero, even-odd");
    spin(pen(star(52), 1.5f, Palette.INK).at(middle.x - 56, middle.y).fill(Palette.PINK), -10);
    spin(
        pen(star(52), 1.5f, Palette.INK)
            .at(middle.x + 56, middle.y)
            .fill(Palette.PINK, FillRule.EVEN_ODD),
        -10);
  }

  private void mask() {
    card("mask");
    LinePath lens = Shapes.circle(44, FINE);
    LineMask inside = LineMask.of(lens);
    for (int i = 0; i < RAINBOW.length; i++) {
      float level = 55 - 22 * i;
      LinePath wave = Shapes.plot(x -> level + 8 * Math.sin(x / 12), -94, 94, FINE);
      pen(wave, 1.5f, Palette.SLATE);
      pen(wave, 12, RAINBOW[i]).mask(inside);
    }
    LineBuilder rim = pen(lens, 2, Palette.INK);
    Vector2 center = middle;
    Vector2 at = new Vector2();
    Matrix4 matrix = new Matrix4();
    motions.add(
        () -> {
          follow(center, CARD_HEIGHT / 2, at);
          rim.at(at.x, at.y);
          inside.transform(matrix.setToTranslation(at.x, at.y, 0));
        });
  }

  /**
   * Writes the pointer's place to {@code out} if that is over the gallery and within reach of a
   * centre, or else a place that wanders about the centre.
   */
  private Vector2 follow(Vector2 center, float reach, Vector2 out) {
    boolean isOver =
        Math.abs(pointer.x) < WIDTH / 2 - GAP && Math.abs(pointer.y) < HEIGHT / 2 - GAP;
    return isOver && pointer.dst(center) < reach
        ? out.set(pointer)
        : out.set(center)
            .add(55 * MathUtils.cos(0.9f * time + 1), 28 * MathUtils.sin(1.4f * time + 1));
  }

  /** Starts the next card. */
  private void card(String title) {
    int row = cards / COLUMNS;
    float x = (cards % COLUMNS - (COLUMNS - 1) / 2f) * (CARD_WIDTH + GAP);
    float y = (1 - row) * (CARD_HEIGHT + GAP) + 17;
    lines
        .create(Shapes.roundedRectangle(CARD_WIDTH + 1, CARD_HEIGHT + 1, 10, FINE))
        .at(x, y)
        .color(Palette.SLATE)
        .fill(Palette.PANEL);
    label(title, x, y - CARD_HEIGHT / 2 + 14, 10, HorizontalAlign.CENTER);
    middle = new Vector2(x, y + 13);
    cards++;
  }

  /** A round pen on the current card. Its width is in world units, so that zooming enlarges it. */
  private LineBuilder pen(LinePath path, float width, Color color) {
    return lines
        .create(path)
        .at(middle.x, middle.y)
        .width(width)
        .unit(WidthUnit.WORLD)
        .color(color)
        .join(Join.ROUND)
        .cap(Cap.ROUND);
  }

  private void spin(LineBuilder line, float degreesASecond) {
    motions.add(() -> line.rotation(degreesASecond * time));
  }

  private static LinePath star(float radius) {
    LinePath star = new LinePath().closed(true);
    for (int i = 0; i < 5; i++) {
      star.add(radius * MathUtils.sinDeg(144 * i), radius * MathUtils.cosDeg(144 * i));
    }
    return star;
  }

  private static LinePath knot() {
    return Curves.loopThrough(
        PointList.of2D(-84, 0, -52, 42, 52, -42, 84, 0, 52, 42, -52, -42), FINE);
  }

  /** A white chevron on grey, which takes the colour of its line. */
  private static Texture chevron() {
    int size = 64;
    Pixmap pixels = new Pixmap(size, size, Pixmap.Format.RGBA8888);
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        float fromMiddle = Math.abs(x + 0.75f * Math.abs(y - 31.5f) - 44);
        float shade = MathUtils.clamp(0.4f * (15 - fromMiddle), 0.22f, 1);
        pixels.drawPixel(x, y, Color.rgba8888(shade, shade, shade, 1));
      }
    }
    Texture texture = new Texture(pixels);
    texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
    pixels.dispose();
    return texture;
  }

  @Override
  Viewport createViewport() {
    Viewport viewport = super.createViewport();
    viewport.getCamera().position.y = CARDS_MIDDLE;
    return viewport;
  }
}
