package dev.linecraft.svgout;

import com.artemis.World;
import dev.linecraft.scene.Scene;
import java.io.OutputStream;
import java.util.function.Consumer;

/**
 * Writes a world that has a {@code LinecraftPlugin} as SVG, in UTF-8. It needs no GL, and leaves
 * the stream open.
 */
public final class SvgWriter {
  private SvgWriter() {}

  /**
   * Writes the present frame as the world's cameras see it, at the scene's size and on its
   * background.
   *
   * @param warn hears once of all that SVG cannot hold
   * @throws UncheckedIOException if the stream fails
   */
  public static void picture(World world, Scene scene, OutputStream out, Consumer<String> warn) {
    Xml xml = new Xml(out, Xml.Precision.PICTURE);
    new Picture(world, scene, xml).write();
    xml.finish(warn);
  }

  /**
   * Writes every line and dot with its world coordinates, seen along z, so that reading the file
   * gives them back.
   *
   * @param warn hears once of all that is not kept, such as z
   * @throws UncheckedIOException if the stream fails
   */
  public static void geometry(World world, Scene scene, OutputStream out, Consumer<String> warn) {
    Xml xml = new Xml(out, Xml.Precision.EXACT);
    new Plan(Figure.allOf(world), xml).write(scene);
    xml.finish(warn);
  }
}
