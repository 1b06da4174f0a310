package dev.linecraft.lifecycle;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Stands between libGDX and the driver, and counts the GL objects that have been made and not
 * deleted.
 */
final class GlCensus {
  /** Whether draw calls are kept from the driver. Uploads still reach it. */
  boolean skipsDraws;

  private final Map<String, Set<Integer>> live = new TreeMap<>();

  /** The bytes of each buffer and texture, by kind and name. */
  private final Map<String, Long> sizes = new HashMap<>();

  private final IntBuffer bound = BufferUtils.newIntBuffer(16);
  private final GL20 real = Gdx.gl20;

  GlCensus() {
    Class<?> face = Gdx.gl30 == null ? GL20.class : GL30.class;
    GL20 counted =
        (GL20)
            Proxy.newProxyInstance(
                face.getClassLoader(),
                new Class<?>[] {face},
                (proxy, method, arguments) -> {
                  try {
                    if (skipsDraws && method.getName().equals("glDrawElements")) {
                      return null;
                    }
                    Object result = method.invoke(real, arguments);
                    note(method.getName(), arguments, result);
                    return result;
                  } catch (InvocationTargetException failure) {
                    throw failure.getCause();
                  }
                });
    Gdx.gl = counted;
    Gdx.gl20 = counted;
    Gdx.gl30 = Gdx.gl30 == null ? null : (GL30) counted;
  }

  /** The number of each kind of which there are any, such as "Buffer". */
  Map<String, Integer> counts() {
    Map<String, Integer> counts = new TreeMap<>();
    live.forEach((kind, names) -> counts.put(kind, names.size()));
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  /** The bytes in buffers and textures. */
  long bytes() {
    return sizes.values().stream().mapToLong(Long::longValue).sum();
  }

  private void measure(String kind, int binding, long bytes) {
    real.glGetIntegerv(binding, bound);
    sizes.put(kind + bound.get(0), bytes);
  }

  private void note(String call, Object[] arguments, Object result) {
    if (call.equals("glBufferData")) {
      boolean isVertices = arguments[0].equals(GL20.GL_ARRAY_BUFFER);
      measure(
          "Buffer",
          isVertices ? GL20.GL_ARRAY_BUFFER_BINDING : GL20.GL_ELEMENT_ARRAY_BUFFER_BINDING,
          (Integer) arguments[1]);
    } else if (call.equals("glTexImage2D")) {
      long texel = arguments[7].equals(GL20.GL_FLOAT) ? 16 : 4;
      measure(
          "Texture",
          GL20.GL_TEXTURE_BINDING_2D,
          texel * (Integer) arguments[3] * (Integer) arguments[4]);
    }
    boolean deletes = call.startsWith("glDelete");
    if (!deletes
        && !call.startsWith("glCreate")
        && (!call.startsWith("glGen") || call.equals("glGenerateMipmap"))) {
      return;
    }
    String kind = call.replaceAll("^gl(Gen|Create|Delete)|s$", "");
    Set<Integer> names = live.computeIfAbsent(kind, unused -> new HashSet<>());
    List<Integer> named = new ArrayList<>();
    if (result != null || arguments.length == 1) {
      named.add((Integer) (result == null ? arguments[0] : result));
    } else {
      for (int i = 0; i < (Integer) arguments[0]; i++) {
        named.add(
            arguments[1] instanceof IntBuffer buffer
                ? buffer.get(buffer.position() + i)
                : ((int[]) arguments[1])[(Integer) arguments[2] + i]);
      }
    }
    named.forEach(deletes ? names::remove : names::add);
    named.forEach(name -> sizes.remove(kind + name));
  }
}
