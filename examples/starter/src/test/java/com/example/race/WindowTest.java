package com.example.race;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Opens the real window, and leaves its picture in target/race.png. */
@EnabledIfSystemProperty(named = "window", matches = "true")
class WindowTest {
  private static final int FIELD = 0x1f4d36ff;
  private static final int CAR = 0x4fc3f7ff;
  private static final int TRACK = Color.rgba8888(Color.ORANGE);

  @Test
  void theTrackLiesOverTheFieldAndUnderTheCar() {
    PhotographedGame game = new PhotographedGame();
    DesktopLauncher.open(game);
    Pixmap picture = game.picture;
    try {
      List<Integer> track = ring(picture, 140);
      assertTrue(count(track, TRACK) > 340, "the track is drawn over the field");
      assertTrue(count(track, CAR) > 5, "the car is drawn over the track");
      assertTrue(count(ring(picture, 144), TRACK) > 340, "the track is 12 pixels wide");
      assertEquals(0, count(ring(picture, 148), TRACK), "the track is no wider");
      assertEquals(360, count(ring(picture, 100), FIELD), "the field shows inside the track");
    } finally {
      picture.dispose();
    }
  }

  /** The colour at each degree of a circle round the track's centre. */
  private static List<Integer> ring(Pixmap picture, float radius) {
    List<Integer> colors = new ArrayList<>();
    for (int degrees = 0; degrees < 360; degrees++) {
      Vector2 point = new Vector2(radius, 0).rotateDeg(degrees).add(320, 180);
      colors.add(picture.getPixel((int) point.x, (int) point.y));
    }
    return colors;
  }

  private static long count(List<Integer> colors, int wanted) {
    return colors.stream().filter(color -> color == wanted).count();
  }

  /** Keeps a late frame, in which each sprite is drawn with the GL state that the lines left. */
  private static final class PhotographedGame extends RaceGame {
    Pixmap picture;

    @Override
    public void render() {
      super.render();
      if (picture == null && Gdx.graphics.getFrameId() >= 20) {
        picture = Pixmap.createFromFrameBuffer(0, 0, 640, 360);
        PixmapIO.writePNG(
            Gdx.files.local("target/race.png"), picture, Deflater.BEST_COMPRESSION, true);
        Gdx.app.exit();
      }
    }
  }
}
