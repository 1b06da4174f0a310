package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import dev.linecraft.style.Blending;

/** One way of drawing a pass's batches, and the GL state for it. */
enum Stage {
  /**
   * The solid parts of lines in the scene, into the depth buffer alone, so that their order does
   * not matter.
   */
  DEPTH,
  /** The picture. After {@link #COVERAGE}, each pixel is drawn by the quad that is named there. */
  COLOR,
  /** A mask's shape. */
  MASK,
  /**
   * In each pixel a stroke's greatest alpha or a fill's summed shares, and the last quad to draw
   * there.
   */
  COVERAGE,
  /**
   * For lines in the scene: the nearest quad in place of the last, since a farther one may be
   * hidden.
   */
  NEAREST,
  /** The edges of the triangles, over the picture. */
  WIRE;

  /** The greatest alpha that is left out. */
  float faintest() {
    return this == DEPTH ? 0.99f : 0;
  }

  boolean draws(Batch batch) {
    return switch (this) {
      case DEPTH -> batch.has(Features.IN_SCENE) && batch.material.blending() != Blending.ADDITIVE;
      case COVERAGE -> batch.has(Features.ONCE);
      case NEAREST -> batch.has(Features.ONCE) && batch.has(Features.IN_SCENE);
      case COLOR, MASK, WIRE -> true;
    };
  }

  /** The shaders' variant for a batch. */
  int variant(Batch batch) {
    if (this == WIRE) {
      return batch.variant | Features.WIRE;
    }
    return !batch.has(Features.FILL) || this == DEPTH
        ? batch.variant
        : batch.variant | (this == COLOR ? Features.RESOLVED : Features.SUMMED);
  }

  void apply(Batch batch) {
    GL20 gl = Gdx.gl20;
    boolean testsDepth = batch.has(Features.IN_SCENE) && this != COVERAGE;
    GlState.enable(GL20.GL_DEPTH_TEST, testsDepth);
    GlState.enable(
        GL20.GL_POLYGON_OFFSET_FILL, testsDepth && requireNonNull(batch.item).depthBias > 0);
    gl.glDepthMask(this == DEPTH || this == NEAREST);
    gl.glColorMask(this != DEPTH, this != DEPTH, this != DEPTH, this != DEPTH && this != NEAREST);
    if (this == COLOR || this == WIRE) {
      // Colours are premultiplied, which leaves the right alpha in a transparent frame buffer too.
      int behind =
          batch.material.blending() == Blending.ADDITIVE
              ? GL20.GL_ONE
              : GL20.GL_ONE_MINUS_SRC_ALPHA;
      gl.glBlendEquation(GL20.GL_FUNC_ADD);
      gl.glBlendFuncSeparate(GL20.GL_ONE, behind, GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
    } else {
      gl.glBlendEquationSeparate(
          GL20.GL_FUNC_ADD, batch.has(Features.FILL) ? GL20.GL_FUNC_ADD : GL30.GL_MAX);
      gl.glBlendFuncSeparate(GL20.GL_ONE, GL20.GL_ZERO, GL20.GL_ONE, GL20.GL_ONE);
    }
  }
}
