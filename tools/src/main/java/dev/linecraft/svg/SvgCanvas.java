package dev.linecraft.svg;

import com.badlogic.gdx.graphics.Color;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.renderer.output.impl.NullOutput;
import java.awt.BasicStroke;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What JSVG paints on. It keeps the painting state, and passes each shape to an {@link SvgArt}. */
final class SvgCanvas extends NullOutput {
  private final SvgArt art;
  private final Object identity = new Object();
  private AffineTransform transform;
  private Stroke stroke = new BasicStroke();
  private java.awt.@Nullable Color paint = java.awt.Color.BLACK;
  private float opacity = 1;
  private Clip clip;

  /** The opacity of the element that this canvas was made for. */
  private float groupOpacity = 1;

  SvgCanvas(SvgArt art, AffineTransform transform) {
    this.art = art;
    this.transform = transform;
    clip = new Clip(art.picture(), null);
  }

  @Override
  public void fillShape(Shape shape) {
    if (paint != null && shows(paint)) {
      art.fill(asInSvg(shape), brush(paint));
    }
  }

  @Override
  public void drawShape(Shape shape) {
    if (paint != null
        && shows(paint)
        && stroke instanceof BasicStroke pen
        && pen.getLineWidth() > 0) {
      art.stroke(asInSvg(shape), DashOffsets.decode(pen), brush(paint));
    }
  }

  @Override
  public void applyClip(Shape shape) {
    float signalled = GroupOpacity.signalledBy(shape);
    if (signalled < 1) {
      groupOpacity = signalled;
      art.beginGroup();
    } else {
      clip = new Clip(transform.createTransformedShape(shape), clip);
    }
  }

  @Override
  public void dispose() {
    if (groupOpacity < 1) {
      art.endGroup(groupOpacity);
      groupOpacity = 1;
    }
  }

  @Override
  public void setPaint(Paint newPaint) {
    paint = newPaint instanceof java.awt.Color plain ? plain : null;
  }

  @Override
  public void setStroke(Stroke newStroke) {
    stroke = newStroke;
  }

  @Override
  public Stroke stroke() {
    return stroke;
  }

  @Override
  public Output createChild() {
    SvgCanvas child = new SvgCanvas(art, transform());
    child.copy(this);
    return child;
  }

  @Override
  public Output.SafeState safeState() {
    SvgCanvas saved = (SvgCanvas) createChild();
    return () -> copy(saved);
  }

  @Override
  public AffineTransform transform() {
    return new AffineTransform(transform);
  }

  @Override
  public void setTransform(AffineTransform newTransform) {
    transform = new AffineTransform(newTransform);
  }

  @Override
  public void applyTransform(AffineTransform inner) {
    transform.concatenate(inner);
  }

  @Override
  public void rotate(double radians) {
    transform.rotate(radians);
  }

  @Override
  public void scale(double x, double y) {
    transform.scale(x, y);
  }

  @Override
  public void translate(double x, double y) {
    transform.translate(x, y);
  }

  @Override
  public float currentOpacity() {
    return opacity;
  }

  @Override
  public void applyOpacity(float factor) {
    opacity *= factor;
  }

  @Override
  public boolean supportsColors() {
    return true;
  }

  /** A browser's default, for lengths in em. */
  @Override
  public Optional<Float> contextFontSize() {
    return Optional.of(16f);
  }

  /**
   * Java2D starts a rounded rectangle elsewhere than SVG does and goes the other way, which dashes
   * would show.
   */
  private static Shape asInSvg(Shape shape) {
    if (!(shape instanceof RoundRectangle2D box)) {
      return shape;
    }
    double width = Math.min(box.getArcWidth(), box.getWidth());
    double height = Math.min(box.getArcHeight(), box.getHeight());
    Path2D path = new Path2D.Double();
    path.moveTo(box.getX() + width / 2, box.getY());
    for (int corner = 0; corner < 4; corner++) {
      double x = corner < 2 ? box.getMaxX() - width : box.getX();
      double y = corner == 1 || corner == 2 ? box.getMaxY() - height : box.getY();
      path.append(new Arc2D.Double(x, y, width, height, 90 - 90 * corner, -90, Arc2D.OPEN), true);
    }
    path.closePath();
    return path;
  }

  private boolean shows(java.awt.Color awt) {
    return awt.getAlpha() * opacity > 0 && transform.getDeterminant() != 0;
  }

  private SvgArt.Brush brush(java.awt.Color awt) {
    float[] parts = awt.getRGBComponents(null);
    return new SvgArt.Brush(
        transform, new Color(parts[0], parts[1], parts[2], parts[3] * opacity), clip, identity);
  }

  private void copy(SvgCanvas other) {
    transform = other.transform();
    stroke = other.stroke;
    paint = other.paint;
    opacity = other.opacity;
    clip = other.clip;
  }
}
