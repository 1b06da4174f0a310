package dev.linecraft.desktop;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Audio;
import com.badlogic.gdx.Files;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.Net;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.GL31;
import com.badlogic.gdx.graphics.GL32;

/** What the fields of {@link Gdx} held when this was made. */
final class GdxStatics {
  private final Application app = Gdx.app;
  private final Graphics graphics = Gdx.graphics;
  private final Audio audio = Gdx.audio;
  private final Input input = Gdx.input;
  private final Files files = Gdx.files;
  private final Net net = Gdx.net;
  private final GL20 gl = Gdx.gl;
  private final GL20 gl20 = Gdx.gl20;
  private final GL30 gl30 = Gdx.gl30;
  private final GL31 gl31 = Gdx.gl31;
  private final GL32 gl32 = Gdx.gl32;

  void restore() {
    Gdx.app = app;
    Gdx.graphics = graphics;
    Gdx.audio = audio;
    Gdx.input = input;
    Gdx.files = files;
    Gdx.net = net;
    Gdx.gl = gl;
    Gdx.gl20 = gl20;
    Gdx.gl30 = gl30;
    Gdx.gl31 = gl31;
    Gdx.gl32 = gl32;
  }
}
