package dev.linecraft.component;

import com.artemis.Component;

/**
 * Whether edits of an entity's points, stroke and transform show by themselves, as they do without
 * this.
 */
public final class AutoDraw extends Component {
  /**
   * While false, the entity is drawn as it was in the first such frame, or when {@code
   * AutoDrawSystem} was last asked to draw it. The default is true.
   */
  public boolean running = true;
}
