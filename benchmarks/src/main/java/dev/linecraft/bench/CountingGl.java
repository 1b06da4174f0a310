package dev.linecraft.bench;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3GL32;
import java.nio.Buffer;

/** GL that counts draw calls, and can skip them while it keeps every other call. */
final class CountingGl extends Lwjgl3GL32 {
  int drawCalls;
  boolean skipsDraws;

  @Override
  public void glDrawArrays(int mode, int first, int count) {
    if (draws()) {
      super.glDrawArrays(mode, first, count);
    }
  }

  @Override
  public void glDrawElements(int mode, int count, int type, int offset) {
    if (draws()) {
      super.glDrawElements(mode, count, type, offset);
    }
  }

  @Override
  public void glDrawElements(int mode, int count, int type, Buffer indices) {
    if (draws()) {
      super.glDrawElements(mode, count, type, indices);
    }
  }

  private boolean draws() {
    drawCalls++;
    return !skipsDraws;
  }
}
