package dev.linecraft.desktop;

import com.badlogic.gdx.utils.Disposable;

/** A GL context with something to draw on. It is current on the thread that made it. */
interface GlContext extends Disposable {
  void makeCurrent();

  /** The name of the frame buffer that holds the picture. */
  default int frameBuffer() {
    return 0;
  }
}
