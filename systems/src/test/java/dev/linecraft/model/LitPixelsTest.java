package dev.linecraft.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.utils.DepthShaderProvider;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Lit;
import dev.linecraft.component.Placement;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.extrusion.CrossSection;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.scene.Scene;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import java.io.File;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seen from above, with a pixel to a unit and the origin at the bottom left. */
@InContexts({GlProfile.DEFAULT, GlProfile.CORE, GlProfile.ES2, GlProfile.ES3})
class LitPixelsTest {
  private final LinecraftPlugin plugin = new LinecraftPlugin().rendering();
  private final Offscreen screen = Needs.gl(EachContext.profile(), 200, 200);
  private final OrthographicCamera camera = new OrthographicCamera(200, 200);
  private final ModelBatch batch = new ModelBatch();
  private final Environment environment = new Environment();
  private final DirectionalShadowLight sun =
      new DirectionalShadowLight(1024, 1024, 300, 300, 1, 600);
  private final World world =
      new World(new WorldConfigurationBuilder().with(plugin.camera(camera)).build());
  private final Lines lines = world.getSystem(Lines.class);
  private final LitLineSystem system = world.getSystem(LitLineSystem.class);

  @BeforeEach
  void lookDown() {
    camera.position.set(100, 100, 200);
    camera.far = 400;
    camera.update();
    environment.add(sun.set(Color.WHITE, 0, 0, -1));
  }

  @AfterEach
  void close() {
    assertThat(Gdx.gl.glGetError()).isZero();
    world.dispose();
    sun.dispose();
    batch.dispose();
    screen.close();
  }

  @Test
  void aTubeIsShadedByLambertsLaw() {
    lit(LinePath.of2D(20, 100, 180, 100), 80, CrossSection.tube(64));
    Picture picture = draw(system);
    for (int y = 65; y < 135; y++) {
      assertThat(picture.ink(100, y))
          .isCloseTo(Math.sqrt(1 - Math.pow((y + 0.5 - 100) / 40, 2)), within(0.015));
    }
    assertThat(picture.ink(0, 141, 200, 59)).isZero();
  }

  @Test
  void aRibbonCoversWhatAStrokeDoesAndNeverShowsItsBack() {
    LinePath path = LinePath.of2D(30, 30, 170, 40, 60, 90, 64, 93, 150, 160, 40, 160);
    for (Join join : List.of(Join.MITER, Join.ROUND, Join.BEVEL)) {
      for (Cap cap : Cap.values()) {
        StrokeStyle style = new StrokeStyle().width(16).join(join).cap(cap);
        LineMesh mesh = new LineMesh(path, style, CrossSection.RIBBON);
        Picture picture = draw(mesh);
        Picture stroke = Java2d.stroke(200, path, style);
        int wrong = 0;
        for (int i = 0; i < 200 * 200; i++) {
          wrong +=
              Math.abs(picture.ink(i % 200, i / 200) - stroke.ink(i % 200, i / 200)) > 0.9 ? 1 : 0;
        }
        assertThat(wrong).as("%s %s", join, cap).isLessThan(15);
        mesh.dispose();
      }
    }
  }

  @Test
  void aRibbonFacesTheCameraUnlessItIsFlat() {
    int entity = lit(LinePath.of2D(20, 0, 180, 0), 20, CrossSection.RIBBON);
    lines.transform(entity).position(0, 100, 0).rotation(120, 0, 0);
    assertThat(draw(system).columnInk(100)).isCloseTo(20, within(0.2));
    lines.stroke(entity).alignment(Alignment.FLAT);
    // Half as broad and half as bright, and that is its back.
    assertThat(draw(system).columnInk(100)).isCloseTo(5, within(0.2));
  }

