package dev.linecraft.render;

import static dev.linecraft.render.StyledPixelsTest.assertColor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.TextureMode;
import dev.linecraft.style.Tip;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.SharedCanvas;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@InContexts({GlProfile.DEFAULT, GlProfile.CORE, GlProfile.ES2, GlProfile.ES3})
class TexturePixelsTest {
  @RegisterExtension static final SharedCanvas SHARED = new SharedCanvas();

  private final Canvas canvas = SHARED.open(EachContext.profile());
  private final Texture sheet = sheet();

  /** Twice as long as high: red and then green above, blue below. */
  private final TextureRegion picture = new TextureRegion(sheet, 4, 4, 16, 8);

  private final StrokeStyle style = new StrokeStyle().width(10).texture(StrokeTexture.of(picture));
  private final LinePath level = LinePath.of2D(20, 100, 50, 100, 180, 100);

  /** The picture on white, and beside it the same turned a quarter anticlockwise. */
  private static Texture sheet() {
    Pixmap pixmap = new Pixmap(64, 32, Pixmap.Format.RGBA8888);
    pixmap.setColor(Color.WHITE);
    pixmap.fill();
    for (int i = 0; i < 16 * 8; i++) {
      int color = Color.rgba8888(i / 16 >= 4 ? Color.BLUE : i % 16 < 8 ? Color.RED : Color.GREEN);
      pixmap.drawPixel(4 + i % 16, 4 + i / 16, color);
      pixmap.drawPixel(40 + i / 16, 19 - i % 16, color);
    }
    Texture texture = new Texture(pixmap);
    texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
    pixmap.dispose();
    return texture;
  }

  @AfterEach
  void dispose() {
    sheet.dispose();
  }

  /** Where the upper half turns from red to green or back. */
  private List<Integer> turns() {
    Picture drawn = canvas.draw(level, style);
    assertColor(drawn, 70, 95, Color.BLUE);
    return IntStream.range(21, 180)
        .filter(x -> (drawn.color(x, 104).r > 0.5f) != (drawn.color(x - 1, 104).r > 0.5f))
        .boxed()
        .toList();
  }

  @Test
  void eachModeLaysThePictureInItsOwnWay() {
    assertThat(turns()).containsExactly(100);
    style.textureMode(TextureMode.DISTRIBUTE);
    assertThat(turns()).containsExactly(50);
    style.textureMode(TextureMode.REPEAT);
    assertThat(turns()).containsExactly(35, 50, 115);
    style.textureMode(TextureMode.TILE).textureScale(4).textureOffset(0.25f);
    assertThat(turns()).containsExactly(40, 80, 120, 160);
  }

  @Test
  void aRegionTilesWithoutBleedingAndMayBeStoredRotated() {
    Picture upright = canvas.draw(level, style.textureMode(TextureMode.TILE));
    for (int x = 20; x < 180; x++) {
      assertThat(upright.color(x, 104).b).isZero();
    }
    TextureAtlas.AtlasRegion packed = new TextureAtlas.AtlasRegion(sheet, 40, 4, 8, 16);
    packed.rotate = true;
    Picture turned = canvas.draw(level, style.texture(StrokeTexture.of(packed)));
    for (int x = 20; x < 180; x++) {
      assertColor(turned, x, 95 + x % 10, upright.color(x, 95 + x % 10));
    }
  }

  @Test
  void movingTheRegionShowsInTheNextFrame() {
    SHARED.keep(canvas.renderer.add(level, style));
    assertColor(canvas.draw(), 70, 95, Color.BLUE);

    picture.setRegion(24, 22, 8, 8);

    assertColor(canvas.draw(), 70, 95, Color.WHITE);
  }

  @Test
  void eachDotShowsTheWholePictureInItsOwnSizeAndColour() {
    SHARED.keep(
        canvas.renderer.addPoints(
            PointList.of2D(50, 50, 140, 140),
            style.widths(20, 60).colors(Color.WHITE, Color.GRAY)));
    Picture drawn = canvas.draw();
    assertColor(drawn, 41, 58, Color.RED);
    assertColor(drawn, 168, 168, Color.GREEN.cpy().mul(Color.GRAY));
    assertColor(drawn, 112, 112, Color.BLUE.cpy().mul(Color.GRAY));
  }

  @Test
  void aMirroredPictureTipPointsOutwardsAndStaysUpright() {
    Picture drawn =
        canvas.draw(
            level, style.texture(null).endCap(EndCap.mirrored(Tip.of(StrokeTexture.of(picture)))));
    assertColor(drawn, 22, 103, Color.GREEN);
    assertColor(drawn, 37, 103, Color.RED);
    assertColor(drawn, 177, 103, Color.GREEN);
    assertColor(drawn, 100, 103, Color.WHITE);
  }

  @Test
  void aMissingFileIsNamed() {
    SHARED.keep(
        canvas.renderer.add(
            level,
            style.texture(
                StrokeTexture.file("no-such.png", com.badlogic.gdx.Files.FileType.Internal))));
    assertThatIllegalArgumentException()
        .isThrownBy(canvas::draw)
        .withMessageContaining("no-such.png");
  }
}
