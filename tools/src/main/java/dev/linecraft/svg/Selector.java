package dev.linecraft.svg;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CSS selector of types, classes, ids and attributes, joined as descendants or children. */
final class Selector {
  private static final String NAME = "[-\\w\\x{80}-\\x{10ffff}]++";
  private static final Pattern PART =
      Pattern.compile(
          "(\\s*+>\\s*+|\\s++)|([.#:]?"
              + NAME
              + "|\\*)|\\[\\s*+("
              + NAME
              + ")\\s*+(?:=\\s*+['\"]?+([^'\"\\]]*+)['\"]?+\\s*+)?]");
  private static final int ID = 1 << 20;
  private static final int CLASS = 1 << 10;

  /** One of the {@link #keys} of every element that matches. */
  String key = "*";

  int specificity;
  private final List<Step> steps = new ArrayList<>();

  private record Step(boolean isChild, List<Predicate<SvgNode>> tests) {
    boolean matches(SvgNode node) {
      return tests.stream().allMatch(test -> test.test(node));
    }
  }

  private Selector() {
    steps.add(new Step(false, new ArrayList<>()));
  }

  /** The selector, or null if it is of a kind that is not read. */
  static @Nullable Selector parse(String text) {
    Selector selector = new Selector();
    Matcher part = PART.matcher(text);
    for (int at = 0; at < text.length(); at = part.end()) {
      if (!part.region(at, text.length()).lookingAt() || !selector.take(part)) {
        return null;
      }
    }
    return selector.steps.stream().anyMatch(step -> step.tests.isEmpty()) ? null : selector;
  }

  /** The simple selectors that an element answers to. */
  static Set<String> keys(SvgNode node) {
    Set<String> keys = new HashSet<>(List.of("*", node.name, "#" + node.get("id")));
    for (StringTokenizer names = new StringTokenizer(node.get("class")); names.hasMoreTokens(); ) {
      keys.add("." + names.nextToken());
    }
    return keys;
  }

  private boolean take(Matcher part) {
    if (part.group(1) != null) {
      key = "*";
      return steps.add(new Step(part.group(1).contains(">"), new ArrayList<>()));
    }
    List<Predicate<SvgNode>> tests = steps.get(steps.size() - 1).tests;
    String simple = part.group(2);
    if (simple == null) {
      String name = part.group(3);
      String value = part.group(4);
      specificity += CLASS;
      return tests.add(
          node ->
              value == null ? node.values.containsKey(name) : value.equals(node.values.get(name)));
    }
    specificity +=
        switch (simple.charAt(0)) {
          case '#' -> ID;
          case '.', ':' -> CLASS;
          case '*' -> 0;
          default -> 1;
        };
    if (!simple.startsWith(":")) {
      key = simple;
      return tests.add(node -> keys(node).contains(simple));
    }
    return switch (simple) {
      case ":root" -> tests.add(node -> node.parent == null);
      case ":first-child" ->
          tests.add(node -> node.parent == null || node.parent.children.get(0).equals(node));
      case ":last-child" ->
          tests.add(
              node ->
                  node.parent == null
                      || node.parent.children.get(node.parent.children.size() - 1).equals(node));
      case ":hover", ":focus", ":active" -> tests.add(node -> false);
      default -> false;
    };
  }

  /** Whether an element matches. {@code onTest} runs for each element that is looked at. */
  boolean matches(SvgNode node, Runnable onTest) {
    // Every ancestor that could be next is carried along, since backtracking takes exponential
    // time.
    List<SvgNode> candidates = List.of(node);
    for (int i = steps.size() - 1; ; i--) {
      Step step = steps.get(i);
      List<SvgNode> found = new ArrayList<>();
      for (SvgNode candidate : candidates) {
        onTest.run();
        if (step.matches(candidate)) {
          found.add(candidate);
        }
      }
      if (found.isEmpty() || i == 0) {
        return !found.isEmpty();
      }
      candidates = new ArrayList<>();
      for (SvgNode inner : step.isChild ? found : found.subList(0, 1)) {
        for (SvgNode outer = inner.parent;
            outer != null;
            outer = step.isChild ? null : outer.parent) {
          candidates.add(outer);
        }
      }
    }
  }
}
