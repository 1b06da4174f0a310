package dev.linecraft.component;

import com.artemis.Component;
import dev.linecraft.internal.saving.ArtemisFormat;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.Styled;

/**
 * How an entity's {@link Line} and {@link Points} look. Without it they are white and 1 px wide.
 */
public final class Stroke extends Component implements Styled<Stroke> {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final ArtemisFormat artemis = ArtemisFormat.REQUIRED;

  private final StrokeStyle style = new StrokeStyle();

  @Override
  public StrokeStyle style() {
    return style;
  }
}
