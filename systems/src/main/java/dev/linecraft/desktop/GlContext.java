package dev.linecraft.desktop;

import com.badlogic.gdx.utils.Disposable;

/** A GL context with something to draw on. It is current on the thread that made it. */
interface GlContext extends Disposable {
  void makeCurrent();
}
