package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.Texture;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.Linking;
import dev.linecraft.internal.render.geometry.Shape;
import dev.linecraft.internal.render.geometry.ShapeStore;
import dev.linecraft.internal.render.model.Counts;
import dev.linecraft.internal.render.model.FloatTable;
import dev.linecraft.internal.render.model.ItemSet;
import dev.linecraft.internal.render.plan.Batch;
import dev.linecraft.internal.render.plan.Plan;
import dev.linecraft.internal.render.plan.Stage;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.style.StrokeShader;
import java.util.IdentityHashMap;

/** Holds a renderer's objects in one GL context, and uploads and submits plans with them. */
final class Painter {
  private static final int TEXTURE_UNIT = Program.SAMPLERS.indexOf("u_texture");

  /**
   * The pixels by which a quad must grow to hold every sample of each pixel whose centre it held.
   */
  private static final float SAMPLE_REACH = 0.75f;

  /** The features that read the data table, and those that read the atlas. */
  private static final int READ_DATA =
      Feature.IN_SCENE | Feature.SPREAD | Feature.DASHED | Feature.DETAILED | Feature.ATLAS;

  private static final int READ_ATLAS = Feature.BOXES | Feature.MASKED | Feature.NAMED;

  final SharedContext context;

  private final GlInfo info;
  private final GlState state;
  private final Counts counts;
  private final TableTexture styles;
  private final TableTexture data;
  private final VertexBuffer vertices;
  private final IndexBuffer.Stream stream;
  private final IdentityHashMap<Plan, IndexBuffer> indexBuffers = new IdentityHashMap<>();
  private final Atlas atlas = new Atlas();
  private final Uniforms uniforms = new Uniforms();

  Painter(ItemSet items, ShapeStore store, GlState state, Counts counts) {
    this.state = state;
    this.counts = counts;
    context = SharedContext.acquire();
    info = context.info;
    styles =
        new TableTexture(items.slots.styles, "u_styles", FloatTable.RUN, "lines", info, counts);
    data =
        new TableTexture(
            store.data,
            "u_data",
            4 * FloatTable.RUN,
            "segments with dashes or other details",
            info,
            counts);
    vertices = new VertexBuffer(store.vertices, info, counts);
    stream = new IndexBuffer.Stream(counts);
  }

  /** Sends what a plan needs, and draws it. */
  void paint(Plan plan, Target target, float opacity, FogSettings fog) {
    if (plan.batches.notEmpty()) {
      try {
        upload(plan);
        submit(plan, target, opacity, fog);
      } finally {
        vertices.unbind();
      }
    }
    counts.drew(plan.batches.size, plan.segmentsDrawn, plan.segmentsCulled);
  }

  /** Frees its objects, unless they went with their context. Their names may be others' by now. */
  void dispose() {
    if (!context.watch.isLost()) {
      styles.dispose();
      data.dispose();
      vertices.dispose();
      indexBuffers.values().forEach(IndexBuffer::dispose);
      atlas.dispose();
    }
    context.release();
  }

  private void upload(Plan plan) {
    int features = 0;
    for (int i = 0; i < plan.batches.size; i++) {
      Batch batch = plan.batches.get(i);
      features |= batch.program | batch.needs;
    }
    vertices.bind(state);
    IndexBuffer indices = indexBuffers.computeIfAbsent(plan, unused -> new IndexBuffer());
    indices.bind(info, state);
    if (indices.version != plan.version) {
      vertices.upload(plan, state);
      indices.upload(plan, vertices.half(), stream);
    }
    styles.bind(info, state);
    if ((features & READ_DATA) != 0) {
      data.bind(info, state);
    }
    if ((features & (READ_ATLAS | Feature.ATLAS)) != 0) {
      atlas.fit(plan, info, state);
      atlas.bindToRead(state);
    } else {
      atlas.rest();
    }
  }

