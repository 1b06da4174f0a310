package dev.linecraft.saving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.artemis.Component;
import com.artemis.World;
import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.IntFloatMap;
import com.badlogic.gdx.utils.Json;
import dev.linecraft.component.AutoDraw;
import dev.linecraft.component.Billboard;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Fog;
import dev.linecraft.component.Lifetime;
import dev.linecraft.component.Line;
import dev.linecraft.component.Lit;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Name;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Selectable;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Transform;
import dev.linecraft.component.Tween;
import dev.linecraft.component.Tweens;
import dev.linecraft.component.Visibility;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.extrusion.CrossSection;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.globe.LatLon;
import dev.linecraft.globe.component.Globe;
import dev.linecraft.globe.component.Marker;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import dev.linecraft.placement.VisibilityMode;
import dev.linecraft.region.FillRule;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.EndCaps;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.terrain.component.Terrain;
import dev.linecraft.waypoint.Facing;
import java.io.File;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EveryComponentTest {
  private static final Map<Class<?>, Consumer<Component>> EDITS = new LinkedHashMap<>();

  static {
    edit(AutoDraw.class, c -> c.running = false);
    edit(Billboard.class, c -> c.pixelsPerUnit(3));
    edit(
        Collider.class,
        c ->
            c.sensor(true)
                .friction(2)
                .restitution(0.5f)
                .density(3)
                .filter(2, 6)
                .enabled(false)
                .attached(true));
    edit(Fill.class, c -> c.color(Color.RED).rule(FillRule.EVEN_ODD).smooth(false));
    edit(Fog.class, c -> c.smooth(true).brightness(0.5f));
    edit(Globe.class, c -> c.radius(4).spin(3));
    edit(
        Lifetime.class,
        c -> {
          c.seconds = Float.POSITIVE_INFINITY;
          c.age = 0.1;
        });
    edit(
        Line.class,
        c ->
            c.add(1e-7f, 2, 3)
                .add(4, 5.1f)
                .add(3e20f, 8)
                .closed(true)
                .space(Space.SCREEN)
                .drawRange(1, 2)
                .drawFraction(0.1f, 0.7f));
    edit(Lit.class, c -> c.section = CrossSection.tube(5));
    edit(Marker.class, c -> c.place(new LatLon(10, 20)).altitude(2));
    edit(
        Morph.class,
        c ->
            c.from(PointList.of2D(1, 2))
                .to(LinePath.of2D(3, 4, 5, 6))
                .seconds(3)
                .interpolation(Interpolation.bounce));
    edit(Name.class, c -> c.value = "a \"name\"");
    edit(
        Placement.class,
        c -> {
          PolygonMesh mesh = new PolygonMesh();
          mesh.vertices().add(0, 0).add(1, 0).add(0, 1);
          LineMask mask = LineMask.of(mesh.addPolygon(0, 1, 2)).mode(MaskMode.HIDE);
          c.opacity(0.5f).layer(2).order(-3).mask(mask.transform(new Matrix4().translate(1, 2, 3)));
        });
    edit(Points.class, c -> c.add(1, 2, 3).add(4, 5));
    edit(
        RigidBody.class,
        c ->
            c.radius(2)
                .velocity(1, 2)
                .damping(3, 4)
                .bullet(true)
                .applyImpulse(5, 6)
                .constantForce(7, 8)
                .constantTorque(9));
    edit(Selectable.class, c -> c.enabled = false);
    edit(Stroke.class, EveryComponentTest::restyle);
    edit(
        Trail.class,
        c -> {
          c.spacing = 2;
          c.times.add(1, 2);
        });
    edit(Transform.class, c -> c.position(1, 2, 3).rotation(10, 20, 30).scale(2, -3, 4));
    edit(
        Tweens.class,
        c ->
            c.add(Tween.moveTo(1, 2).from(3, 4, 5).interpolation(Interpolation.pow3In))
                .then(Tween.moveBy(0, 0).seconds(2)));
    edit(Visibility.class, c -> c.mode(VisibilityMode.STATIC));
    edit(
        WaypointFollower.class,
        c -> {
          c.speed = -3;
          c.facing = new Facing().damping(2).ups(PointList.of3D(0, 1, 0));
          c.pauses = new IntFloatMap();
          c.pauses.put(0, 1);
          c.pauses.put(7, 2);
        });
  }

  static Stream<Class<? extends Component>> components() throws Exception {
    List<Class<? extends Component>> types = new ArrayList<>();
    Path sources = Path.of("../ecs-core/src/main/java");
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*[A-Z]\\w*\\.java")).toList()) {
        String name = sources.relativize(file).toString().replace(".java", "");
        Class<?> type = Class.forName(name.replace(File.separatorChar, '.'));
        if (Component.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
          types.add(type.asSubclass(Component.class));
        }
      }
    }
    assertThat(types).hasSizeGreaterThan(30);
    return types.stream();
  }

  @ParameterizedTest
  @MethodSource("components")
  void comesBackWholeOrSaysToUseSceneFormat(Class<? extends Component> type) {
    World from = new World();
    int entity = from.create();
    Component saved = from.getMapper(type).create(entity);
    if (!EDITS.containsKey(type)) {
      assertThatThrownBy(() -> Saves.save(from, entity))
          .hasMessageContainingAll("SceneFormat", type.getSimpleName());
      return;
    }
    EDITS.get(type).accept(saved);
    from.process();
    String text = Saves.save(from, entity);
    World to = new World();
    assertThat(to.getMapper(type).get(Saves.load(to, text).get(0)))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Arrays.equals(used(a), used(b)), PointList.class)
        .withEqualsForType(Float::equals, Float.class)
        .withEqualsForType(Double::equals, Double.class)
        .withEqualsForType(IntFloatMap::equals, IntFloatMap.class)
        .ignoringFieldsMatchingRegexes("artemis", "extras.loaded")
        .isEqualTo(saved);
    assertThat(text).doesNotContain("changes", "subject", "measure");
  }

  @Test
  void valuesThatAreCodeOrLiveOnTheGpuAreRefused() {
    assertRefused(Stroke.class, c -> c.texture(StrokeTexture.of(new TextureRegion())), "texture");
    assertRefused(Lit.class, c -> c.material = new Material(), "Material");
    assertRefused(Morph.class, c -> c.interpolation(new Interpolation.Pow(7)), "Interpolation");
  }

  @Test
  void aSerializerThatKnowsOnlyFieldsIsRefused() {
    Json fieldsOnly =
        new Json() {
          @Override
          @SuppressWarnings("rawtypes") // As libGDX declares it.
          public void writeValue(Object value, Class knownType, Class elementType) {
            if (value instanceof Json.Serializable) {
              writeObjectStart();
              writeFields(value);
              writeObjectEnd();
            } else {
              super.writeValue(value, knownType, elementType);
            }
          }
        };
    assertThat(fieldsOnly.toJson(new Transform().scale(7))).contains("x:7");
    for (Component lossy :
        List.of(new Stroke(), new Transform().parent(new Transform()), new Terrain())) {
      assertThatThrownBy(() -> fieldsOnly.toJson(lossy)).hasMessageContaining("SceneFormat");
    }
  }

  private static <C extends Component> void assertRefused(
      Class<C> type, Consumer<C> edit, String cause) {
    World world = new World();
    int entity = world.create();
    edit.accept(world.getMapper(type).create(entity));
    assertThatThrownBy(() -> Saves.save(world, entity))
        .hasMessageContainingAll("SceneFormat", cause);
  }

  private static Object[] used(PointList points) {
    return new Object[] {
      Arrays.toString(points.toArray(3)),
      points.space(),
      points.requestedDrawStart(),
      points.requestedDrawEnd()
    };
  }

  private static void restyle(Stroke stroke) {
    StrokeTexture picture = StrokeTexture.atlas("a.atlas", FileType.Local, "rope");
    StrokeShader shader = new StrokeShader("code", "a.glsl").uniform("u_tint", 1, 2, 3);
    Tip tip = Tip.DIAMOND.withOffset(1).withScale(2).withColor(Color.RED);
    stroke
        .unit(WidthUnit.WORLD)
        .width(3)
        .color(Color.ORANGE)
        .colors(Color.RED, Color.BLUE)
        .segmentWidth(2, 5)
        .gradient(ColorGradient.of(Color.CLEAR, Color.GREEN))
        .widthCurve(WidthCurve.of(1, 0, 2))
        .join(Join.ROUND)
        .cap(Cap.SQUARE)
        .miterLimit(2)
        .maxWeldDistance(7)
        .dash(1, 2, 3)
        .dashOffset(4)
        .texture(picture)
        .textureScale(2)
        .materials(StrokeMaterial.outline(2, Color.BLUE), StrokeMaterial.halo(3).withShader(shader))
        .endCap(new EndCaps().define("own", EndCap.both(tip, Tip.of(picture))));
  }

  private static <C extends Component> void edit(Class<C> type, Consumer<C> edit) {
    EDITS.put(type, component -> edit.accept(type.cast(component)));
  }
}
