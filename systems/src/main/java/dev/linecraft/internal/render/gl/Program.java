package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.IntSet;
import com.badlogic.gdx.utils.ObjectIntMap;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A linked pair of shaders. It is not a {@code ShaderProgram}, whose static prefixes and registry
 * would tie it to the rest of the application.
 */
final class Program {
  /** In order of location. */
  static final List<String> ATTRIBUTES =
      Collections.unmodifiableList(
          Arrays.asList("a_tag", "a_before", "a_start", "a_end", "a_after"));

  /** In order of texture unit. */
  static final List<String> SAMPLERS =
      Collections.unmodifiableList(Arrays.asList("u_styles", "u_data", "u_atlas", "u_texture"));

  private final int handle;
  private final IntBuffer status = BufferUtils.newIntBuffer(1);
  private final ObjectIntMap<String> locations = new ObjectIntMap<>();

  private final IntSet rehearsed = new IntSet(4);
  private boolean hasSamplers;

  Program(String vertexSource, String fragmentSource) {
    GL20 gl = Gdx.gl20;

    handle = gl.glCreateProgram();
    String log =
        attach(GL20.GL_VERTEX_SHADER, vertexSource)
            + attach(GL20.GL_FRAGMENT_SHADER, fragmentSource);
    for (int i = 0; i < ATTRIBUTES.size(); i++) {
      gl.glBindAttribLocation(handle, i, ATTRIBUTES.get(i));
    }
    gl.glLinkProgram(handle);
    gl.glGetProgramiv(handle, GL20.GL_LINK_STATUS, status);
    if (status.get(0) == 0) {
      String cause = log + gl.glGetProgramInfoLog(handle);
      dispose();
      throw new IllegalStateException("a line shader does not compile: " + cause.trim());
    }
  }

  void use(GlState state) {
    state.set(Setting.PROGRAM, handle);
    for (int unit = 0; !hasSamplers && unit < SAMPLERS.size(); unit++) {
      Gdx.gl20.glUniform1i(at(SAMPLERS.get(unit)), unit);
    }
    hasSamplers = true;
  }

  /** Notes a rehearsal in the state that some needs call for. Returns whether it is the first. */
  boolean rehearse(int needs) {
    return rehearsed.add(needs);
  }

  /** The location of a uniform, or -1, which GL ignores, if this program has no use for it. */
  int at(String uniform) {
    int location = locations.get(uniform, Integer.MIN_VALUE);
    if (location == Integer.MIN_VALUE) {
      location = Gdx.gl20.glGetUniformLocation(handle, uniform);
      locations.put(uniform, location);
    }
    return location;
  }

  void set(String uniform, float value) {
    Gdx.gl20.glUniform1f(at(uniform), value);
  }

  void set(String uniform, float x, float y) {
    Gdx.gl20.glUniform2f(at(uniform), x, y);
  }

  void set(String uniform, float x, float y, float z) {
    Gdx.gl20.glUniform3f(at(uniform), x, y, z);
  }

  void set(String uniform, float x, float y, float z, float w) {
    Gdx.gl20.glUniform4f(at(uniform), x, y, z, w);
  }

  void dispose() {
    Gdx.gl20.glDeleteProgram(handle);
  }

  private String attach(int type, String source) {
    GL20 gl = Gdx.gl20;
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, source);
    gl.glCompileShader(shader);
    gl.glAttachShader(handle, shader);
    gl.glGetShaderiv(shader, GL20.GL_COMPILE_STATUS, status);
    String log = status.get(0) == 0 ? gl.glGetShaderInfoLog(shader) : "";
    gl.glDeleteShader(shader);
    return log;
  }
}
