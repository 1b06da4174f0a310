package dev.linecraft.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.load.SceneDraft;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A value in a scene file. Reading it as the wrong kind throws an error that names its place. */
public final class SceneValue {
  private final Node node;

  SceneValue(Node node) {
    this.node = node;
  }

  /** Whether {@link #number} would accept its kind. */
  public boolean isNumber() {
    return node.isNumber();
  }

  /** Whether it is in quotes. */
  public boolean isText() {
    return node.isText();
  }

  /** Whether {@link #items} would accept it. */
  public boolean isList() {
    return node.isList();
  }

  /** Whether {@link #fields} would accept it. */
  public boolean isObject() {
    return node.isObject();
  }

  /** A finite number. */
  public float number() {
    return node.number();
  }

  /** A whole number that fits in 32 bits. */
  public int integer() {
    return node.integer();
  }

  /** True or false. */
  public boolean bool() {
    return node.bool();
  }

  /** Text in quotes. */
  public String text() {
    return node.text();
  }

  /** A CSS colour, or red, green, blue and alpha as four numbers from 0 to 1. */
  public Color color() {
    return node.color();
  }

  /** A path, relative to the scene file, with either kind of slash. */
  public FileHandle file() {
    return node.file();
  }

  /** One of an enum's constants, in lower case with hyphens. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    return node.choice(type.getEnumConstants());
  }

  /** Two or three numbers. */
  public Vector3 vector(float defaultZ) {
    return node.vector(defaultZ);
  }

  /** A list of finite numbers. */
  public float[] numbers() {
    return node.numbers();
  }

  /** A list of points of two or three numbers each. */
  public PointList points() {
    return node.points();
  }

  /** The values in a list. */
  public List<SceneValue> items() {
    return new Items(node.items());
  }

  /** The members of an object. */
  public SceneFields fields() {
    return new SceneFields(node);
  }

  /** Runs an action, and turns its complaint about an argument into an error at this place. */
  public <T> T checked(Supplier<T> action) {
    return node.checked(action);
  }

  /** An error to throw, which names the file, the line and the path to this value. */
  public InputException fault(String cause) {
    return node.fault(cause);
  }

  /** A finite number, with all the digits of a double. */
  public double preciseNumber() {
    return node.preciseNumber();
  }

  /**
   * A whole number of 64 bits. Beyond 2^53, where JSON's numbers lose digits, it stands in quotes.
   */
  public long longInteger() {
    return node.longInteger();
  }

  /**
   * The name or the {@code id} of an entity of the same file. One that is not there fails the
   * reading.
   */
  public SceneReference entity() {
    Function<Instance, Integer> entity = SceneDraft.reference(node);
    return instance -> entity.apply(instance.unwrap());
  }

  /** The value as the library's own keys read it. */
  @Internal
  public Node unwrap() {
    return node;
  }

  /** A view, so that asking for a long list costs nothing. */
  private static final class Items extends AbstractList<SceneValue> {
    private final List<Node> nodes;

    Items(List<Node> nodes) {
      this.nodes = nodes;
    }

    @Override
    public SceneValue get(int index) {
      return new SceneValue(nodes.get(index));
    }

    @Override
    public int size() {
      return nodes.size();
    }
  }
}
