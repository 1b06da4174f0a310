package dev.linecraft.svg;

import dev.linecraft.format.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a drawing fit for JSVG: what cannot be drawn is noted and taken out, and what it gets wrong
 * is restated.
 */
final class Restatement {
  private static final Set<String> SHAPES =
      Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");
  private static final Set<String> STRUCTURE =
      Set.of("svg", "g", "a", "switch", "defs", "symbol", "use", "marker", "clipPath");
  private static final Map<String, String> EFFECTS =
      Map.of("mask", "masks", "filter", "filters", "mix-blend-mode", "blend modes");
  private static final Set<String> NO_EFFECT = Set.of("none", "normal", "initial", "unset", "");
  private static final Pattern ENGLISH = Pattern.compile("(^|[,\\s])en\\b");

  /** A clip with more points than this is taken to cut something. */
  private static final int SIMPLE_CLIP = 32;

  private final SvgTree tree;
  private final GroupOpacity opacities = new GroupOpacity();
  private final Map<SvgNode, String> swatches = new HashMap<>();

  private Restatement(SvgTree tree) {
    this.tree = tree;
  }

  /** Restates a drawing whose styles are settled, and refuses one that expands past the limits. */
  static void apply(SvgTree tree) {
    Restatement restatement = new Restatement(tree);
    tree.root.forEach(
        node -> {
          restatement.paint(node, "fill");
          restatement.paint(node, "stroke");
        });
    tree.root.forEach(restatement::prune);
    // What was taken out can no longer be referred to.
    tree.byId.clear();
    tree.root.forEach(
        node -> {
          if (tree.byId.putIfAbsent(node.get("id"), node) != null) {
            node.values.remove("id");
          }
        });
    tree.byId.remove("");
    tree.root.forEach(restatement::link);
    Expansion.check(tree);
    restatement.restate(tree.root);
    restatement.opacities.define(tree.root);
  }

  private void paint(SvgNode node, String property) {
    String value = node.get(property);
    if (value.regionMatches(true, 0, "url(", 0, 4)) {
      SvgNode server = tree.find(value);
      String fallback = value.substring(value.indexOf(')') + 1).strip();
      if (server == null && !value.contains("(#")) {
        tree.leftOut.add("other files");
      }
      node.values.put(
          property,
          server != null
              ? swatch(server)
              : fallback.isEmpty() || fallback.contains("url") ? "none" : fallback);
    } else if (value.contains("icc-color")) {
      node.values.put(property, value.substring(0, value.indexOf("icc-color")).strip());
    }
  }

  /** Inkscape saves a named colour as a gradient of one stop. Any other paint server is "none". */
  private String swatch(SvgNode server) {
    return swatches.computeIfAbsent(
        server,
        key -> {
          SvgNode source = server;
          for (int hops = 0;
              source != null && source.children.isEmpty() && hops < Limits.NESTING;
              hops++) {
            source = tree.find(source.get("href"));
          }
          if (source == null || source.children.size() != 1) {
            return "none";
          }
          SvgNode stop = source.children.get(0);
          return stop.name.equals("stop") && stop.get("stop-opacity").matches("(1(\\.0*)?)?")
              ? stop.values.getOrDefault("stop-color", "black")
              : "none";
        });
  }

  private void prune(SvgNode node) {
    node.values.values().removeIf(value -> value.strip().equals("inherit"));
    node.children.removeIf(
        child ->
            child.values.containsKey("requiredExtensions")
                || (child.values.containsKey("systemLanguage")
                    && !ENGLISH.matcher(child.get("systemLanguage")).find()));
    if (node.name.equals("switch")) {
      node.name = "g";
      List<SvgNode> first =
          node.children.stream()
              .filter(child -> isDrawn(child) || kindOf(child) != null)
              .limit(1)
              .toList();
      node.children.clear();
      node.children.addAll(first);
    }
    node.children.stream().map(this::kindOf).filter(Objects::nonNull).forEach(tree.leftOut::add);
    node.children.removeIf(
        child -> !isDrawn(child) || SHAPES.contains(node.name) || node.name.equals("use"));
  }

  private static boolean isDrawn(SvgNode node) {
    return SHAPES.contains(node.name) || STRUCTURE.contains(node.name);
  }

  private @Nullable String kindOf(SvgNode node) {
    return switch (node.name) {
      case "text", "flowRoot" -> "text";
      case "image" -> "images";
      case "foreignObject" -> "foreign objects";
      case "filter" -> "filters";
      case "mask" -> "masks";
      case "pattern", "hatch" -> "patterns";
      case "linearGradient", "radialGradient", "meshgradient" ->
          swatch(node).equals("none") ? "gradients" : null;
      case "animate", "animateTransform", "animateMotion", "set" -> "animations";
      default -> null;
    };
  }

