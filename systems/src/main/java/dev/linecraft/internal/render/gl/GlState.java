package dev.linecraft.internal.render.gl;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Changes GL's state during a draw, and puts it back afterwards. It asks for a part of the game's
 * state only when that is first changed, since each question can stall a driver. It can also ask
 * nothing, and take the state for libGDX's usual one.
 */
final class GlState {
  private static final List<Setting> SETTINGS =
      Collections.unmodifiableList(Arrays.asList(Setting.values()));
  private static final int UNITS = Program.SAMPLERS.size();

  private final IntBuffer ints = BufferUtils.newIntBuffer(16);
  private final FloatBuffer floats = BufferUtils.newFloatBuffer(16);
  private final Map<Setting, Value> values = new EnumMap<>(Setting.class);

  /** For each unit that has been bound, the game's texture and sampler; otherwise -1. */
  private final int[] textures = new int[UNITS];

  private final int[] samplers = new int[UNITS];
  private boolean asks;
  private boolean hasSamplers;

  /** The game's frame buffer for reading, where that can differ; -1 until it is known. */
  private int readFramebuffer;

  /** One setting: what the game had, and what GL has now. */
  private static final class Value {
    final double[] saved = new double[4];
    final double[] current = new double[4];
    private boolean isSaved;

    /** Whether GL is known to have the current numbers. */
    private boolean isCertain;

    private boolean isChanged;
  }

  GlState() {
    SETTINGS.forEach(setting -> values.put(setting, new Value()));
  }

  /** Starts a draw, knowing nothing. */
  void begin(boolean asksGl, GlInfo info) {
    asks = asksGl;
    hasSamplers = asks && info.hasSamplerObjects;
    readFramebuffer = asks && info.isGl3 ? -1 : 0;
    Arrays.fill(textures, -1);
    for (int i = 0; i < SETTINGS.size(); i++) {
      Value value = valueOf(SETTINGS.get(i));
      value.isSaved = false;
      value.isChanged = false;
    }
  }

  /** Whether it asks GL. */
  boolean asks() {
    return asks;
  }

  /** Takes some numbers for the game's, without asking. */
  void assume(Setting setting, int x, int y, int z, int w) {
    Value value = valueOf(setting);
    fill(value.saved, x, y, z, w);
    fill(value.current, x, y, z, w);
    value.isSaved = true;
    value.isCertain = setting == Setting.FRAMEBUFFER;
  }

  /** One of the game's numbers for a setting. */
  int saved(Setting setting, int part) {
    return (int) save(setting).saved[part];
  }

  /** A number that the draw does not change. */
  int ask(int name) {
    Gdx.gl20.glGetIntegerv(name, ints);
    return ints.get(0);
  }

  void set(Setting setting, boolean isOn) {
    set(setting, isOn ? 1 : 0);
  }

  void set(Setting setting, int number) {
    set(setting, number, 0, 0, 0);
  }

  void set(Setting setting, int x, int y, int z, int w) {
    Value value = save(setting);
    double[] current = value.current;
    if (!value.isCertain
        || current[0] != x
        || current[1] != y
        || current[2] != z
        || current[3] != w) {
      if (setting == Setting.FRAMEBUFFER && readFramebuffer < 0) {
        readFramebuffer = ask(GL30.GL_READ_FRAMEBUFFER_BINDING);
      }
      setting.write(fill(current, x, y, z, w));
      value.isCertain = true;
      value.isChanged = true;
    }
  }

  /** Notes that libGDX is about to change a setting. */
  void expectChange(Setting setting) {
    Value value = save(setting);
    value.isCertain = false;
    value.isChanged = true;
  }

  /** Puts one setting back now, if it has been changed. */
  void restore(Setting setting) {
    Value value = valueOf(setting);
    if (!value.isChanged || (value.isCertain && Arrays.equals(value.current, value.saved))) {
      return;
    }
    // A program that was disposed of while current is gone once another has been used.
    if (setting == Setting.PROGRAM
        && value.saved[0] != 0
        && !Gdx.gl20.glIsProgram((int) value.saved[0])) {
      value.saved[0] = 0;
    }
    setting.write(value.saved);
    System.arraycopy(value.saved, 0, value.current, 0, value.saved.length);
    value.isCertain = true;
  }

  /** Makes a texture unit the active one, and binds a texture to it. */
  void bindTexture(int unit, int texture) {
    set(Setting.ACTIVE_TEXTURE, GL20.GL_TEXTURE0 + unit);
    if (textures[unit] < 0) {
      textures[unit] = asks ? ask(GL20.GL_TEXTURE_BINDING_2D) : 0;
      samplers[unit] = hasSamplers ? ask(GL30.GL_SAMPLER_BINDING) : 0;
      if (samplers[unit] != 0) {
        Gdx.gl30.glBindSampler(unit, 0);
      }
    }
    Gdx.gl20.glBindTexture(GL20.GL_TEXTURE_2D, texture);
  }

  /**
   * Gets ready to send texels. The settings that would spoil them come with {@code Gdx.gl30}. One
   * row of floats depends on fewer of them than a picture that libGDX loads.
   */
  void prepareUpload(boolean isPicture) {
    if (isPicture) {
      expectChange(Setting.UNPACK_ALIGNMENT);
    }
    if (Gdx.gl30 != null) {
      set(Setting.UNPACK_BUFFER, 0);
      set(Setting.UNPACK_SKIP_ROWS, 0);
      set(Setting.UNPACK_SKIP_PIXELS, 0);
    }
    if (Gdx.gl30 != null && isPicture) {
      set(Setting.UNPACK_ROW_LENGTH, 0);
    }
  }

  /** Puts back all that has been changed. */
  void end() {
    for (int unit = 0; unit < UNITS; unit++) {
      if (textures[unit] >= 0) {
        bindTexture(unit, textures[unit]);
      }
      if (textures[unit] >= 0 && samplers[unit] != 0) {
        Gdx.gl30.glBindSampler(unit, samplers[unit]);
      }
    }
    for (int i = 0; i < SETTINGS.size(); i++) {
      restore(SETTINGS.get(i));
    }
    if (asks
        && Gdx.gl30 != null
        && readFramebuffer >= 0
        && readFramebuffer != saved(Setting.FRAMEBUFFER, 0)) {
      Gdx.gl20.glBindFramebuffer(GL30.GL_READ_FRAMEBUFFER, readFramebuffer);
    }
  }

  private Value valueOf(Setting setting) {
    return requireNonNull(values.get(setting));
  }

  private Value save(Setting setting) {
    Value value = valueOf(setting);
    if (!value.isSaved) {
      if (asks) {
        setting.read(value.saved, ints, floats);
      } else {
        setting.assume(value.saved);
      }
      System.arraycopy(value.saved, 0, value.current, 0, value.saved.length);
      value.isSaved = true;
      value.isCertain = asks;
    }
    return value;
  }

  private static double[] fill(double[] out, int x, int y, int z, int w) {
    out[0] = x;
    out[1] = y;
    out[2] = z;
    out[3] = w;
    return out;
  }
}
