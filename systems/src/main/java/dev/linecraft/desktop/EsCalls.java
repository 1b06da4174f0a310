package dev.linecraft.desktop;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3GL32;
import java.nio.IntBuffer;
import org.lwjgl.egl.EGL10;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

/** libGDX's desktop binding, with GL ES's own calls where that one puts others in their place. */
final class EsCalls extends Lwjgl3GL32 {
  private final long clearDepth = EGL10.eglGetProcAddress("glClearDepthf");
  private final long depthRange = EGL10.eglGetProcAddress("glDepthRangef");
  private final long precisionFormat = EGL10.eglGetProcAddress("glGetShaderPrecisionFormat");

  @Override
  public void glClearDepthf(float depth) {
    JNI.callV(depth, clearDepth);
  }

  @Override
  public void glDepthRangef(float near, float far) {
    JNI.callV(near, far, depthRange);
  }

  @Override
  public void glGetShaderPrecisionFormat(
      int shader, int type, IntBuffer range, IntBuffer precision) {
    JNI.callPPV(
        shader,
        type,
        MemoryUtil.memAddress(range),
        MemoryUtil.memAddress(precision),
        precisionFormat);
  }
}
