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

  private SvgReader() {}

  /**
   * Reads a file.
   *
   * @param size the picture to fit the drawing to, as a browser would; null for the drawing's own
   * @param warnings hears once of all that is left out
   * @throws InputException if the file is missing or malformed
   */
  public static Scene read(FileHandle file, @Nullable GridPoint2 size, Consumer<String> warnings) {
    JSVG_LOG.setLevel(Level.OFF);
    SvgEvents events = new SvgEvents(file);
    try {
      SVGDocument document = load(events);
      if (document == null) {
        throw new InputException(file, "it holds no SVG drawing");
      }
      Scene scene = new Scene();
      FloatSize own = document.size();
      scene.width = size == null ? Math.max(1, Math.round(own.width)) : size.x;
      scene.height = size == null ? Math.max(1, Math.round(own.height)) : size.y;
      scene.background.set(Color.CLEAR);
      SvgArt art = new SvgArt(file, scene);
      paint(document, events.hasViewBox, scene, art);
      art.finish();
      art.leftOut.addAll(events.leftOut);
      if (!art.leftOut.isEmpty()) {
        warnings.accept(file.path() + ": left out: " + String.join(", ", art.leftOut));
      }
      return scene;
    } catch (InputException described) {
      throw described;
    } catch (XMLStreamException | RuntimeException failure) {
      throw new InputException(file, "it cannot be drawn: " + failure.getMessage());
    }
  }

  private static @Nullable SVGDocument load(SvgEvents events) throws XMLStreamException {
    LoaderContext context =
        LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_ALL)
            .documentLimits(new DocumentLimits(Limits.NESTING, Limits.NESTING, Limits.POINTS))
            .build();
    // The public loader would swallow the cause of a failure.
    return new StaxSVGLoader().load(() -> events, null, context);
  }

  private static void paint(SVGDocument document, boolean hasViewBox, Scene scene, SvgArt art) {
    AffineTransform toScene = new AffineTransform(1, 0, 0, -1, 0, scene.height);
    ViewBox viewport = new ViewBox(scene.width, scene.height);
    FloatSize own = document.size();
    if (!hasViewBox && own.width > 0 && own.height > 0) {
      double scale = Math.min(scene.width / own.width, scene.height / own.height);
      toScene.translate(
          (scene.width - scale * own.width) / 2, (scene.height - scale * own.height) / 2);
      toScene.scale(scale, scale);
      viewport = new ViewBox(own);
    }
    document.renderWithPlatform(
        NullPlatformSupport.INSTANCE, new SvgCanvas(art, toScene), viewport);
  }
}
