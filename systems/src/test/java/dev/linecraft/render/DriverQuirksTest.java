package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.BufferUtils;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.LineMask;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.TextureMode;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.GlSpy;
import dev.linecraft.support.Look;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What other drivers and backends do, or are free to do, and this one does not. */
class DriverQuirksTest {
  private static final Pattern INVARIANT =
      Pattern.compile("^\\s*invariant\\s+gl_Position\\s*;", Pattern.MULTILINE);

  @Test
  void itDrawsWhereAskingForPrecisionThrowsAsOnAngle() {
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.ES2)) {
      GlSpy.reportVersion("OpenGL ES 2.0");
      GlSpy.install(
          (name, arguments) -> {
            if (name.equals("glGetShaderPrecisionFormat")) {
              throw new UnsupportedOperationException(name);
            }
            return null;
          });
      canvas.bar();
      assertThat(canvas.frame().ink()).isCloseTo(1000, within(1.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"ES2, OpenGL ES 2.0", "DEFAULT, 2.1", "CORE,"})
  void aTiledTextureWithMipmapsHasNoDarkBarAtItsBorders(GlProfile profile, String version) {
    try (WorldCanvas canvas = new WorldCanvas(profile)) {
      GlSpy.reportVersion(version);
      Texture texture = canvas.own(whiteWithABlackMiddle());
      for (TextureRegion region :
          List.of(new TextureRegion(texture), new TextureRegion(texture, 8, 8, 48, 48))) {
        // Derivatives are taken over pairs of pixels, so a border must fall within a pair.
        for (int start : new int[] {10, 11}) {
          int entity =
              canvas
                  .lines
                  .create(LinePath.of2D(start, 100, start + 160, 100))
                  .width(32)
                  .texture(StrokeTexture.of(region))
                  .textureMode(TextureMode.TILE)
                  .id();
          Picture picture = canvas.frame();
          for (int border = start + 32; border < start + 160; border += 32) {
            assertThat(picture.ink(border - 16, 100)).as("the tile's middle").isLessThan(0.05);
            assertThat(picture.ink(border - 2, 100, 4, 1))
                .as("at %d", border)
                .isCloseTo(4, within(0.05));
          }
          canvas.world.delete(entity);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"DEFAULT,", "CORE,", "ES2,", "ES3,", "ES2, OpenGL ES 2.0", "DEFAULT, 2.1"})
  void everyVertexShaderDeclaresItsPositionInvariant(GlProfile profile, String version) {
    try (WorldCanvas canvas = new WorldCanvas(profile)) {
      GlSpy.reportVersion(version);
      List<String> sources = new ArrayList<>();
      IntBuffer type = BufferUtils.newIntBuffer(16);
      GlSpy.install(
          (name, arguments) -> {
            if (name.equals("glShaderSource")) {
              Gdx.gl.glGetShaderiv((Integer) arguments[0], GL20.GL_SHADER_TYPE, type);
              if (type.get(0) == GL20.GL_VERTEX_SHADER) {
                sources.add((String) arguments[1]);
              }
            }
            return null;
          });
      addOneOfEach(canvas);
      canvas.frame().assertNotBlank("one of each");
      assertThat(sources.stream().map(source -> INVARIANT.matcher(source).find()))
          .as("whether each declares it")
          .containsOnly(true);
    }
  }

  private static void addOneOfEach(WorldCanvas canvas) {
    Random random = new Random(1);
    for (Look look : Look.values()) {
      look.addTo(canvas.lines, random, Canvas.SIZE, Canvas.SIZE);
    }
    canvas.lines.create(Shapes.circle(30)).at(60, 60).fill(Color.GRAY).depth(Depth.SCENE);
    canvas.lines.create(Shapes.spiral(2, 45, 4, Detail.segments(900))).at(150, 150);
    canvas.lines.createPoints(PointList.of2D(20, 180)).width(9);
    canvas.bar().mask(LineMask.of(new Rectangle(20, 90, 30, 30)));
    canvas
        .bar()
        .materials(
            StrokeMaterial.ALPHA.withShader(
                new StrokeShader("vec4 shade(Fragment f) { return f.color; }")));
  }

  /** Its smallest mipmap is grey. */
  private static Texture whiteWithABlackMiddle() {
    Pixmap pixmap = new Pixmap(64, 64, Pixmap.Format.RGBA8888);
    pixmap.setColor(Color.WHITE);
    pixmap.fill();
    pixmap.setColor(Color.BLACK);
    pixmap.fillRectangle(20, 0, 24, 64);
    Texture texture = new Texture(pixmap, true);
    texture.setFilter(Texture.TextureFilter.MipMapLinearLinear, Texture.TextureFilter.Linear);
    pixmap.dispose();
    return texture;
  }
}
