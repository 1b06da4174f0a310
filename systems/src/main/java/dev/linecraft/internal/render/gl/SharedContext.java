package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * What all the renderers on one GL context share: its limits, and the programs. It lasts while any
 * of them does.
 */
final class SharedContext {
  /**
   * libGDX gives a library no place in an application to keep anything, so this is kept by the
   * application, as libGDX keeps its managed textures.
   */
  private static final Map<Application, SharedContext> KNOWN = new WeakHashMap<>();

  final GlInfo info = new GlInfo();
  final ContextWatch watch = new ContextWatch();
  final Programs programs = new Programs(info);

  private int users;

  private SharedContext() {}

  /** Takes hold of that of the current context. */
  static SharedContext acquire() {
    synchronized (KNOWN) {
      SharedContext shared = KNOWN.get(Gdx.app);
      if (shared == null || shared.watch.isLost()) {
        shared = new SharedContext();
        KNOWN.put(Gdx.app, shared);
      }
      shared.users++;
      return shared;
    }
  }

  /** Lets go of it. The last to do so frees the programs, unless they went with their context. */
  void release() {
    synchronized (KNOWN) {
      if (--users == 0) {
        if (!watch.isLost()) {
          programs.dispose();
        }
        watch.dispose();
        KNOWN.values().remove(this);
      }
    }
  }
}
