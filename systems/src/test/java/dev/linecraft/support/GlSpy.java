package dev.linecraft.support;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;

/** Sees each call of libGDX's GL, and may answer in the driver's place. */
public interface GlSpy {
  /** Returns the call's result, or null to pass the call on. */
  Object call(String name, Object[] arguments);

  /** Puts a spy before the present GL until the context closes. */
  static void install(GlSpy spy) {
    GL20 real = Gdx.gl20;
    Object wrapper =
        Proxy.newProxyInstance(
            GL20.class.getClassLoader(),
            new Class<?>[] {Gdx.gl30 == null ? GL20.class : GL30.class},
            (proxy, method, arguments) -> {
              Object answer = spy.call(method.getName(), arguments);
              try {
                return answer == null ? method.invoke(real, arguments) : answer;
              } catch (InvocationTargetException failure) {
                throw failure.getCause();
              }
            });
    Gdx.gl = (GL20) wrapper;
    Gdx.gl20 = Gdx.gl;
    Gdx.gl30 = wrapper instanceof GL30 newer ? newer : null;
  }

  /** Makes the driver claim another version. With null it gives its own. */
  static void reportVersion(String version) {
    install(
        (name, arguments) ->
            name.equals("glGetString") && arguments[0].equals(GL20.GL_VERSION) ? version : null);
  }
}
