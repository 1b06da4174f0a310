package dev.linecraft.draw;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.FitViewport;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.StretchViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Screenshots;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.placement.Layers;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A world with viewports, drawn into a frame buffer as for post-processing. */
class BufferedViewportTest {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 192;

  private final LinePath triangle = Shapes.polygon(40, 3).translate(-30, 15);
  private final LinePath zigzag = LinePath.of2D(-400, -70, 10, -50, 50, 30, 400, 60);
  private final StrokeStyle style =
      new StrokeStyle().width(16).unit(WidthUnit.WORLD).color(1, 1, 1, 0.6f);
  private WorldCanvas canvas;

  private enum Layout {
    FIT,
    SCREEN,
    SPLIT_SCREEN,
    MAIN_AND_MINIMAP
  }

  @BeforeEach
  void open() {
    canvas = new WorldCanvas(GlProfile.DEFAULT, WIDTH, HEIGHT);
    canvas.lines.create(triangle).fill(Color.WHITE).width(0);
    canvas.lines.create(zigzag).style(style);
  }

  @AfterEach
  void close() {
    if (canvas != null) {
      canvas.close();
    }
  }

  @ParameterizedTest
  @EnumSource(Layout.class)
  void aSmallerBufferShowsTheWindowsWholePicture(Layout layout) {
    assertShowsTheWindowsPicture(layout, 0.5f);
  }

  @ParameterizedTest
  @EnumSource(Layout.class)
  void aLargerBufferShowsTheWindowsWholePicture(Layout layout) {
    assertShowsTheWindowsPicture(layout, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "FIT, 160, 96",
    "FIT, 640, 384",
    "FIT, 96, 128",
    "SCREEN, 160, 96",
    "SCREEN, 400, 400",
    "SPLIT_SCREEN, 160, 96",
    "SPLIT_SCREEN, 640, 384"
  })
  void viewportsThatWereUpdatedToTheBuffersSizeKeepTheirBounds(
      Layout layout, int width, int height) {
    List<Viewport> views = use(layout, width, height);
    drawInBuffer(width, height).assertMatches(expected(views, width, height, 1), "in the buffer");
  }

  private void assertShowsTheWindowsPicture(Layout layout, float scale) {
    List<Viewport> views = use(layout, WIDTH, HEIGHT);
    Picture window = expected(views, WIDTH, HEIGHT, 1);
    int width = Math.round(scale * WIDTH);
    int height = Math.round(scale * HEIGHT);
    Picture scaled = expected(views, width, height, scale);
    canvas.frame().assertMatches(window, "in the window");
    drawInBuffer(width, height).assertMatches(scaled, "in the buffer");
    canvas.frame().assertMatches(window, "in the window again");
  }

  /** Lays viewports out for a size, as a game's {@code resize} does. */
  private List<Viewport> use(Layout layout, int width, int height) {
    Viewport main = layout == Layout.FIT ? new FitViewport(200, 200) : new ScreenViewport();
    main.update(layout == Layout.SPLIT_SCREEN ? width / 2 : width, height);
    canvas.cameras.viewport(main);
    if (layout == Layout.FIT || layout == Layout.SCREEN) {
      return List.of(main);
    }
    Viewport extra;
    if (layout == Layout.SPLIT_SCREEN) {
      extra = new ScreenViewport();
      extra.getCamera().position.set(30, -10, 0);
      extra.update(width / 2, height);
      extra.setScreenX(width / 2);
    } else {
      // Small, and so near the origin that it would also fit into the smaller buffer as it is.
      extra = new StretchViewport(192, 144);
      extra.update(64, 48);
      extra.setScreenPosition(8, 40);
    }
    canvas.cameras.add(extra, Layers.ALL);
    return List.of(main, extra);
  }

  private Picture drawInBuffer(int width, int height) {
    FrameBuffer buffer = canvas.own(new FrameBuffer(Pixmap.Format.RGBA8888, width, height, true));
    buffer.begin();
    ScreenUtils.clear(Color.BLACK, true);
    canvas.world.process();
    Picture picture = Picture.of(Screenshots.read(width, height));
    buffer.end();
    return picture;
  }

  private Picture expected(List<Viewport> views, int width, int height, float scale) {
    return Picture.java2d(
        width,
        height,
        graphics -> {
          graphics.scale(scale, scale);
          views.forEach(view -> paint(view, (Graphics2D) graphics.create()));
        });
  }

  private void paint(Viewport view, Graphics2D graphics) {
    Rectangle2D bounds =
        new Rectangle2D.Float(
            view.getScreenX(), view.getScreenY(), view.getScreenWidth(), view.getScreenHeight());
    graphics.clip(bounds);
    graphics.translate(bounds.getCenterX(), bounds.getCenterY());
    graphics.scale(
        bounds.getWidth() / view.getWorldWidth(), bounds.getHeight() / view.getWorldHeight());
    graphics.translate(-view.getCamera().position.x, -view.getCamera().position.y);
    graphics.fill(Java2d.shape(triangle));
    graphics.setColor(new java.awt.Color(1, 1, 1, 0.6f));
    graphics.setStroke(Java2d.pen(style));
    graphics.draw(Java2d.shape(zigzag));
    graphics.dispose();
  }
}
