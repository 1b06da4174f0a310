package dev.linecraft.bench;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.files.FileHandleStream;
import com.badlogic.gdx.graphics.Color;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;

/**
 * The project's own drawing, as an SVG: striped fish among weeds. It has broad outlined fills, thin
 * stripes and blades that taper to nothing, rings with holes, and open strokes.
 */
final class ShoalDrawing {
  private static final int WEEDS = 40;
  private static final int FISH = 14;
  private static final int STRIPES = 9;
  private static final int RAYS = 5;
  private static final int BUBBLES = 16;
  private static final String OUTLINE =
      "stroke='#141020' stroke-width='1.5' stroke-linejoin='round'";

  private final StringBuilder svg = new StringBuilder();
  private final Random random = new Random(1);

  private ShoalDrawing() {}

  /** A file that lives in memory. */
  static FileHandle file() {
    byte[] bytes = new ShoalDrawing().write().getBytes(StandardCharsets.UTF_8);
    return new FileHandleStream("shoal.svg") {
      @Override
      public InputStream read() {
        return new ByteArrayInputStream(bytes);
      }

      @Override
      public long length() {
        return bytes.length;
      }
    };
  }

  private String write() {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='1280' height='720' viewBox='0 0 1280 720'>");
    add(
        "<path d='M40 660C200 560 380 640 560 600S980 540 1240 660C1000 720 300 720 40 660Z' fill='#8a7248'/>");
    for (int i = 0; i < WEEDS; i++) {
      weed(80 + 1120f * i / WEEDS);
    }
    for (int i = 0; i < FISH; i++) {
      fish(
          270 + 185 * (i % 5) + random.nextInt(-40, 40),
          170 + 180 * (i / 5) + random.nextInt(-40, 40));
    }
    for (int i = 0; i < BUBBLES; i++) {
      bubble();
    }
    return svg.append("</svg>").toString();
  }

  private void weed(float x) {
    float sway = random.nextFloat(-90, 90);
    float height = random.nextFloat(250, 600);
    add(
        "<path transform='translate(%s 660)' d='M-9 0C%s %s %s %s %s %sC%s %s %s %s 9 0Z' fill='#%s'/>",
        x,
        sway - 9,
        -height / 3,
        -sway - 6,
        -2 * height / 3,
        sway / 2,
        -height,
        -sway + 6,
        -2 * height / 3,
        sway + 9,
        -height / 3,
        color(random.nextFloat(100, 170), 0.55f));
  }

  private void fish(int x, int y) {
    float hue = random.nextFloat(360);
    float size = random.nextFloat(0.9f, 1.5f);
    String fin = color(hue + 30, 0.8f);
    add(
        "<g transform='translate(%s %s) rotate(%s) scale(%s %s)'>",
        x, y, random.nextInt(-25, 25), random.nextBoolean() ? size : -size, size);
    add(
        "<path d='M-70 0C-95 -10 -110 -50 -145 -55C-125 -20 -120 10 -145 55C-110 50 -95 10 -70 0Z' fill='#%s' %s/>",
        fin, OUTLINE);
    add(
        "<path d='M40 -40C20 -90 -30 -95 -75 -80C-50 -65 -45 -45 -55 -20Z' fill='#%s' %s/>",
        fin, OUTLINE);
    for (int ray = 0; ray < RAYS; ray++) {
      add(
          "<path d='M-85 0Q-105 %s -122 %s' fill='none' stroke='#141020' stroke-width='0.6'/>",
          4 * (ray - 2), 17 * (ray - 2));
    }
    add(
        "<path d='M100 5C70 -65 -30 -70 -85 -6Q-90 0 -85 6C-30 65 60 65 98 14Q85 10 100 5Z' fill='#%s' %s/>",
        color(hue, 1), OUTLINE);
    add("<path d='M85 22C50 58 -25 56 -70 16C-20 38 40 40 85 22Z' fill='#fff4e0'/>");
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      stripe(-56 + 13 * stripe);
    }
    add("<path d='M35 12C15 10 -10 25 -18 48C5 42 28 34 35 12Z' fill='#%s' %s/>", fin, OUTLINE);
    add(
        "<circle cx='68' cy='-9' r='8' fill='#ffffff' %s/><circle cx='70' cy='-9' r='4' fill='#141020'/></g>",
        OUTLINE);
  }

  private void stripe(float x) {
    float reach = 46 - x * x / 150;
    float bulge = random.nextFloat(2, 8);
    add(
        "<path transform='translate(%s 0)' d='M0 %sC14 %s -6 %s 4 %sC%s %s %s %s 0 %sZ' fill='#141020'/>",
        x,
        -reach,
        -reach / 3,
        reach / 3,
        0.8f * reach,
        bulge - 6,
        reach / 3,
        14 + bulge,
        -reach / 3,
        -reach);
  }

  private void bubble() {
    add(
        "<path transform='translate(%s %s) scale(%s)' fill='#bfe6ff' d='M-10 0A10 10 0 0 1 10 0A10 10 0 0 1 -10 0ZM-8 1A8.5 8.5 0 0 0 9 1A8.5 8.5 0 0 0 -8 1Z'/>",
        random.nextInt(100, 1180), random.nextInt(50, 500), random.nextFloat(0.6f, 2));
  }

  private static String color(float hue, float value) {
    return new Color().fromHsv(hue % 360, 0.75f, value).toString().substring(0, 6);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
