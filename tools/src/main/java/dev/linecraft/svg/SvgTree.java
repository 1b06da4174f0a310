package dev.linecraft.svg;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputException;
import dev.linecraft.format.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The elements of an SVG, and what was learnt in reading them. */
final class SvgTree {
  static final String NAMESPACE = "http://www.w3.org/2000/svg";
  private static final Pattern URL =
      Pattern.compile("(?i)url\\(\\s*+['\"]?+([^'\")]*+)['\"]?+\\s*+\\)");
  final FileHandle file;
  final SvgNode root = new SvgNode("svg", null);
  final Map<String, SvgNode> byId = new HashMap<>();
  final List<String> styleSheets = new ArrayList<>();

  /** The kinds of thing in the file that are not drawn. */
  final Set<String> leftOut = new TreeSet<>();

  SvgTree(FileHandle file) {
    this.file = file;
  }

  /** The element that {@code #id} or {@code url(#id)} names, if it is in this file. */
  @Nullable SvgNode find(String reference) {
    Matcher url = URL.matcher(reference);
    String address = url.lookingAt() ? url.group(1).strip() : reference;
    return address.startsWith("#") ? byId.get(address.substring(1)) : null;
  }

  InputException tooDeep(String how) {
    return new InputException(file, how + " over " + Limits.NESTING + " deep, which is the limit");
  }
}
