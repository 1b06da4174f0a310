package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.glutils.GLOnlyTextureData;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Tells when the GL context that renderers drew on has gone. libGDX has no event for that, but it
 * reloads its managed textures into each new context, so this keeps one and counts its loads.
 */
final class ContextWatch {
  private final WeakReference<Application> app = new WeakReference<>(Gdx.app);
  private @Nullable Texture marker;
  private int loads;

  /** Starts to watch, unless it does already. */
  void start(GlState state) {
    if (marker == null) {
      state.bindTexture(0, 0);
      state.prepareUpload(true);
      marker = new Texture(new Counter());
    }
  }

  /** Whether the application has ended, so that not even its managed textures have come back. */
  boolean isOrphaned() {
    return Gdx.app != app.get() || Gdx.gl20 == null;
  }

  /** Whether the handles from before mean nothing now, or mean someone else's objects. */
  boolean isLost() {
    return loads > 1 || isOrphaned();
  }

  void dispose() {
    if (marker != null && !isOrphaned()) {
      marker.dispose();
    }
  }

  private final class Counter extends GLOnlyTextureData {
    Counter() {
      super(1, 1, 0, GL20.GL_RGBA, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE);
    }

    @Override
    public boolean isPrepared() {
      return true;
    }

    @Override
    public boolean isManaged() {
      return true;
    }

    @Override
    public void consumeCustomData(int target) {
      loads++;
    }
  }
}
