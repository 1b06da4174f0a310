package dev.linecraft.internal.render.gl;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.Shape;
import dev.linecraft.style.StrokeShader;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The programs of one GL context, each compiled on first use. */
final class Programs {
  private final IntMap<Program> builtIn = new IntMap<>();

  /** The variants of users' shaders, by their source. */
  private final Map<String, IntMap<Program>> shaded = new HashMap<>();

  private final GlInfo info;
  private final ShaderSource source;

  Programs(GlInfo info) {
    this.info = info;
    source = new ShaderSource(info);
  }

  /** The program for some features, with a user's shader if they call for one. */
  Program get(int features, @Nullable Shape material) {
    boolean isShaded = (features & (Feature.SHADED | Feature.WIRE)) == Feature.SHADED;
    StrokeShader shader = isShaded ? requireNonNull(material).shader() : null;
    IntMap<Program> programs =
        shader == null
            ? builtIn
            : shaded.computeIfAbsent(shader.source(), unused -> new IntMap<>());
    Program program = programs.get(features);
    if (program == null) {
      info.requireFor(features);
      program = new Program(source.vertex(features), source.fragment(features, shader));
      programs.put(features, program);
    }
    return program;
  }

  void dispose() {
    builtIn.values().forEach(Program::dispose);
    shaded.values().forEach(programs -> programs.values().forEach(Program::dispose));
    builtIn.clear();
    shaded.clear();
  }
}