  private void submit(Plan plan, Target target, float opacity, FogSettings fog) {
    state.set(Setting.BLEND, true);
    state.set(Setting.CULL_FACE, false);
    float margin = target.prepareSamples(info) ? SAMPLE_REACH : 0;
    boolean isInAtlas = false;
    long unflushed = 0;
    for (int i = 0; i < plan.batches.size; i++) {
      Batch batch = plan.batches.get(i);
      if (batch.stage.isInAtlas() && !isInAtlas) {
        atlas.open(hasNearest(plan, i), state);
      } else if (!batch.stage.isInAtlas()) {
        if (isInAtlas) {
          atlas.close(state);
        }
        target.apply();
      }
      isInAtlas = batch.stage.isInAtlas();
      Program program = use(batch, plan, target);
      program.set("u_opacity", opacity);
      program.set("u_margin", isInAtlas ? 0 : margin);
      if (batch.needs(Feature.FOGGED)) {
        uniforms.setFog(program, fog, plan.framing, target.viewport);
      }
      setDepth(batch);
      setBlending(batch);
      Gdx.gl20.glDrawElements(
          batch.linking() == Linking.STRIP ? GL20.GL_TRIANGLE_STRIP : GL20.GL_TRIANGLES,
          batch.indexCount,
          GL20.GL_UNSIGNED_INT,
          batch.firstIndex * Integer.BYTES);
      unflushed += batch.indexCount;
      if (unflushed > info.driver.partWeight()) {
        Gdx.gl20.glFlush();
        unflushed = 0;
      }
    }
  }

  /** Whether the round that starts at a batch tests depth in the atlas. */
  private static boolean hasNearest(Plan plan, int first) {
    int end = first;
    while (end < plan.batches.size && plan.batches.get(end).stage.isInAtlas()) {
      end++;
    }
    return plan.batches.get(end - 1).stage == Stage.NEAREST;
  }

  private Program use(Batch batch, Plan plan, Target target) {
    Shape material = batch.material;
    Program program = context.programs.get(batch.program, material);
    program.use(state);
    // Mesa's GL ES turns gl_FragCoord over for a frame buffer only once a fragment uniform changes.
    program.set("u_opacity", -1);
    program.set("u_atlasTexel", 0, 0);
    uniforms.setView(program, plan.framing, batch, target.viewport);
    program.set("u_stylesTexel", styles.texelWidth, styles.texelHeight);
    program.set("u_dataShape", data.texelWidth, data.texelHeight, Math.max(1, data.columns));
    program.set("u_atlasTexel", 1f / Math.max(1, atlas.width), 1f / Math.max(1, atlas.height));
    program.set("u_faintest", batch.stage == Stage.DEPTH ? 0.99f : 0);
    if (batch.cutout != null) {
      Uniforms.setMask(program, batch.cutout);
    }
    Texture texture = material == null ? null : material.texture();
    if (texture != null) {
      state.bindTexture(TEXTURE_UNIT, 0);
      texture.bind();
    }
    StrokeShader shader = material == null ? null : material.shader();
    if (shader != null) {
      Uniforms.setOwn(program, shader);
    }
    return program;
  }

  private void setDepth(Batch batch) {
    Stage stage = batch.stage;
    boolean testsDepth = batch.needs(Feature.IN_SCENE) && stage != Stage.COVERAGE;
    state.set(Setting.DEPTH_TEST, testsDepth);
    if (testsDepth) {
      state.set(Setting.DEPTH_FUNCTION, GL20.GL_LEQUAL);
      state.set(Setting.DEPTH_MASK, stage == Stage.DEPTH || stage == Stage.NEAREST);
      state.set(Setting.POLYGON_OFFSET_FILL, batch.needs(Feature.BIASED));
      state.set(Setting.POLYGON_OFFSET, 0, -2, 0, 0);
    }
    switch (stage) {
      case COVERAGE -> state.set(Setting.COLOR_MASK, 1, 1, 1, 1);
      case NEAREST -> state.set(Setting.COLOR_MASK, 1, 1, 1, 0);
      case DEPTH -> state.set(Setting.COLOR_MASK, 0);
      case COLOR, WIRE -> state.restore(Setting.COLOR_MASK);
    }
  }

  private void setBlending(Batch batch) {
    int add = GL20.GL_FUNC_ADD;
    if (!batch.stage.isInAtlas()) {
      // Colours are premultiplied, which leaves the right alpha in a transparent frame buffer too.
      int behind = GL20.GL_ONE_MINUS_SRC_ALPHA;
      state.set(Setting.BLEND_EQUATION, add, add, 0, 0);
      state.set(Setting.BLEND_FUNCTION, GL20.GL_ONE, behind, GL20.GL_ONE, behind);
      return;
    }
    int coverage = batch.needs(Feature.SUMMED) ? add : GL30.GL_MAX;
    boolean isNamed = batch.needs(Feature.NAMED);
    state.set(Setting.BLEND_EQUATION, isNamed ? add : coverage, coverage, 0, 0);
    state.set(
        Setting.BLEND_FUNCTION,
        GL20.GL_ONE,
        isNamed ? GL20.GL_ZERO : GL20.GL_ONE,
        GL20.GL_ONE,
        GL20.GL_ONE);
  }
}
