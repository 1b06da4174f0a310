package dev.linecraft.example;

import com.artemis.World;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.Lines;
import dev.linecraft.component.Lit;
import dev.linecraft.extrusion.CrossSection;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.model.LineMesh;
import dev.linecraft.model.LitLineSystem;
import dev.linecraft.style.Cap;
import dev.linecraft.style.StrokeStyle;

/** The snippets of the manual's page on lit lines. */
final class LitSamples {
  private LitSamples() {}

  static void entity(Lines lines, LinePath path) {
    int cable = lines.create(path).width(0.2f).color(Color.ORANGE).cap(Cap.ROUND).id();
    lines.obtain(cable, Lit.class).section = CrossSection.tube(16);
  }

  static void frame(World world, Camera camera, ModelBatch batch, Environment environment) {
    world.process();
    batch.begin(camera);
    batch.render(world.getSystem(LitLineSystem.class), environment);
    batch.end();
  }

  static void shadows(World world, DirectionalShadowLight sun, ModelBatch depthBatch) {
    RenderableProvider casters = world.getSystem(LitLineSystem.class).shadowCaster(sun);

    sun.begin(Vector3.Zero, sun.direction);
    depthBatch.begin(sun.getCamera());
    depthBatch.render(casters);
    depthBatch.end();
    sun.end();
  }

  static void alone(LinePath path, Camera camera, ModelBatch batch, Environment environment) {
    StrokeStyle style = new StrokeStyle().width(0.5f);
    LineMesh trail = new LineMesh(path, style, CrossSection.RIBBON).camera(camera);
    batch.render(trail, environment);
    trail.dispose();
  }
}
