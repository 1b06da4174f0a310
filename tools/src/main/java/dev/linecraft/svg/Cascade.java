package dev.linecraft.svg;

import dev.linecraft.format.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Settles style sheets and {@code style} attributes into each element's values, which JSVG would do
 * in the wrong order.
 */
final class Cascade {
  private static final int MOST_WORK = 20_000_000;
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|<!--|-->");
  private static final Pattern IMPORTANT = Pattern.compile("(?i)!\\s*+important");

  /** Figma follows a plain colour with a wide one, for the programs that can show it. */
  private static final Pattern UNREAD =
      Pattern.compile("(?i)(color|oklch|oklab|lab|lch|var|calc)\\(");

  private static final Pattern ON_SCREEN = Pattern.compile("(?i)@media\\s++(screen|all)");
  private final SvgTree tree;
  private final Map<String, List<Rule>> rules = new HashMap<>();
  private int ruleCount;
  private long work;

  private record Declaration(String name, String value, boolean important) {}

  private record Rule(Selector selector, int order, List<Declaration> declarations) {}

  private Cascade(SvgTree tree) {
    this.tree = tree;
  }

  static void apply(SvgTree tree) {
    Cascade cascade = new Cascade(tree);
    tree.styleSheets.forEach(sheet -> cascade.read(COMMENT.matcher(sheet).replaceAll("")));
    tree.root.forEach(cascade::settle);
  }

  private void read(String css) {
    for (int at = 0; at < css.length(); ) {
      int open = find(css, at, "{;}");
      String head = css.substring(at, open).strip();
      at = open + 1;
      if (head.startsWith("@import")) {
        tree.leftOut.add("other files");
      }
      if (css.startsWith("{", open) && !ON_SCREEN.matcher(head).matches()) {
        int close = find(css, at, "}");
        if (!head.startsWith("@")) {
          addRule(head, declarations(css.substring(at, close)));
        }
        at = close + 1;
      }
    }
  }

  private void addRule(String selectors, List<Declaration> declarations) {
    for (String text : selectors.split(",", -1)) {
      Selector selector = Selector.parse(text.strip());
      if (selector == null) {
        tree.leftOut.add("some styles");
      } else {
        rules
            .computeIfAbsent(selector.key, key -> new ArrayList<>())
            .add(new Rule(selector, ruleCount++, declarations));
      }
    }
  }

  /** Where one of some characters next stands outside quotes and brackets; else the end. */
  private static int find(String css, int from, String wanted) {
    int depth = 0;
    for (int i = from; i < css.length(); i++) {
      char c = css.charAt(i);
      if (depth == 0 && wanted.indexOf(c) >= 0) {
        return i;
      }
      switch (c) {
        case '"', '\'' -> i = Math.max(i, css.indexOf(c, i + 1));
        case '(', '{' -> depth++;
        case ')', '}' -> depth = Math.max(0, depth - 1);
        default -> {}
      }
    }
    return css.length();
  }

  private List<Declaration> declarations(String css) {
    List<Declaration> all = new ArrayList<>();
    for (int at = 0; at < css.length(); ) {
      int end = find(css, at, ";");
      String[] parts = css.substring(at, end).split(":", 2);
      at = end + 1;
      if (parts.length < 2) {
        continue;
      }
      String name = parts[0].strip().toLowerCase(Locale.ROOT);
      Matcher important = IMPORTANT.matcher(parts[1]);
      boolean isImportant = important.find();
      String value = important.replaceAll("").strip();
      if (UNREAD.matcher(value).lookingAt()) {
        if (all.isEmpty() || !all.get(all.size() - 1).name.equals(name)) {
          tree.leftOut.add("some styles");
        }
      } else if (!value.isEmpty()
          && !List.of("id", "class", "href", "style", "d", "points").contains(name)) {
        for (String longhand : name.equals("marker") ? Expansion.MARKERS : List.of(name)) {
          all.add(new Declaration(longhand, value, isImportant));
        }
      }
    }
    return all;
  }

  private void settle(SvgNode node) {
    List<Declaration> all = new ArrayList<>();
    Selector.keys(node).stream()
        .flatMap(key -> rules.getOrDefault(key, List.of()).stream())
        .filter(rule -> rule.selector.matches(node, () -> spend(1)))
        .sorted(
            Comparator.<Rule>comparingInt(rule -> rule.selector.specificity)
                .thenComparingInt(Rule::order))
        .forEachOrdered(
            rule -> {
              spend(rule.declarations.size());
              all.addAll(rule.declarations);
            });
    all.addAll(declarations(COMMENT.matcher(node.get("style")).replaceAll("")));
    node.values.remove("style");
    all.sort(Comparator.comparing(Declaration::important));
    all.forEach(declaration -> node.values.put(declaration.name, declaration.value));
  }

  private void spend(int steps) {
    work += steps;
    if (work > MOST_WORK) {
      throw new InputException(
          tree.file, "its style rules apply over 20,000,000 times, which is the limit");
    }
  }
}
