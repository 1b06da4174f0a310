package dev.linecraft.editor;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One state of a scene file, as its JSON, so that what the editor does not know stays as it is. A
 * {@link #fork} shares the entities that it does not edit, which makes undo cheap.
 */
final class Document {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private static final Pattern TEXT_OR_COMMENT =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(//[^\\n]*+|/\\*[\\s\\S]*?\\*/)");
  private static final Set<String> NOT_PATHS =
      Set.of("name", "text", "string", "parent", "path", "source", "region");

  private final ObjectNode root = JSON.createObjectNode();
  private final ArrayNode entities = JSON.createArrayNode();
  private final Set<JsonNode> owned = Collections.newSetFromMap(new IdentityHashMap<>());
  private final String comments;

  private Document(ObjectNode source, String comments) {
    this.comments = comments;
    source.path("entities").forEach(entities::add);
    root.setAll(source);
    root.set("entities", entities);
  }

  /** Parses the text of a scene that is known to be valid. Its comments are gathered at the top. */
  static Document of(String text) {
    String comments =
        TEXT_OR_COMMENT
            .matcher(text)
            .results()
            .map(match -> match.group(1))
            .filter(Objects::nonNull)
            .map(comment -> comment + "\n")
            .collect(Collectors.joining());
    try {
      return new Document((ObjectNode) JSON.readTree(text), comments);
    } catch (JsonProcessingException malformed) {
      throw new IllegalArgumentException(malformed.getOriginalMessage(), malformed);
    }
  }

  /** What is typed in a field: JSON if it is that, a list if it is numbers, and otherwise text. */
  static JsonNode typed(String text) {
    try {
      return text.matches("[-+.\\d]+([ ,]+[-+.\\d]+)+")
          ? JSON.readTree("[" + text.replaceAll("[ ,]+", ",") + "]")
          : text.matches("[-+]?\\d*\\.\\d+")
              ? JSON.getNodeFactory().numberNode(Double.parseDouble(text))
              : JSON.readTree(text);
    } catch (JsonProcessingException notJson) {
      return TextNode.valueOf(text);
    }
  }

  static ArrayNode vector(float x, float y, float z) {
    ArrayNode vector = JSON.createArrayNode().add(x + 0).add(y + 0);
    return z == 0 ? vector : vector.add(z);
  }

  Document fork() {
    return new Document(root, comments);
  }

  int size() {
    return entities.size();
  }

  /** An entity, to read. */
  JsonNode entity(int index) {
    return entities.get(index);
  }

  /** An entity, to change. */
  ObjectNode edit(int index) {
    if (!owned.contains(entities.get(index))) {
      entities.set(index, entities.get(index).<JsonNode>deepCopy());
      owned.add(entities.get(index));
    }
    return (ObjectNode) entities.get(index);
  }

  /** Adds a copy of an entity at the end, with a name that no other has, and returns its index. */
  int add(JsonNode model, String stem) {
    Set<String> taken = new HashSet<>();
    entities.forEach(entity -> taken.add(entity.path("name").asText()));
    int number = 1;
    while (taken.contains(stem + " " + number)) {
      number++;
    }
    ObjectNode entity = entities.addObject().put("name", "");
    entity.setAll((ObjectNode) model.deepCopy());
    owned.add(entity.put("name", stem + " " + number));
    return size() - 1;
  }

  void remove(int index) {
    entities.remove(index);
  }

  /** The same scene for a file in another folder: its relative paths lead to the same files. */
  Document movedTo(Path oldFolder, Path newFolder) {
    return oldFolder.equals(newFolder)
        ? this
        : new Document((ObjectNode) rebased(root, "", oldFolder, newFolder), comments);
  }

  boolean isSameAs(Document other) {
    return root.equals(other.root);
  }

  String text() {
    return comments + root.toPrettyString() + "\n";
  }

  private static JsonNode rebased(JsonNode node, String key, Path from, Path to) {
    if (node.isObject()) {
      ObjectNode copy = JSON.createObjectNode();
      node.properties()
          .forEach(
              member ->
                  copy.set(member.getKey(), rebased(member.getValue(), member.getKey(), from, to)));
      return copy;
    }
    if (node.isArray()) {
      ArrayNode copy = JSON.createArrayNode();
      node.forEach(item -> copy.add(rebased(item, key, from, to)));
      return copy;
    }
    String path = node.asText().replace('\\', '/');
    boolean isPath =
        node.isTextual()
            && !NOT_PATHS.contains(key)
            && path.contains(".")
            && !new File(path).isAbsolute()
            && new File(from.toFile(), path).isFile();
    return isPath
        ? TextNode.valueOf(
            to.relativize(from.resolve(path).normalize()).toString().replace('\\', '/'))
        : node;
  }
}
