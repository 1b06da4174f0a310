package dev.linecraft.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import dev.linecraft.support.Needs;
import org.junit.jupiter.api.Test;

class CountingGlTest {
  @Test
  void everyQueryOfGl20IsOverridden() {
    assertThat(GL20.class.getMethods())
        .filteredOn(method -> method.getName().matches("gl(Get|Is|Check).*"))
        .isNotEmpty()
        .allSatisfy(
            query ->
                assertThatNoException()
                    .isThrownBy(
                        () ->
                            QueryCountingGl.class.getDeclaredMethod(
                                query.getName(), query.getParameterTypes())));
  }

  @Test
  void eachKindOfCallHasItsOwnCount() {
    Needs.gl();
    Row.Calls calls =
        CountingGl.withoutDraws(
            gl -> {
              Gdx.gl.glDrawArrays(GL20.GL_TRIANGLES, 0, 3);
              Gdx.gl.glCheckFramebufferStatus(GL20.GL_FRAMEBUFFER);
              Gdx.gl.glIsEnabled(GL20.GL_BLEND);
              Gdx.gl.glGetError();
              Gdx.gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, 0);
              Gdx.gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, 0);
              return gl.calls();
            });
    assertThat(calls).isEqualTo(new Row.Calls(1, 2, 3));
  }
}
