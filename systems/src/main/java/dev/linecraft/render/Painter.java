package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.placement.MaskMode;

/** Makes the GL calls of a plan. */
final class Painter {
  private static final int EXTRAS_UNIT = Program.SAMPLERS.indexOf("u_extras");
  private static final int DETAILS_UNIT = Program.SAMPLERS.indexOf("u_details");

  /**
   * The pixels by which a quad must grow to hold every sample of each pixel whose centre it held.
   */
  private static final float SAMPLE_REACH = 0.75f;

  final GlInfo info = new GlInfo();
  final GlState state = new GlState();
  final ContextWatch context = new ContextWatch();

  boolean showsWireframe;

  private final Shaders shaders = new Shaders(info);
  private final VertexLayout layout = new VertexLayout(info);
  private final Uniforms uniforms = new Uniforms();
  private final Target mask = new Target("u_mask", false);
  private final Target coverage = new Target("u_coverage", true);
  private final LineTable table;
  private final RenderStats stats;
  private int targetWidth = 1;
  private int targetHeight = 1;
  private boolean maskHides;
  private float opacity;
  private FogSettings fog = new FogSettings();
  private long unflushed;

  Painter(LineTable table, RenderStats stats) {
    this.table = table;
    this.stats = stats;
  }

  void begin() {
    state.save(info);
    context.start();
    layout.begin();
  }

  void paint(Plan plan, Uploader uploader, float newOpacity, FogSettings newFog) {
    fog = newFog;
    opacity = newOpacity;
    unflushed = 0;
    plan.indices.bind(uploader);
    table.lines.bind(info, 0);
    if ((plan.features & Features.DETAILED) != 0) {
      table.extras.bind(info, EXTRAS_UNIT);
    }
    // A viewport may reach far beyond its frame buffer, which is never larger than this.
    targetWidth =
        MathUtils.clamp(state.viewport[0] + state.viewport[2], targetWidth, info.maxTargetSize);
    targetHeight =
        MathUtils.clamp(state.viewport[1] + state.viewport[3], targetHeight, info.maxTargetSize);
    state.reset(info);
    if ((plan.features & Features.IN_SCENE) != 0) {
      paint(plan, Stage.DEPTH);
    }
    paint(plan, Stage.COLOR);
    if (showsWireframe) {
      paint(plan, Stage.WIRE);
    }
    stats.segmentsDrawn += plan.segmentsDrawn;
    stats.segmentsCulled += plan.segmentsCulled;
  }

  void end() {
    layout.end();
    state.restore(info);
  }

  void dispose() {
    context.dispose();
    shaders.dispose();
    layout.dispose();
    mask.dispose();
    coverage.dispose();
  }

  private void paint(Plan plan, Stage stage) {
    for (int i = 0; i < plan.passCount; i++) {
      Pass pass = plan.pass(i);
      if (pass.mask != null) {
        open(mask);
        Gdx.gl20.glClear(GL20.GL_COLOR_BUFFER_BIT);
        draw(plan, pass, Stage.MASK);
        close(mask);
        maskHides = pass.mask.mode() == MaskMode.HIDE;
        continue;
      }
      if (stage == Stage.COLOR && !pass.area.isEmpty()) {
        open(coverage);
        clear(pass.area, plan);
        draw(plan, pass, Stage.COVERAGE);
        draw(plan, pass, Stage.NEAREST);
        close(coverage);
      }
      draw(plan, pass, stage);
    }
  }

  private void open(Target target) {
    target.bindToDraw(targetWidth, targetHeight);
    Gdx.gl20.glColorMask(true, true, true, true);
    Gdx.gl20.glDepthMask(true);
  }

  private void close(Target target) {
    Gdx.gl20.glBindFramebuffer(GL20.GL_FRAMEBUFFER, state.framebuffer);
    target.bindToRead();
  }

  private void clear(Bounds area, Plan plan) {
    int[] viewport = state.viewport;
    float scale = plan.pixelScale;
    int left = (int) MathUtils.clamp(area.minX * scale, 0, viewport[2]);
    int bottom = (int) MathUtils.clamp(area.minY * scale, 0, viewport[3]);
    int right = (int) MathUtils.clamp(area.maxX * scale + 1, 0, viewport[2]);
    int top = (int) MathUtils.clamp(area.maxY * scale + 1, 0, viewport[3]);
    // Drivers clear a whole target far faster than most of one.
    GlState.enable(
        GL20.GL_SCISSOR_TEST,
        16L * (right - left) * (top - bottom) < (long) targetWidth * targetHeight);
    Gdx.gl20.glScissor(viewport[0] + left, viewport[1] + bottom, right - left, top - bottom);
    Gdx.gl20.glClear(
        GL20.GL_COLOR_BUFFER_BIT
            | ((plan.features & Features.IN_SCENE) == 0 ? 0 : GL20.GL_DEPTH_BUFFER_BIT));
    state.restoreScissor();
  }

  private void draw(Plan plan, Pass pass, Stage stage) {
    Batch last = null;
    for (int i = pass.firstBatch; i < pass.endBatch; i++) {
      Batch batch = plan.batch(i);
      if (!stage.draws(batch)) {
        continue;
      }
      Program program = shaders.get(stage.variant(batch), batch.material.shader());
      if (last == null
          || last.variant != batch.variant
          || last.space != batch.space
          || !last.material.equals(batch.material)
          || batch.has(Features.IN_SCENE)) {
        stage.apply(batch);
        use(program, plan, batch, stage);
      }
      Page page = requireNonNull(batch.page);
      if (batch.has(Features.DETAILED)) {
        page.details().bind(info, DETAILS_UNIT);
        program.set("u_detailsTexel", page.details().texelWidth(), page.details().texelHeight());
        uniforms.setDetails(program, batch);
      }
      if (batch.has(Features.ONCE)) {
        program.set("u_page", page.number);
      }
      layout.bind(page);
      submit(batch);
      last = batch;
    }
  }

  private void use(Program program, Plan plan, Batch batch, Stage stage) {
    program.use();
    uniforms.setView(program, plan, batch.space, state.viewport);
    program.set("u_linesTexel", table.lines.texelWidth(), table.lines.texelHeight());
    program.set("u_extrasTexel", table.extras.texelWidth(), table.extras.texelHeight());
    program.set("u_targetTexel", 1f / targetWidth, 1f / targetHeight);
    program.set("u_faintest", stage.faintest());
    program.set("u_opacity", opacity);
    program.set("u_margin", state.keepsSamples ? SAMPLE_REACH : 0);
    program.set("u_resolving", stage == Stage.COLOR ? 1 : 0);
    program.set("u_maskHides", maskHides ? 1 : 0);
    if (batch.has(Features.FOGGED)) {
      uniforms.setFog(program, fog, plan, state.viewport);
    }
    if (batch.has(Features.IN_SCENE)) {
      uniforms.setBias(
          program, plan.view.projection(batch.space), requireNonNull(batch.item).depthBias);
    }
  }

  private void submit(Batch batch) {
    int mode = batch.has(Features.RIBBON) ? GL20.GL_TRIANGLE_STRIP : GL20.GL_TRIANGLES;
    Gdx.gl20.glDrawElements(
        mode, batch.indexCount, GL20.GL_UNSIGNED_INT, batch.firstIndex * Integer.BYTES);
    stats.drawCalls++;
    unflushed += batch.indexCount;
    if (unflushed > info.indicesPerFlush) {
      Gdx.gl20.glFlush();
      unflushed = 0;
    }
  }
}
