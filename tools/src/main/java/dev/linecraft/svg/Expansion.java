package dev.linecraft.svg;

import dev.linecraft.format.InputException;
import dev.linecraft.format.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Counts what a drawing would come to with its references followed, without following any twice.
 */
final class Expansion {
  static final List<String> MARKERS = List.of("marker-start", "marker-mid", "marker-end");
  private static final Set<String> MARKABLE = Set.of("path", "line", "polyline", "polygon");
  private static final Set<String> TEMPLATES = Set.of("defs", "symbol", "marker", "clipPath");
  private final SvgTree tree;
  private final Map<SvgNode, Size> known = new HashMap<>();
  private final Set<SvgNode> open = new HashSet<>();

  /**
   * What an element draws. {@code bare} counts, for each kind of marker, the places that take it
   * from outside.
   */
  private static final class Size {
    final long[] bare = new long[MARKERS.size()];
    long points;
    long elements = 1;
    int depth = 1;

    void include(Size inner) {
      points += inner.points;
      elements += inner.elements;
      depth = Math.max(depth, inner.depth + 1);
      for (int i = 0; i < bare.length; i++) {
        bare[i] += inner.bare[i];
      }
    }
  }

  private Expansion(SvgTree tree) {
    this.tree = tree;
  }

  /** Refuses a drawing that is past a limit or holds itself. */
  static void check(SvgTree tree) {
    new Expansion(tree).measure(tree.root);
  }

  /** The fewest points that an element's own shape has. */
  static long ownPoints(SvgNode node) {
    return switch (node.name) {
      case "path" -> vertices(node.get("d"));
      case "polyline", "polygon" -> vertices(node.get("points"));
      case "rect", "circle", "ellipse" -> 4;
      case "line" -> 2;
      default -> 0;
    };
  }

  private static long vertices(String data) {
    long vertices = 0;
    int arity = 2;
    int numbers = 0;
    boolean inNumber = false;
    boolean hasPoint = false;
    char last = ' ';
    for (int i = 0; i < data.length(); i++) {
      char c = data.charAt(i);
      boolean digit = c >= '0' && c <= '9';
      boolean exponent =
          c == 'e' || c == 'E' || ((c == '-' || c == '+') && (last == 'e' || last == 'E'));
      boolean starts = (digit || c == '.') && (!inNumber || (c == '.' && hasPoint));
      hasPoint = c == '.' || (hasPoint && !starts);
      inNumber = digit || c == '.' || exponent;
      if (starts) {
        vertices += numbers == 0 ? 1 : 0;
        // An arc's two flags need nothing between them.
        inNumber = arity != 7 || (numbers != 3 && numbers != 4);
        numbers = (numbers + 1) % arity;
      } else if (c >= 'A' && !exponent) {
        arity =
            switch (Character.toLowerCase(c)) {
              case 'h', 'v' -> 1;
              case 's', 'q' -> 4;
              case 'c' -> 6;
              case 'a' -> 7;
              default -> 2;
            };
        numbers = 0;
      }
      last = c;
    }
    return vertices;
  }

  private Size measure(SvgNode node) {
    Size size = known.get(node);
    if (size != null) {
      return size;
    }
    if (!open.add(node)) {
      throw new InputException(
          tree.file,
          "the element "
              + InputException.quote(node.get("id"))
              + " refers to itself, so it would pass any limit");
    }
    checkDepth(open.size());
    size = new Size();
    size.points = ownPoints(node);
    if (MARKABLE.contains(node.name)) {
      size.bare[0] = 1;
      size.bare[1] = Math.max(0, size.points - 2);
      size.bare[2] = 1;
    }
    for (SvgNode child : node.children) {
      Size inner = measure(child);
      if (!TEMPLATES.contains(child.name)) {
        size.include(inner);
      }
    }
    SvgNode used = node.name.equals("use") ? tree.find(node.get("href")) : null;
    if (used != null) {
      size.include(measure(used));
    }
    addMarkers(node, size);
    checkDepth(size.depth);
    Limits.checkPoints(tree.file, size.points);
    if (size.elements > Limits.POINTS) {
      throw new InputException(
          tree.file, "its references expand to over 10,000,000 elements, which is the limit");
    }
    open.remove(node);
    known.put(node, size);
    return size;
  }

  private void addMarkers(SvgNode node, Size size) {
    for (int i = 0; i < MARKERS.size(); i++) {
      String value = node.values.getOrDefault(MARKERS.get(i), node.get("marker"));
      if (value.isEmpty()) {
        continue;
      }
      SvgNode marker = tree.find(value);
      if (marker != null && size.bare[i] > 0) {
        Size each = measure(marker);
        long count = Math.min(size.bare[i], Limits.POINTS + 1L);
        size.points += count * each.points;
        size.elements += count * each.elements;
        size.depth = Math.max(size.depth, each.depth + 1);
      }
      size.bare[i] = 0;
    }
  }

  private void checkDepth(int depth) {
    if (depth > Limits.NESTING) {
      throw tree.tooDeep("its references are nested");
    }
  }
}
