package dev.linecraft.sandbox;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.headless.mock.input.MockInput;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;

/** Pictures of the sandbox's scenes. */
final class SandboxShots {
  private SandboxShots() {}

  /** A scene's first frame, with the pointer at a pixel counted from the top left. */
  static Picture shoot(String scene, int width, int height, int pointerX, int pointerY) {
    try (Offscreen screen = Needs.gl(GlProfile.DEFAULT, width, height)) {
      Gdx.input =
          new MockInput() {
            @Override
            public int getX() {
              return pointerX;
            }

            @Override
            public int getY() {
              return pointerY;
            }
          };
      Sandbox sandbox = new Sandbox(scene);
      sandbox.create();
      sandbox.render();
      sandbox.dispose();
      return Picture.of(screen);
    }
  }
}
