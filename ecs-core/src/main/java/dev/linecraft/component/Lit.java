package dev.linecraft.component;

import com.artemis.Component;
import com.badlogic.gdx.graphics.g3d.Material;
import dev.linecraft.extrusion.CrossSection;
import dev.linecraft.internal.saving.ArtemisFormat;
import org.jspecify.annotations.Nullable;

/**
 * Makes an entity's {@link Line} a surface that {@code ModelBatch} lights, in place of the usual
 * stroke. The {@link Stroke} still gives it its colours, joins, caps and dashes, and its widths, in
 * world units.
 */
public final class Lit extends Component {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final ArtemisFormat artemis = ArtemisFormat.HOOK;

  /** A ribbon or a tube. The default is {@link CrossSection#TUBE}. */
  public CrossSection section = CrossSection.TUBE;

  /**
   * What the stroke's colours are multiplied by; null for matt white, blended if the stroke is
   * translucent.
   */
  public @Nullable Material material;

  /** Whether it is among the shadow casters. The default is true. */
  public boolean castsShadows = true;
}
