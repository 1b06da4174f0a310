package dev.linecraft.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element of an SVG. */
final class SvgNode {
  final @Nullable SvgNode parent;
  final List<SvgNode> children = new ArrayList<>();

  /** Attributes, and after the cascade style properties too. */
  final Map<String, String> values = new HashMap<>();

  String name;

  SvgNode(String name, @Nullable SvgNode parent) {
    this.name = name;
    this.parent = parent;
  }

  /** A value without the space around it; empty if there is none. */
  String get(String key) {
    return values.getOrDefault(key, "").strip();
  }

  /** Adds a last child. */
  SvgNode add(String childName) {
    SvgNode child = new SvgNode(childName, this);
    children.add(child);
    return child;
  }

  /** Visits this element and then those inside it, in the file's order. */
  void forEach(Consumer<SvgNode> action) {
    action.accept(this);
    children.forEach(child -> child.forEach(action));
  }
}
