package dev.linecraft.svg;

import com.badlogic.gdx.graphics.Color;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.renderer.output.impl.NullOutput;
import java.awt.BasicStroke;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What JSVG paints on. It keeps the painting state, and passes each shape to an {@link SvgArt}. */
final class SvgCanvas extends NullOutput {
  private final SvgArt art;
  private AffineTransform transform;
  private Stroke stroke = new BasicStroke();
  private java.awt.@Nullable Color paint = java.awt.Color.BLACK;
  private float opacity = 1;

  SvgCanvas(SvgArt art, AffineTransform transform) {
    this.art = art;
    this.transform = transform;
  }

  @Override
  public void fillShape(Shape shape) {
    if (paint != null) {
      art.leftOut.add("fills");
    }
  }

  @Override
  public void drawShape(Shape shape) {
    if (paint != null && stroke instanceof BasicStroke pen) {
      art.stroke(shape, transform, pen, color(paint));
    }
  }

  @Override
  public void setPaint(Paint newPaint) {
    paint = newPaint instanceof java.awt.Color plain ? plain : null;
  }

  /** JSVG sets masks this way. What is masked is drawn whole. */
  @Override
  public void setPaint(Supplier<Paint> mask) {}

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

  private Color color(java.awt.Color awt) {
    float[] parts = awt.getRGBComponents(null);
    return new Color(parts[0], parts[1], parts[2], parts[3] * opacity);
  }

  private void copy(SvgCanvas other) {
    transform = other.transform();
    stroke = other.stroke;
    paint = other.paint;
    opacity = other.opacity;
  }
}
