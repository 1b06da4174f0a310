package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;

/** Makes the GL calls of a plan. */
final class Painter {
  final GlInfo info = new GlInfo();
  final GlState state = new GlState();

  private final Shaders shaders = new Shaders(info);
  private final VertexLayout layout = new VertexLayout(info);
  private final float[] matrix = new float[16];
  private final LineTable table;
  private final RenderStats stats;

  Painter(LineTable table, RenderStats stats) {
    this.table = table;
    this.stats = stats;
  }

  void begin() {
    state.save(info);
    layout.begin();
  }

  void paint(Plan plan, Uploader uploader) {
    GL20 gl = Gdx.gl20;
    plan.indices.bind(uploader);
    table.lines.bind(info, 0);
    gl.glDisable(GL20.GL_CULL_FACE);
    gl.glDisable(GL20.GL_DEPTH_TEST);
    gl.glEnable(GL20.GL_BLEND);
    // Colours are premultiplied, which leaves the right alpha in a transparent frame buffer too.
    gl.glBlendEquation(GL20.GL_FUNC_ADD);
    gl.glBlendFunc(GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
    Batch last = null;
    long unflushed = 0;
    for (int i = 0; i < plan.batchCount; i++) {
      Batch batch = plan.batch(i);
      if (last == null || last.variant != batch.variant || last.space != batch.space) {
        use(shaders.get(batch.variant), plan, batch.space);
      }
      layout.bind(requireNonNull(batch.page));
      int mode = batch.isRibbon() ? GL20.GL_TRIANGLE_STRIP : GL20.GL_TRIANGLES;
      gl.glDrawElements(
          mode, batch.indexCount, GL20.GL_UNSIGNED_INT, batch.firstIndex * Integer.BYTES);
      unflushed += batch.indexCount;
      if (unflushed > info.indicesPerFlush) {
        gl.glFlush();
        unflushed = 0;
      }
      last = batch;
    }
    stats.drawCalls += plan.batchCount;
    stats.segmentsDrawn += plan.segmentsDrawn;
    stats.segmentsCulled += plan.segmentsCulled;
  }

  void end() {
    layout.end();
    state.restore(info);
  }

  void dispose() {
    shaders.dispose();
    layout.dispose();
  }

  private void use(Program program, Plan plan, Space space) {
    GL20 gl = Gdx.gl20;
    int[] viewport = state.viewport;
    Projection projection = plan.view.projection(space);
    float scaleX = viewport[2] / plan.view.width();
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = projection.matrix()[i] * (i % 4 == 0 ? scaleX : i % 4 == 1 ? plan.pixelScale : 1);
    }
    Vector3 eye = projection.eye();
    program.use();
    gl.glUniform1i(program.at("u_lines"), 0);
    gl.glUniform2f(program.at("u_linesTexel"), table.lines.texelWidth(), table.lines.texelHeight());
    gl.glUniformMatrix4fv(program.at("u_matrix"), 1, false, matrix, 0);
    gl.glUniform3f(program.at("u_eye"), eye.x, eye.y, eye.z);
    gl.glUniform2f(program.at("u_toClip"), 2f / viewport[2], 2f / viewport[3]);
    gl.glUniform2f(
        program.at("u_center"), viewport[0] + viewport[2] / 2f, viewport[1] + viewport[3] / 2f);
    gl.glUniform2f(
        program.at("u_pixels"), plan.pixelScale, plan.pixelScale * projection.pixelsPerUnit());
  }
}
