package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.Framing;
import dev.linecraft.internal.render.geometry.Place;
import dev.linecraft.internal.render.plan.Batch;
import dev.linecraft.internal.render.plan.Cutout;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.style.StrokeShader;

/** Tells a program of the view, and of what the blocks of a batch have in common. */
final class Uniforms {
  private final float[] values = new float[16];
  private final Matrix4 window = new Matrix4();
  private final Color color = new Color();

  void setView(Program program, Framing framing, Batch batch, int[] viewport) {
    Projection projection = framing.view.projection(batch.space());
    float[] matrix = projection.matrix();
    float scale = framing.pixelScale;
    for (int i = 0; i < matrix.length; i++) {
      values[i] = matrix[i] * (i % 4 < 2 ? scale : 1);
    }
    Vector3 eye = projection.eye();
    Gdx.gl20.glUniformMatrix4fv(program.at("u_matrix"), 1, false, values, 0);
    program.set("u_eye", eye.x, eye.y, eye.z);
    program.set("u_viewport", viewport[0], viewport[1], viewport[2] / 2f, viewport[3] / 2f);
    program.set("u_toClip", 2f / viewport[2], 2f / viewport[3]);
    program.set("u_pixels", scale, scale * projection.pixelsPerUnit());
    program.set("u_largest", Float.MAX_VALUE / 2);
    program.set(
        "u_nearer",
        -Vector3.len(matrix[2], matrix[6], matrix[10]),
        -Vector3.len(matrix[3], matrix[7], matrix[11]),
        batch.needs(Feature.IN_SCENE) ? 1 : 0);
  }

  void setFog(Program program, FogSettings fog, Framing framing, int[] viewport) {
    fog.getColor(color).premultiplyAlpha();
    program.set("u_fogColor", color.r, color.g, color.b, color.a);
    program.set("u_fogRange", fog.fadeOut(), 1 / (fog.fadeOut() - fog.fullBright()));
    float[] matrix = framing.view.projection(Space.WORLD).matrix();
    for (int i = 0; i < matrix.length; i += 4) {
      float w = matrix[i + 3];
      window.val[i] = matrix[i] * framing.pixelScale + w * (viewport[0] + viewport[2] / 2f);
      window.val[i + 1] = matrix[i + 1] * framing.pixelScale + w * (viewport[1] + viewport[3] / 2f);
      window.val[i + 2] = (matrix[i + 2] + w) / 2;
      window.val[i + 3] = w;
    }
    Gdx.gl20.glUniformMatrix4fv(
        program.at("u_fromWindow"),
        1,
        false,
        (window.det() == 0 ? window.idt() : window.inv()).val,
        0);
  }

  static void setMask(Program program, Cutout cutout) {
    Place place = cutout.place;
    program.set("u_maskBox", place.left, place.bottom, place.right, place.top);
    program.set("u_mask", place.stepX, place.stepY, place.channel, cutout.hides ? 1 : 0);
  }

  static void setOwn(Program program, StrokeShader shader) {
    for (int i = 0; i < shader.uniformCount(); i++) {
      String name = shader.uniformName(i);
      float[] parts = shader.uniformValue(i);
      switch (parts.length) {
        case 1 -> program.set(name, parts[0]);
        case 2 -> program.set(name, parts[0], parts[1]);
        case 3 -> program.set(name, parts[0], parts[1], parts[2]);
        default -> program.set(name, parts[0], parts[1], parts[2], parts[3]);
      }
    }
  }
}
