package dev.linecraft.svg;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites properties on their way to JSVG: effects are noted and turned off, and what it gets
 * wrong is restated.
 */
final class SvgProperties {
  private static final Map<String, String> EFFECTS =
      Map.of(
          "clip-path",
          "clips",
          "mask",
          "masks",
          "filter",
          "filters",
          "mix-blend-mode",
          "blend modes");
  private static final Set<String> NO_EFFECT =
      Set.of("none", "normal", "inherit", "initial", "unset", "");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?<![-\\w.#])(opacity|stroke-dashoffset|clip-path|mask|filter|mix-blend-mode)\\s*+:([^;{}!]*+)(?!\\{)");

  final GroupOpacity opacities = new GroupOpacity();
  private final Set<String> leftOut;

  SvgProperties(Set<String> leftOut) {
    this.leftOut = leftOut;
  }

  /** The name and value that an attribute or a declaration becomes. */
  Map.Entry<String, String> rewrite(String name, String value) {
    if (name.equals("opacity")) {
      return Map.entry("clip-path", opacities.asClip(value));
    }
    String effect = EFFECTS.get(name);
    if (effect == null) {
      return Map.entry(
          name,
          switch (name) {
            case "style" -> rewriteCss(value);
            case "d" -> HalfArcs.split(value);
            case "stroke-dashoffset" -> DashOffsets.encode(value);
            default -> value;
          });
    }
    if (!NO_EFFECT.contains(value.strip())) {
      leftOut.add(effect);
    }
    return Map.entry("unused-" + name, "none");
  }

  String rewriteCss(String css) {
    return DECLARATION
        .matcher(css)
        .replaceAll(
            found -> {
              Map.Entry<String, String> property = rewrite(found.group(1), found.group(2));
              return Matcher.quoteReplacement(property.getKey() + ":" + property.getValue());
            });
  }
}
