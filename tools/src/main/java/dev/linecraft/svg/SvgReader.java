package dev.linecraft.svg;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.GridPoint2;
import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.impl.StaxSVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import dev.linecraft.format.InputException;
import dev.linecraft.format.Limits;
import dev.linecraft.scene.Scene;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads an SVG as a scene with no camera: a unit is a pixel of the picture, and y points up. */
public final class SvgReader {
  /**
   * JSVG's own log would put stack traces among the warnings. A logger that is not held is lost.
   */
  private static final Logger JSVG_LOG = Logger.getLogger("com.github.weisj.jsvg");

  /** The points kept before it is known that the whole drawing is within the limit. */
  private static final int ON_TRUST = 1_000_000;

  private final SvgTree tree;
  private final SVGDocument document;
  private final boolean hasViewBox;
  private final boolean hasSize;

  private SvgReader(FileHandle file) throws XMLStreamException {
    tree = SvgParser.parse(file);
    Cascade.apply(tree);
    Restatement.apply(tree);
    hasViewBox = !tree.root.get("viewBox").isEmpty();
    for (String side : List.of("width", "height")) {
      if (tree.root.get(side).endsWith("%") || tree.root.get(side).equals("auto")) {
        tree.root.values.remove(side);
      }
    }
    hasSize = !tree.root.get("width").isEmpty() && !tree.root.get("height").isEmpty();
    // These limits are past reach, since the file's own have been checked.
    LoaderContext context =
        LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_ALL)
            .documentLimits(
                new DocumentLimits(4 * Limits.NESTING, 4 * Limits.NESTING, Integer.MAX_VALUE))
            .build();
    // The public loader would swallow the cause of a failure.
    SVGDocument loaded = new StaxSVGLoader().load(() -> new SvgEvents(tree.root), null, context);
    if (loaded == null) {
      throw new InputException(file, "it holds no SVG drawing");
    }
    document = loaded;
  }

  /**
   * Reads a file.
   *
   * @param size the picture to fit the drawing to, as a browser would; null for the drawing's own
   * @param warnings hears once of all that is left out
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Scene read(FileHandle file, @Nullable GridPoint2 size, Consumer<String> warnings) {
    JSVG_LOG.setLevel(Level.OFF);
    try {
      SvgReader reader = new SvgReader(file);
      Scene scene = reader.draw(size == null ? reader.ownSize() : size);
      if (!reader.tree.leftOut.isEmpty()) {
        warnings.accept(file.path() + ": left out: " + String.join(", ", reader.tree.leftOut));
      }
      return scene;
    } catch (Flattener.TooManyPoints overLimit) {
      throw new InputException(
          file, "a shape's curves need over 10,000,000 points, which is the limit");
    } catch (InputException described) {
      throw described;
    } catch (XMLStreamException | RuntimeException failure) {
      throw new InputException(file, "it cannot be drawn: " + failure.getMessage());
    }
  }

  private GridPoint2 ownSize() {
    FloatSize own = document.size();
    if (hasSize || hasViewBox) {
      return new GridPoint2(
          Math.max(1, Math.round(own.width)), Math.max(1, Math.round(own.height)));
    }
    // A browser's default, grown to hold the ink.
    Scene probe = blank(new GridPoint2(300, 150));
    Rectangle2D extent = paint(probe, 0).extent;
    return new GridPoint2(
        (int) Math.ceil(extent.getMaxX()), (int) Math.ceil(probe.height - extent.getMinY()));
  }

  private Scene draw(GridPoint2 size) {
    Scene scene = blank(size);
    SvgArt art = paint(scene, ON_TRUST);
    if (!art.isWhole()) {
      art = paint(scene, Limits.POINTS);
    }
    art.finish();
    tree.leftOut.addAll(art.leftOut);
    return scene;
  }

  private static Scene blank(GridPoint2 size) {
    Scene scene = new Scene();
    scene.width = size.x;
    scene.height = size.y;
    scene.background.set(Color.CLEAR);
    return scene;
  }

  private SvgArt paint(Scene scene, int mostKept) {
    AffineTransform toScene = new AffineTransform(1, 0, 0, -1, 0, scene.height);
    ViewBox viewport = new ViewBox(scene.width, scene.height);
    FloatSize own = document.size();
    if (!hasViewBox && hasSize && own.width > 0 && own.height > 0) {
      double scale = Math.min(scene.width / own.width, scene.height / own.height);
      toScene.translate(
          (scene.width - scale * own.width) / 2, (scene.height - scale * own.height) / 2);
      toScene.scale(scale, scale);
      viewport = new ViewBox(own);
    }
    SvgArt art = new SvgArt(tree.file, scene, mostKept);
    document.renderWithPlatform(
        NullPlatformSupport.INSTANCE, new SvgCanvas(art, toScene), viewport);
    return art;
  }
}
