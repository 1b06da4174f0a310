package dev.linecraft.internal.scene.json;

import com.badlogic.gdx.files.FileHandle;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.Limits;
import dev.linecraft.geometry.PointList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a scene file into values that know their place in it. */
public final class JsonTree {
  private static final int CHUNK = 1 << 14;

  /** The places of Linecraft's own geometry, as keys with dots between them and no indices. */
  private static final String GEOMETRY =
      "(entities\\.(line|points|morph\\.(to|from))|(entities\\.placement\\.mask|masks\\.[^.]*)(\\.line|\\.mesh)?)(\\.shape)?";

  private static final Pattern POINT_LISTS = Pattern.compile(GEOMETRY + "\\.(points|at)");
  private static final Pattern POINT_FILES = Pattern.compile(GEOMETRY + "\\.(file|mesh)");

  private final List<String> keys = new ArrayList<>();
  private final FileHandle file;
  private final JsonParser parser;
  private long points;
  private long namedBytes;

  private JsonTree(FileHandle file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  public static Node parse(FileHandle file) {
    JsonFactory json =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();
    try (JsonParser parser = json.createParser(InputFiles.text(file))) {
      if (parser.nextToken() == null) {
        throw new InputException(file, "it is empty; a scene is a JSON object");
      }
      JsonTree tree = new JsonTree(file, parser);
      Node root = tree.value(null, "", 1);
      if (parser.nextToken() != null) {
        throw tree.fault("there is more after the scene's closing brace");
      }
      return root;
    } catch (JsonProcessingException malformed) {
      JsonLocation at = malformed.getLocation();
      String cause =
          "malformed JSON: "
              + malformed
                  .getOriginalMessage()
                  .replaceAll("(?s)\\s*(\\n|\\(start marker|\\(for \\w+ starting).*", "");
      throw at == null
          ? new InputException(file, cause)
          : new InputException(
              file, "line " + at.getLineNr() + ", column " + at.getColumnNr(), cause);
    } catch (IOException failure) {
      throw new InputException(file, "it cannot be read: " + failure.getMessage());
    }
  }

  private Node value(@Nullable Node parent, Object key, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    if (depth > Limits.NESTING && token.isStructStart()) {
      throw fault("it is nested over " + Limits.NESTING + " deep, which is the limit");
    }
    Node value = new Node(file, parent, key, parser.currentTokenLocation().getLineNr());
    value.content =
        switch (token) {
          case START_OBJECT -> members(value, depth);
          case START_ARRAY ->
              (key.equals("points") || key.equals("at")) && isAt(POINT_LISTS)
                  ? points(value, depth)
                  : items(value, depth);
          case VALUE_STRING -> parser.getText();
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          default -> null;
        };
    if (value.isText() && (key.equals("file") || key.equals("mesh")) && isAt(POINT_FILES)) {
      countFile(value);
    }
    return value;
  }

  private boolean isAt(Pattern places) {
    return places.matcher(String.join(".", keys)).matches();
  }

  /** A file of points is read each time that it is named, so the total is checked before any is. */
  private void countFile(Node path) {
    FileHandle named = path.file();
    namedBytes += named.isDirectory() ? 0 : named.length();
    if (namedBytes > Limits.FILE_BYTES) {
      throw path.fault(
          "the files of points come to over 256 MB, which is the limit; each counts every time that it is named");
    }
  }

  private Map<String, Node> members(Node object, int depth) throws IOException {
    Map<String, Node> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      keys.add(name);
      members.put(name, value(object, name, depth + 1));
      keys.remove(keys.size() - 1);
    }
    return members;
  }

  private List<Node> items(Node array, int depth) throws IOException {
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(array, items.size(), depth + 1));
    }
    return items;
  }

  /** Lists of points are packed as they are read, since there may be millions. */
  private PointList points(Node array, int depth) throws IOException {
    // In chunks, since one array that keeps growing can exhaust the heap before the limit is
    // reached.
    List<float[]> chunks = new ArrayList<>();
    PointList packed = new PointList();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Limits.checkPoints(file, ++points);
      packed.add(value(array, CHUNK * chunks.size() + packed.pointCount(), depth + 1).vector(0));
      if (packed.pointCount() == CHUNK) {
        chunks.add(packed.toArray(3));
        packed.clear();
      }
    }
    if (chunks.isEmpty()) {
      return packed;
    }
    PointList whole = new PointList().resize(CHUNK * chunks.size() + packed.pointCount());
    for (int i = 0; i < chunks.size(); i++) {
      whole.setRange(CHUNK * i, chunks.get(i), 3);
    }
    return whole.setRange(CHUNK * chunks.size(), packed.toArray(3), 3);
  }

  private InputException fault(String cause) {
    return new InputException(file, "line " + parser.currentTokenLocation().getLineNr(), cause);
  }
}
