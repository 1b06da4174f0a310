package dev.linecraft.scene;

import com.artemis.Component;

/** A class of components, and how it is written. */
record ComponentKey<C extends Component>(String key, Class<C> type, KeyWriter<C> writer) {
  void write(Component component, SceneOutput out) {
    writer.write(type.cast(component), out);
  }
}
