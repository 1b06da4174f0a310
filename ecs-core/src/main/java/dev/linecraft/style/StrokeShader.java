package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import dev.linecraft.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fragment shader of the user's own, and its uniforms. The source is GLSL ES 1.00, and defines
 *
 * <pre>{@code
 * vec4 shade(Fragment fragment)
 * }</pre>
 *
 * <p>which returns a colour that is not premultiplied. Linecraft cuts out the line's shape and
 * smooths its edges. A {@code Fragment} has {@code vec4 color} (with the gradient and the texture),
 * {@code float fraction} (of the whole length), {@code float distance} (from the start, in the
 * width's unit), {@code float across} (-1 at the right edge to 1 at the left) and {@code vec2 uv}.
 */
public final class StrokeShader {
  private final String source;
  private final @Nullable String path;
  private final List<String> names = new ArrayList<>();
  private final List<float[]> values = new ArrayList<>();

  /** Keeps a source, which is compiled when it is first drawn. */
  public StrokeShader(String source) {
    this(source, null);
  }

  /**
   * Like {@link #StrokeShader(String)}, with the path of the file that it was read from, by which a
   * scene names it.
   */
  public StrokeShader(String source, @Nullable String path) {
    this.source = requireNonNull(source, "source");
    this.path = path;
  }

  /** The GLSL text. */
  public String source() {
    return source;
  }

  /** The file that the text was read from, if that is known. */
  public @Nullable String path() {
    return path;
  }

  /** Sets a {@code float} uniform, from the next draw on. */
  public StrokeShader uniform(String name, float value) {
    slot(name, 1)[0] = value;
    return this;
  }

  /** Sets a {@code vec2}, {@code vec3} or {@code vec4} uniform, by the number of its parts. */
  public StrokeShader uniform(String name, float... parts) {
    if (parts.length < 1 || parts.length > 4) {
      throw new IllegalArgumentException(
          "the uniform " + name + " has " + parts.length + " parts; it must have 1 to 4");
    }
    System.arraycopy(parts, 0, slot(name, parts.length), 0, parts.length);
    return this;
  }

  /** The number of uniforms that have been set. */
  @Internal
  public int uniformCount() {
    return names.size();
  }

  /** The name of one of them. */
  @Internal
  public String uniformName(int index) {
    return names.get(index);
  }

  /** The live parts of one of them. */
  @Internal
  public float[] uniformValue(int index) {
    return values.get(index);
  }

  private float[] slot(String name, int parts) {
    int index = names.indexOf(requireNonNull(name, "name"));
    if (index < 0) {
      index = names.size();
      names.add(name);
      values.add(new float[parts]);
    } else if (values.get(index).length != parts) {
      values.set(index, new float[parts]);
    }
    return values.get(index);
  }
}
