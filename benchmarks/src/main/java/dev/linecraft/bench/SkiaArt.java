package dev.linecraft.bench;

import static java.util.Objects.requireNonNull;

import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.skija.svg.SVGDOM;
import io.github.humbleui.skija.svg.SVGLength;
import io.github.humbleui.skija.svg.SVGSVG;

/** An SVG that Skia reads itself, and keeps as a {@link Picture}. */
final class SkiaArt extends SkiaSubject {
  private final Picture picture;

  SkiaArt(Artwork art) {
    SVGDOM document = own(new SVGDOM(own(Data.makeFromBytes(art.svg))));
    // Skia has 90 pixels to the inch, and the other readers 96.
    SVGSVG root = own(requireNonNull(document.getRoot()));
    root.setWidth(new SVGLength(art.page.x));
    root.setHeight(new SVGLength(art.page.y));
    document.setContainerSize(art.page.x, art.page.y);
    picture =
        record(
            canvas ->
                document.render(
                    canvas
                        .translate(Harness.WIDTH / 2f, Harness.HEIGHT / 2f)
                        .scale(art.scale(), -art.scale())
                        .translate(-art.page.x / 2f, -art.page.y / 2f)));
  }

  @Override
  void draw(Canvas onto) {
    onto.drawPicture(picture);
  }
}
