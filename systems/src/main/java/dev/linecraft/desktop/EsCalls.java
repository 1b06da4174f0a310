package dev.linecraft.desktop;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3GL32;
import org.lwjgl.egl.EGL10;
import org.lwjgl.system.JNI;

/** libGDX's desktop binding, with GL ES's own calls where that one puts others in their place. */
final class EsCalls extends Lwjgl3GL32 {
  private final long clearDepth = EGL10.eglGetProcAddress("glClearDepthf");
  private final long depthRange = EGL10.eglGetProcAddress("glDepthRangef");

  @Override
  public void glClearDepthf(float depth) {
    JNI.callV(depth, clearDepth);
  }

  @Override
  public void glDepthRangef(float near, float far) {
    JNI.callV(near, far, depthRange);
  }
}