  @Test
  void tubesAndRibbonsCastAndReceiveShadows() {
    lit(LinePath.of2D(0, 100, 200, 100), 200, CrossSection.RIBBON);
    lit(LinePath.of3D(40, 0, 30, 40, 90, 30), 10, CrossSection.TUBE);
    lit(LinePath.of3D(40, 110, 30, 40, 200, 30), 10, CrossSection.RIBBON);
    lines.get(lit(LinePath.of3D(120, 0, 30, 120, 200, 30), 10, CrossSection.TUBE), Lit.class)
            .castsShadows =
        false;
    sun.setDirection(1, 0, -1);
    environment.shadowMap = sun;
    world.process();
    ModelBatch depths = new ModelBatch(new DepthShaderProvider());
    sun.begin(new Vector3(100, 100, 0), sun.direction);
    depths.begin(sun.getCamera());
    depths.render(system.shadowCaster(sun));
    depths.end();
    sun.end();
    depths.dispose();
    Picture picture = draw(system);
    assertThat(picture.ink(64, 10, 12, 70)).as("the tube's shadow").isZero();
    assertThat(picture.ink(66, 120, 8, 70)).as("the ribbon's shadow").isZero();
    assertThat(picture.ink(130, 10, 60, 180) / (60 * 180))
        .as("open ground")
        .isCloseTo(Math.sqrt(0.5), within(0.01));
    assertThat(picture.ink(36, 120, 8, 70) / (8 * 70))
        .as("the ribbon")
        .isCloseTo(Math.sqrt(0.5), within(0.01));
  }

  @Test
  void editsShowInTheNextFrame() {
    int entity = lit(LinePath.of2D(20, 100, 60, 100), 10, CrossSection.RIBBON);
    assertThat(draw(system).ink()).isCloseTo(400, within(2.0));
    lines.line(entity).add(100, 100);
    lines.stroke(entity).colors(Color.RED, Color.BLUE);
    lines.transform(entity).position(0, 50);
    Picture edited = draw(system);
    assertThat(edited.color(59, 150)).isEqualTo(Color.RED);
    assertThat(edited.color(60, 150)).isEqualTo(Color.BLUE);
    lines.obtain(entity, Placement.class).active(false);
    assertThat(draw(system).ink()).isZero();
    lines.obtain(entity, Placement.class).active(true);
    world.delete(entity);
    assertThat(draw(system).ink()).isZero();
  }

  @Test
  void aModelOfManyMeshesIsWholeAndOutlivesItsLine() {
    LinePath path = new LinePath();
    for (int i = 0; i <= 20_000; i++) {
      path.add(i * 0.008f, 0);
    }
    LineMesh mesh =
        new LineMesh(path, new StrokeStyle().width(10), CrossSection.RIBBON)
            .transform(new Matrix4().translate(100, 20, 0).rotate(Vector3.Z, 90));
    assertThat(mesh.meshCount()).isEqualTo(2);
    Mesh first = mesh.mesh(0);
    assertThat(List.of(Usage.Normal, Usage.Tangent, Usage.TextureCoordinates))
        .allMatch(usage -> first.getVertexAttribute(usage) != null);
    Model model = mesh.toModel();
    mesh.dispose();
    assertThat(draw(new ModelInstance(model)).ink(95, 20, 10, 160)).isCloseTo(1600, within(2.0));
    model.dispose();
  }

  @Test
  void aScenesLitLineDrawsItself(@TempDir File folder) {
    FileHandle file = new FileHandle(folder).child("lit.json");
    file.writeString(
        "{'entities': [{'line': {'points': [[20, 100], [180, 100]]}, 'stroke': {'width': 40}, 'lit': {'sides': 32}}]}"
            .replace('\'', '"'),
        false);
    Scene.read(file).addTo(world);

    screen.clear(Color.BLACK);
    world.process();
    Picture picture = Picture.of(screen);
    assertThat(picture.ink(100, 108)).isGreaterThan(0.9);
    assertThat(picture.ink(100, 81)).isBetween(0.25, 0.4);
  }

  private int lit(LinePath path, float width, CrossSection section) {
    int entity = lines.create(path).width(width).id();
    lines.obtain(entity, Lit.class).section = section;
    return entity;
  }

  private Picture draw(RenderableProvider provider) {
    world.process();
    screen.clear(Color.BLACK);
    batch.begin(camera);
    batch.render(provider, environment);
    batch.end();
    return Picture.of(screen);
  }
}