  /**
   * Leaves JSVG only references to elements of the right kind in this file, in the one spelling
   * that it reads.
   */
  private void link(SvgNode node) {
    String href = node.get("href");
    node.values.remove("href");
    if (node.name.equals("use") && href.startsWith("#") && tree.find(href) != null) {
      node.values.put("href", href);
    } else if (node.name.equals("use") && !href.isEmpty() && !href.startsWith("#")) {
      tree.leftOut.add("other files");
    }
    // As an attribute, the shorthand means nothing.
    node.values.remove("marker");
    for (String property : Expansion.MARKERS) {
      if (node.name.equals("marker")) {
        node.values.putIfAbsent(property, "none");
      }
      node.values.computeIfPresent(
          property,
          (key, value) -> {
            SvgNode marker = tree.find(value);
            return marker == null || !marker.name.equals("marker") || isInside(node, marker)
                ? "none"
                : "url(#" + marker.get("id") + ")";
          });
    }
  }

  private static boolean isInside(SvgNode node, SvgNode outer) {
    return node.equals(outer) || (node.parent != null && isInside(node.parent, outer));
  }

  /** Returns the element, or a group around it that takes its place. */
  private SvgNode restate(SvgNode node) {
    node.children.replaceAll(this::restate);
    EFFECTS.forEach(
        (property, kind) -> {
          if (!NO_EFFECT.contains(node.get(property))) {
            tree.leftOut.add(kind);
          }
          node.values.remove(property);
        });
    node.values.computeIfPresent("d", (key, value) -> HalfArcs.split(value));
    node.values.computeIfPresent("stroke-dashoffset", (key, value) -> DashOffsets.encode(value));
    if (node.name.equals("marker")) {
      // JSVG scales a marker by the stroke's width only through a view box.
      node.values.putIfAbsent(
          "viewBox",
          "0 0 " + markerSide(node, "markerWidth") + " " + markerSide(node, "markerHeight"));
    }
    if (node.name.equals("symbol")) {
      startViewAtZero(node);
    }
    boolean inClip =
        node.name.equals("clipPath")
            || (node.parent != null && node.parent.name.equals("clipPath"));
    String fade =
        inClip || node.get("opacity").isEmpty() ? "none" : opacities.asClip(node.get("opacity"));
    node.values.remove("opacity");
    boolean canWrap =
        node.parent != null && !node.name.equals("symbol") && !node.name.equals("marker");
    String clip = clip(node, !inClip && (canWrap || fade.equals("none")));
    node.values.remove("clip-path");
    if (clip != null || !fade.equals("none")) {
      node.values.put("clip-path", clip == null ? fade : clip);
    }
    SvgNode outer = node;
    if (!inClip
        && node.name.equals("use")
        && node.values.containsKey("transform")
        && !(node.get("x") + node.get("y")).matches("0*")) {
      // JSVG would move by x and y outside the transform.
      outer = wrap(outer, "transform", "transform-origin", "transform-box");
    }
    if (clip != null && !fade.equals("none")) {
      outer = wrap(outer);
      outer.values.put("clip-path", fade);
    }
    return outer;
  }

  /** JSVG misplaces the clip of a symbol whose view box starts elsewhere, as Illustrator's do. */
  private static void startViewAtZero(SvgNode symbol) {
    String[] box = symbol.get("viewBox").split("[\\s,]+", -1);
    if (box.length == 4) {
      List<SvgNode> content = List.copyOf(symbol.children);
      symbol.children.clear();
      SvgNode group = symbol.add("g");
      group.children.addAll(content);
      group.values.put(
          "transform",
          "translate(" + -Float.parseFloat(box[0]) + " " + -Float.parseFloat(box[1]) + ")");
      symbol.values.put("viewBox", "0 0 " + box[2] + " " + box[3]);
    }
  }

  /** A group around an element, which takes over its id and some of its values. */
  private static SvgNode wrap(SvgNode node, String... moved) {
    SvgNode group = new SvgNode("g", node.parent);
    group.children.add(node);
    Stream.concat(Stream.of("id"), Stream.of(moved))
        .filter(node.values::containsKey)
        .forEach(key -> group.values.put(key, node.get(key)));
    node.values.keySet().removeAll(group.values.keySet());
    return group;
  }

  /** A clip of one simple shape goes on to the canvas, which sees whether it cuts anything. */
  private @Nullable String clip(SvgNode node, boolean canPass) {
    if (NO_EFFECT.contains(node.get("clip-path"))) {
      return null;
    }
    SvgNode clip = tree.find(node.get("clip-path"));
    SvgNode shape =
        clip != null && clip.name.equals("clipPath") && clip.children.size() == 1
            ? clip.children.get(0)
            : null;
    if (shape != null && shape.name.equals("use")) {
      shape = tree.find(shape.get("href"));
    }
    if (canPass
        && clip != null
        && shape != null
        && SHAPES.contains(shape.name)
        && shape.get("d").length() < 4000
        && Expansion.ownPoints(shape) <= SIMPLE_CLIP) {
      return "url(#" + clip.get("id") + ")";
    }
    tree.leftOut.add("clips");
    return null;
  }

  private static String markerSide(SvgNode marker, String name) {
    return marker.values.getOrDefault(name, "3").replace("px", "");
  }
}
