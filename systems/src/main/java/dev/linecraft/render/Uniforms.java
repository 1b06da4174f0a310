package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.style.Blending;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.TextureMode;
import dev.linecraft.style.WidthCurve;
import org.jspecify.annotations.Nullable;

/** Tells a program of the view, and of what the lines of a batch have in common. */
final class Uniforms {
  private static final int TEXTURE_UNIT = Program.SAMPLERS.indexOf("u_texture");

  /** A stop that no fraction reaches, which ends the shaders' search. */
  private static final float BEYOND = 2;

  private final float[] values = new float[4 * ColorGradient.MOST_STOPS];
  private final float[] stops = new float[ColorGradient.MOST_STOPS];
  private final Matrix4 window = new Matrix4();
  private final Color color = new Color();

  void setView(Program program, Plan plan, Space space, int[] viewport) {
    Projection projection = plan.view.projection(space);
    float[] matrix = projection.matrix();
    float scaleX = viewport[2] / plan.view.width();
    for (int i = 0; i < matrix.length; i++) {
      values[i] = matrix[i] * (i % 4 == 0 ? scaleX : i % 4 == 1 ? plan.pixelScale : 1);
    }
    Vector3 eye = projection.eye();
    Gdx.gl20.glUniformMatrix4fv(program.at("u_matrix"), 1, false, values, 0);
    program.set("u_eye", eye.x, eye.y, eye.z);
    program.set("u_toClip", 2f / viewport[2], 2f / viewport[3]);
    program.set("u_center", viewport[0] + viewport[2] / 2f, viewport[1] + viewport[3] / 2f);
    program.set("u_pixels", plan.pixelScale, plan.pixelScale * projection.pixelsPerUnit());
  }

  void setFog(Program program, FogSettings fog, Plan plan, int[] viewport) {
    fog.getColor(color).premultiplyAlpha();
    program.set("u_fogColor", color.r, color.g, color.b, color.a);
    program.set("u_fogRange", fog.fadeOut(), 1 / (fog.fadeOut() - fog.fullBright()));
    float[] matrix = plan.view.projection(Space.WORLD).matrix();
    for (int i = 0; i < matrix.length; i += 4) {
      float w = matrix[i + 3];
      window.val[i] = matrix[i] * plan.pixelScale + w * (viewport[0] + viewport[2] / 2f);
      window.val[i + 1] = matrix[i + 1] * plan.pixelScale + w * (viewport[1] + viewport[3] / 2f);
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

  void setBias(Program program, Projection projection, float bias) {
    float[] m = projection.matrix();
    program.set("u_nearer", -Vector3.len(m[2], m[6], m[10]), -Vector3.len(m[3], m[7], m[11]), bias);
  }

  void setDetails(Program program, Batch batch) {
    RetainedLine line = (RetainedLine) requireNonNull(batch.item);
    StrokeStyle style = line.style();
    StrokeMaterial material = batch.material;
    material.getColor(color);
    program.set("u_spread", material.spread(), material.glow());
    program.set("u_tint", color.r, color.g, color.b, color.a * material.opacity());
    program.set(
        "u_overrides", material.hasColor() ? 1 : 0, material.blending() == Blending.OPAQUE ? 1 : 0);
    program.set("u_tiled", style.textureMode() == TextureMode.TILE ? 1 : 0);
    if (batch.has(Features.CURVES)) {
      setGradient(program, style.gradient());
      setCurve(program, style.widthCurve());
    }
    if (batch.has(Features.DASHED)) {
      setDashes(program, requireNonNull(style.dashes()));
    }
    if (batch.has(Features.TEXTURED)) {
      setRegion(program, requireNonNull(requireNonNull(line.decoration).region));
    }
    if (material.shader() != null) {
      setOwn(program, material.shader());
    }
  }

  private void setGradient(Program program, @Nullable ColorGradient gradient) {
    int count = gradient == null ? 0 : gradient.stopCount();
    int sent = Math.min(count + 1, stops.length);
    color.set(Color.WHITE);
    for (int i = 0; i < sent; i++) {
      stops[i] = BEYOND;
      if (gradient != null && i < count) {
        stops[i] = gradient.fraction(i);
        gradient.getColor(i, color);
      }
      values[4 * i] = color.r;
      values[4 * i + 1] = color.g;
      values[4 * i + 2] = color.b;
      values[4 * i + 3] = color.a;
    }
    Gdx.gl20.glUniform1fv(program.at("u_gradientStops"), sent, stops, 0);
    Gdx.gl20.glUniform4fv(program.at("u_gradient"), sent, values, 0);
  }

  private void setCurve(Program program, @Nullable WidthCurve curve) {
    int count = curve == null ? 0 : curve.stopCount();
    int sent = Math.min(count + 1, stops.length);
    for (int i = 0; i < sent; i++) {
      values[2 * i] = curve != null && i < count ? curve.fraction(i) : BEYOND;
      values[2 * i + 1] = curve == null ? 1 : curve.value(Math.min(i, count - 1));
    }
    Gdx.gl20.glUniform2fv(program.at("u_curve"), sent, values, 0);
    program.set("u_widest", curve == null ? 1 : curve.greatest());
  }

  private void setDashes(Program program, Dashes dashes) {
    float inked = 0;
    for (int i = 0; i < dashes.count(); i++) {
      values[2 * i] = dashes.start(i);
      values[2 * i + 1] = dashes.end(i);
      inked += dashes.end(i) - dashes.start(i);
    }
    Gdx.gl20.glUniform2fv(program.at("u_dashes"), dashes.count(), values, 0);
    program.set("u_lastDash", dashes.start(dashes.count() - 1), dashes.end(dashes.count() - 1));
    program.set("u_pattern", dashes.period(), dashes.count(), inked, dashes.period() * 1e-4f);
  }

  private static void setRegion(Program program, TextureRegion region) {
    region.getTexture().bind(TEXTURE_UNIT);
    float width = region.getU2() - region.getU();
    float height = region.getV2() - region.getV();
    float insetX = 0.5f / Math.max(1, region.getRegionWidth());
    float insetY = 0.5f / Math.max(1, region.getRegionHeight());
    if (Textures.isRotated(region)) {
      program.set("u_regionAxes", 0, -height, width, 0);
      program.set("u_regionCorner", region.getU(), region.getV2(), insetY, insetX);
    } else {
      program.set("u_regionAxes", width, 0, 0, height);
      program.set("u_regionCorner", region.getU(), region.getV(), insetX, insetY);
    }
  }

  private static void setOwn(Program program, StrokeShader shader) {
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
