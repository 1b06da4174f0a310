package dev.linecraft.component;

import com.artemis.Component;

/** What an entity is called in scene files and reports. */
public final class Name extends Component {
  /** Any text. The default is empty. */
  public String value = "";
}
