package dev.linecraft.style;

/**
 * Reads and sets how a line or a set of dots looks. A bad value throws and changes nothing.
 *
 * @param <S> the implementing type, which setters return for chaining
 */
public interface Styled<S extends Styled<S>>
    extends StyledColor<S>, StyledWidth<S>, StyledOutline<S>, StyledPattern<S> {
  /** Copies every setting from a preset. Later changes to either leave the other alone. */
  default S style(StyleHolder preset) {
    style().copyFrom(preset.style());
    return style().segmentsChanged(this, 0, Integer.MAX_VALUE);
  }
}
