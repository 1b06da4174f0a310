package dev.linecraft.sandbox;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.backends.headless.mock.input.MockInput;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import java.util.function.BiConsumer;

/** Pictures of the sandbox's scenes. */
final class SandboxShots {
  private SandboxShots() {}

  /** A scene's first frame, with the pointer at a pixel counted from the top left. */
  static Picture shoot(String scene, int width, int height, int pointerX, int pointerY) {
    return shoot(scene, width, height, pointerX, pointerY, (sandbox, input) -> {});
  }

  /** A scene in a window of the first size, after a script has played with it. */
  static Picture shoot(String scene, BiConsumer<Sandbox, InputProcessor> script) {
    return shoot(scene, Sandbox.WIDTH, Sandbox.HEIGHT, 0, 0, script);
  }

  private static Picture shoot(
      String scene,
      int width,
      int height,
      int pointerX,
      int pointerY,
      BiConsumer<Sandbox, InputProcessor> script) {
    try (Offscreen screen = Needs.gl(GlProfile.DEFAULT, width, height)) {
      Gdx.input =
          new MockInput() {
            private InputProcessor processor;

            @Override
            public void setInputProcessor(InputProcessor newProcessor) {
              processor = newProcessor;
            }

            @Override
            public InputProcessor getInputProcessor() {
              return processor;
            }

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
      script.accept(sandbox, Gdx.input.getInputProcessor());
      sandbox.render();
      sandbox.dispose();
      return Picture.of(screen);
    }
  }
}
