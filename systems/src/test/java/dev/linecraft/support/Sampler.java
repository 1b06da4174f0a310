package dev.linecraft.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.artemis.ComponentMapper;
import com.artemis.World;
import com.badlogic.gdx.Files;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.component.Lit;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.placement.LineMask;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeTexture;
import java.io.File;

/** One of each thing that keeps something in GL, each in a cell of its own on a world's canvas. */
public final class Sampler {
  private static final int CELL = 50;
  private static final int CELLS = 12;

  private Sampler() {}

  /** Adds the lines, and writes the picture that one of them needs to a folder. */
  public static void addTo(Lines lines, File folder) {
    String picture = writePicture(folder);
    StrokeShader shader =
        new StrokeShader(
            "uniform float u_red; vec4 shade(Fragment f) { return vec4(u_red, f.fraction, 1.0, 1.0); }");
    zigzag(lines, 0).join(Join.ROUND);
    zigzag(lines, 1).dash(7, 4).endCap(EndCap.DOUBLE_ARROW).width(3);
    zigzag(lines, 2).texture(StrokeTexture.file(picture, Files.FileType.Absolute));
    zigzag(lines, 3)
        .materials(
            StrokeMaterial.halo(4), StrokeMaterial.ALPHA.withShader(shader.uniform("u_red", 0.5f)));
    zigzag(lines, 4).color(1, 1, 0, 0.5f);
    zigzag(lines, 5).fill(Color.GREEN);
    zigzag(lines, 6).mask(LineMask.of(new Rectangle(110, 60, 30, 30)));
    zigzag(lines, 7)
        .colors(Color.RED, Color.GREEN, Color.CYAN)
        .gradient(ColorGradient.fade(1, 0.5f));
    lines.obtain(zigzag(lines, 8).id(), Lit.class);
    inCell(lines.create().points(PointList.of2D(-10, -10, 10, 10)), 9).width(9);
    // Long enough for a ribbon, and dense enough for a level of detail.
    inCell(lines.create(Shapes.spiral(2, 22, 4, Detail.segments(700))), 10).width(1);
    inCell(lines.create(Shapes.spiral(2, 22, 3, Detail.segments(9000))), 11).width(1);
  }

  /** The same with a plain line in place of the lit one, which libGDX would draw. */
  public static void addUnlitTo(World world, File folder) {
    addTo(world.getSystem(Lines.class), folder);
    ComponentMapper<Lit> lit = world.getMapper(Lit.class);
    for (int entity = 0; entity < CELLS; entity++) {
      lit.remove(entity);
    }
  }

  /** Asserts that each of them shows. */
  public static Picture assertWhole(Picture picture) {
    for (int cell = 0; cell < CELLS; cell++) {
      assertThat(picture.ink(cell % 4 * CELL, cell / 4 * CELL, CELL, CELL))
          .as("the ink in cell %d", cell)
          .isGreaterThan(50);
    }
    return picture;
  }

  private static LineBuilder zigzag(Lines lines, int cell) {
    return inCell(lines.create(LinePath.of2D(-16, -14, 16, 14, 16, -14, -16, 14)), cell).width(6);
  }

  private static LineBuilder inCell(LineBuilder line, int cell) {
    int row = cell / 4;
    return line.at((cell % 4 + 0.5f) * CELL, (row + 0.5f) * CELL);
  }

  private static String writePicture(File folder) {
    FileHandle file = new FileHandle(folder).child("stripes.png");
    Pixmap pixmap = new Pixmap(4, 2, Pixmap.Format.RGBA8888);
    for (int i = 0; i < 8; i++) {
      pixmap.drawPixel(i % 4, i / 4, Color.rgba8888(i % 3 == 0 ? Color.ORANGE : Color.SKY));
    }
    PixmapIO.writePNG(file, pixmap);
    pixmap.dispose();
    return file.path();
  }
}
