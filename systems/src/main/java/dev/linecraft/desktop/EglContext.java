package dev.linecraft.desktop;

import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL13;
import org.lwjgl.egl.EGL14;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;

/** A GL context from EGL's surfaceless platform, which needs no display. */
final class EglContext implements GlContext {
  private static final int PLATFORM_SURFACELESS = 0x31DD;

  private final long display;
  private final long surface;
  private final long context;
  private final GLCapabilities calls;

  EglContext(GlProfile profile, int width, int height) {
    // LWJGL's own wrapper refuses the null native display that this platform takes.
    long getPlatformDisplay = EGL.getFunctionProvider().getFunctionAddress("eglGetPlatformDisplay");
    check(getPlatformDisplay != 0, "eglGetPlatformDisplay");
    display = JNI.callPPP(PLATFORM_SURFACELESS, 0L, 0L, getPlatformDisplay);
    check(display != 0 && EGL10.eglInitialize(display, new int[1], new int[1]), "eglInitialize");

    long config = chooseConfig(profile);
    surface =
        EGL10.eglCreatePbufferSurface(
            display,
            config,
            new int[] {EGL10.EGL_WIDTH, width, EGL10.EGL_HEIGHT, height, EGL10.EGL_NONE});
    check(surface != 0, "eglCreatePbufferSurface");
    long desktop = 0;
    long made = 0;
    try {
      desktop = create(config, profile.isEs() ? GlProfile.DEFAULT : profile);
      calls = GL.createCapabilities();
      // EGL's functions are the same for every context, so those that LWJGL found for desktop GL
      // serve GL ES too.
      made = profile.isEs() ? create(config, profile) : desktop;
    } finally {
      if (made != desktop) {
        EGL10.eglDestroyContext(display, desktop);
      }
      if (made == 0) {
        EGL10.eglMakeCurrent(display, 0, 0, 0);
        EGL10.eglDestroySurface(display, surface);
      }
    }
    context = made;
  }

  @Override
  public void makeCurrent() {
    check(EGL10.eglMakeCurrent(display, surface, surface, context), "eglMakeCurrent");
    GL.setCapabilities(calls);
  }

  @Override
  public void dispose() {
    if (EGL14.eglGetCurrentContext() == context) {
      EGL10.eglMakeCurrent(display, 0, 0, 0);
    }
    EGL10.eglDestroyContext(display, context);
    EGL10.eglDestroySurface(display, surface);
  }

  private long create(long config, GlProfile profile) {
    check(
        EGL12.eglBindAPI(profile.isEs() ? EGL12.EGL_OPENGL_ES_API : EGL14.EGL_OPENGL_API),
        "eglBindAPI");
    int[] wanted =
        switch (profile) {
          case DEFAULT -> new int[] {EGL10.EGL_NONE};
          case CORE ->
              new int[] {
                EGL15.EGL_CONTEXT_MAJOR_VERSION,
                3,
                EGL15.EGL_CONTEXT_MINOR_VERSION,
                2,
                EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK,
                EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                EGL10.EGL_NONE
              };
          case ES2, ES3 ->
              new int[] {
                EGL15.EGL_CONTEXT_MAJOR_VERSION, profile.hasGl30() ? 3 : 2, EGL10.EGL_NONE
              };
        };
    long made = EGL10.eglCreateContext(display, config, 0, wanted);
    check(made != 0 && EGL10.eglMakeCurrent(display, surface, surface, made), "eglCreateContext");
    return made;
  }

  private long chooseConfig(GlProfile profile) {
    int[] wanted = {
      EGL10.EGL_SURFACE_TYPE,
      EGL10.EGL_PBUFFER_BIT,
      EGL12.EGL_RENDERABLE_TYPE,
      EGL14.EGL_OPENGL_BIT | (profile.isEs() ? EGL13.EGL_OPENGL_ES2_BIT : 0),
      EGL10.EGL_RED_SIZE,
      8,
      EGL10.EGL_GREEN_SIZE,
      8,
      EGL10.EGL_BLUE_SIZE,
      8,
      EGL10.EGL_ALPHA_SIZE,
      8,
      EGL10.EGL_DEPTH_SIZE,
      16,
      EGL10.EGL_NONE
    };
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer configs = stack.mallocPointer(1);
      int[] count = new int[1];
      check(
          EGL10.eglChooseConfig(display, wanted, configs, count) && count[0] > 0,
          "eglChooseConfig");
      return configs.get(0);
    }
  }

  private static void check(boolean succeeded, String call) {
    if (!succeeded) {
      throw new IllegalStateException(call + " failed");
    }
  }
}
