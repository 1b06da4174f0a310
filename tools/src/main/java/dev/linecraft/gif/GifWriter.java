package dev.linecraft.gif;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Writes a looping GIF frame by frame, and holds only the frame before. A frame has a palette of
 * its own, and stores only the pixels that changed.
 */
public final class GifWriter implements Closeable {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream stream;
  private final int width;
  private final boolean opaque;
  private final int[] before;
  private final int[] changes;
  private boolean started;

  /**
   * Starts a file of a size in pixels.
   *
   * @param background what the frames were cleared to. If it is less than half opaque, so are the
   *     pixels that the file leaves transparent; each frame is then stored whole, since a
   *     difference cannot erase
   */
  public GifWriter(OutputStream out, int width, int height, Color background) throws IOException {
    this.width = width;
    opaque = background.a >= 0.5f;
    before = new int[width * height];
    changes = new int[width * height];
    stream = new MemoryCacheImageOutputStream(out);
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  /** Adds an RGBA8888 frame with straight alpha, which is shown for some hundredths of a second. */
  public void add(Pixmap frame, int hundredths) throws IOException {
    frame.getPixels().duplicate().order(ByteOrder.BIG_ENDIAN).rewind().asIntBuffer().get(changes);
    Rectangle box = keepChanges();
    int[] pixels = new int[box.width * box.height];
    for (int y = 0; y < box.height; y++) {
      System.arraycopy(changes, (box.y + y) * width + box.x, pixels, y * box.width, box.width);
    }
    Palette palette = new Palette(pixels);
    BufferedImage image =
        new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_INDEXED, palette.model());
    byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < pixels.length; i++) {
      indices[i] = palette.indexOf(pixels[i]);
    }
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), options);
    metadata.mergeTree(FORMAT, describe(box, (IndexColorModel) image.getColorModel(), hundredths));
    writer.writeToSequence(new IIOImage(image, null, metadata), options);
    stream.flush();
    started = true;
  }

  /** Ends the file, and leaves its stream open. */
  @Override
  public void close() throws IOException {
    try (stream) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  /** Clears the pixels that need not be stored, and returns the box to store. */
  private Rectangle keepChanges() {
    Rectangle box = new Rectangle(0, 0, -1, -1);
    for (int i = 0; i < changes.length; i++) {
      int pixel =
          opaque || (changes[i] & 0xff) >= 128 ? 0xff000000 | changes[i] >>> 8 : Palette.CLEAR;
      changes[i] = opaque && pixel == before[i] ? Palette.CLEAR : pixel;
      before[i] = pixel;
      if (changes[i] != Palette.CLEAR) {
        box.add(i % width, i / width);
      }
    }
    // The first frame gives the file its size.
    if (!started) {
      return new Rectangle(width, changes.length / width);
    }
    return new Rectangle(box.x, box.y, Math.max(0, box.width) + 1, Math.max(0, box.height) + 1);
  }

  private IIOMetadataNode describe(Rectangle box, IndexColorModel colors, int hundredths) {
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    child(
        root,
        "ImageDescriptor",
        Map.of(
            "imageLeftPosition",
            box.x,
            "imageTopPosition",
            box.y,
            "imageWidth",
            box.width,
            "imageHeight",
            box.height,
            "interlaceFlag",
            "FALSE"));
    child(
        root,
        "GraphicControlExtension",
        Map.of(
            "disposalMethod",
            opaque ? "doNotDispose" : "restoreToBackgroundColor",
            "userInputFlag",
            "FALSE",
            "transparentColorFlag",
            "TRUE",
            "transparentColorIndex",
            0,
            "delayTime",
            hundredths));
    IIOMetadataNode table =
        child(
            root,
            "LocalColorTable",
            Map.of("sizeOfLocalColorTable", colors.getMapSize(), "sortFlag", "FALSE"));
    for (int i = 0; i < colors.getMapSize(); i++) {
      child(
          table,
          "ColorTableEntry",
          Map.of(
              "index",
              i,
              "red",
              colors.getRed(i),
              "green",
              colors.getGreen(i),
              "blue",
              colors.getBlue(i)));
    }
    if (!started) {
      // The count of repeats, of which 0 means for ever.
      child(
              child(root, "ApplicationExtensions", Map.of()),
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
          .setUserObject(new byte[] {1, 0, 0});
    }
    return root;
  }

  private static IIOMetadataNode child(
      IIOMetadataNode parent, String name, Map<String, Object> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
    parent.appendChild(node);
    return node;
  }
}
