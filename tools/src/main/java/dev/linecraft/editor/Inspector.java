package dev.linecraft.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.linecraft.gui.Gui;
import dev.linecraft.gui.Palette;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The panel of the selected entities' stroke, collider and follower. It shows the first one's
 * values, and sets all.
 */
final class Inspector {
  private final Editor editor;
  private final Edits edits;
  private final Gui gui;

  Inspector(Editor editor, Edits edits, Gui gui) {
    this.editor = editor;
    this.edits = edits;
    this.gui = gui;
  }

  void show() {
    if (editor.selection.isEmpty()) {
      gui.label("Nothing is selected", "", Palette.MUTED);
      return;
    }
    String name = gui.field("name", value("name", null).asText());
    if (name != null) {
      edits.set("name", null, name.isEmpty() ? null : TextNode.valueOf(name));
    }
    field("placement", "layer", "0");
    gui.heading("Stroke");
    field("stroke", "width", "1");
    choice("stroke", "unit", "pixels", "world");
    field("stroke", "color", "white");
    choice("stroke", "join", "miter", "round", "bevel", "none");
    choice("stroke", "cap", "butt", "round", "square");
    field("stroke", "dash", "");
    gui.heading("Physics");
    gui.row(2);
    boolean collides = component("collider");
    component("body");
    if (collides) {
      boolean isSensor = value("collider", "sensor").asBoolean();
      if (gui.button("sensor", "", isSensor)) {
        edits.set("collider", "sensor", isSensor ? null : BooleanNode.TRUE);
      }
      field("collider", "friction", "0.4");
      field("collider", "restitution", "0");
    }
    gui.heading("Motion");
    if (component("follower")) {
      String path = gui.field("path", value("follower", "path").asText());
      if (path != null) {
        edits.set("follower", "path", path.isEmpty() ? null : TextNode.valueOf(path));
      }
      field("follower", "speed", "1");
      choice("follower", "mode", "once", "loop", "pingpong");
      field("follower", "turnRate", "");
    }
  }

  private JsonNode value(String key, @Nullable String field) {
    JsonNode entity =
        editor.selection.isEmpty()
            ? Document.JSON.missingNode()
            : editor.document().entity(editor.selection.firstKey());
    return field == null ? entity.path(key) : entity.path(key).path(field);
  }

  private boolean component(String key) {
    boolean isThere = !value(key, null).isMissingNode();
    if (gui.button(key, "", isThere)) {
      edits.set(key, null, isThere ? null : Document.JSON.createObjectNode());
    }
    return isThere;
  }

  private void field(String key, String field, String fallback) {
    JsonNode value = value(key, field);
    String shown = value.isContainerNode() ? value.toString() : value.asText(fallback);
    String typed = gui.field(field, shown);
    if (typed != null && !typed.equals(shown)) {
      JsonNode parsed = typed.isEmpty() ? null : Document.typed(typed);
      edits.set(
          key,
          field,
          field.equals("dash") && parsed != null && parsed.isNumber()
              ? Document.JSON.createArrayNode().add(parsed)
              : parsed);
    }
  }

  private void choice(String key, String field, String... choices) {
    String now = value(key, field).asText(choices[0]);
    if (gui.button(field, now, false)) {
      edits.set(
          key,
          field,
          TextNode.valueOf(choices[(List.of(choices).indexOf(now) + 1) % choices.length]));
    }
  }
}
