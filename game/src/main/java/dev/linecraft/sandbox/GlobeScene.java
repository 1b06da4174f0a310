package dev.linecraft.sandbox;

import com.artemis.ArtemisPlugin;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.math.collision.Ray;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.component.Stroke;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.globe.GlobeShapes;
import dev.linecraft.globe.LatLon;
import dev.linecraft.globe.system.GlobePlugin;
import dev.linecraft.globe.system.Globes;
import dev.linecraft.gui.Palette;
import dev.linecraft.placement.Depth;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.waypoint.PathMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A turning Earth with cities, aircraft on great circles, and zones that light up for them. */
final class GlobeScene extends SandboxScene {
  private static final float RADIUS = 260;
  private static final float SPEED = 42;
  private static final int CLICK_PIXELS = 4;
  private static final List<City> CITIES =
      List.of(
          new City("London", 51.51, -0.13),
          new City("New York", 40.71, -74.01),
          new City("Reykjavik", 64.15, -21.94),
          new City("Dakar", 14.72, -17.47),
          new City("Rio de Janeiro", -22.91, -43.17),
          new City("Cairo", 30.04, 31.24),
          new City("Cape Town", -33.92, 18.42),
          new City("Mexico City", 19.43, -99.13),
          new City("Lima", -12.05, -77.04),
          new City("Vancouver", 49.28, -123.12),
          new City("Tokyo", 35.68, 139.69),
          new City("Sydney", -33.87, 151.21),
          new City("Singapore", 1.35, 103.82),
          new City("Delhi", 28.61, 77.21),
          new City("Honolulu", 21.31, -157.86),
          new City("Lagos", 6.52, 3.38),
          new City("Helsinki", 60.17, 24.94));

  /** Pairs of indices of cities. */
  private static final int[] FLIGHTS = {
    1, 0, 4, 0, 3, 1, 2, 5, 8, 3, 15, 4, 7, 16, 6, 0, 1, 8, 9, 13, 10, 9, 11, 14, 12, 5, 11, 8, 12,
    10, 6, 11, 14, 7, 13, 12
  };

  private final PerspectiveCamera camera = new PerspectiveCamera(30, WIDTH, HEIGHT);
  private final StrokeFont font = font(11);
  private final IntArray names = new IntArray();
  private final IntArray fleet = new IntArray();
  private final IntArray zones = new IntArray();
  private final Vector3 place = new Vector3();
  private final Vector3 toEye = new Vector3();
  private final Quaternion rotation = new Quaternion();
  private final Color tint = new Color();
  @Wire private Globes globes;
  private int earth;
  private int ocean;
  private @Nullable LatLon departure;

  private record City(String name, LatLon place) {
    City(String name, double latitude, double longitude) {
      this(name, new LatLon(latitude, longitude));
    }
  }

  @Override
  String caption() {
    return "Zones light up while an aircraft is inside. Click two places for a route, drag to orbit.";
  }

  @Override
  ArtemisPlugin[] plugins() {
    return new ArtemisPlugin[] {new GlobePlugin()};
  }

  @Override
  Viewport createViewport() {
    camera.position.set(0, 480, 1170);
    camera.lookAt(0, -14, 0);
    camera.up.set(Vector3.Y);
    camera.near = 50;
    camera.far = 4000;
    return new ScreenViewport(camera);
  }

  @Override
  InputProcessor createInput(Viewport viewport) {
    InputProcessor clicks =
        new InputAdapter() {
          private final Vector2 down = new Vector2();

          @Override
          public boolean touchDown(int x, int y, int pointer, int button) {
            down.set(x, y);
            return false;
          }

          @Override
          public boolean touchUp(int x, int y, int pointer, int button) {
            if (button == Input.Buttons.LEFT && down.dst(x, y) <= CLICK_PIXELS) {
              click(viewport.getPickRay(x, y));
            }
            return false;
          }
        };
    Vector3 middle = new Vector3(0, -14, 0);
    return new InputMultiplexer(
        clicks,
        new CameraControls(viewport)
            .orbitButton(Input.Buttons.LEFT)
            .limits(new BoundingBox(middle, middle))
            .zoomLimits(0.4f, 2));
  }

  @Override
  void build() {
    ocean =
        lines
            .create(Shapes.circle(1, Detail.segments(180)))
            .fill(Color.valueOf("0f1f30"))
            .width(2)
            .color(Color.valueOf("3b7fb0"))
            .materials(StrokeMaterial.outline(14, Color.valueOf("3fa0f020")), StrokeMaterial.ALPHA)
            .depth(Depth.SCENE)
            .id();
    earth = globes.create(RADIUS).id();
    globes.globe(earth).spin(3);
    lines.transform(earth).rotation(0, 22, 0);
    globes.graticule(earth, 10).width(1).color(Color.valueOf("20405c")).depth(Depth.SCENE);
    lines
        .create(GlobeShapes.circle(RADIUS, new LatLon(90, 0), 90))
        .parent(earth)
        .width(1.5f)
        .color(Color.valueOf("35688f"))
        .depth(Depth.SCENE);
    for (int city : new int[] {1, 3, 5, 10, 14}) {
      zones.add(
          globes
              .zone(earth, CITIES.get(city).place, 1300)
              .width(2)
              .color(Palette.MUTED)
              .depth(Depth.SCENE)
              .id());
    }
    for (int i = 0; i < FLIGHTS.length; i += 2) {
      flight(CITIES.get(FLIGHTS[i]).place, CITIES.get(FLIGHTS[i + 1]).place);
    }
    CITIES.forEach(city -> pin(city.name, city.place));
  }

  @Override
  void update(float time) {
    // A disc through the horizon hides just what the sphere would.
    float distance = camera.position.len();
    float height = RADIUS * RADIUS / distance;
    toEye.set(camera.position).nor();
    lines
        .transform(ocean)
        .position(place.set(toEye).scl(height))
        .rotation(rotation.setFromCross(Vector3.Z, toEye))
        .scale((float) Math.sqrt(RADIUS * RADIUS - height * height));
    for (int i = 0; i < names.size; i++) {
      float above = lines.transform(names.get(i)).getWorldPosition(place).dot(toEye) - height;
      lines.placement(names.get(i)).opacity(MathUtils.clamp(above / 30, 0, 1));
    }
    float ease = 1 - (float) Math.exp(-10 * world.getDelta());
    for (int i = 0; i < zones.size; i++) {
      boolean isLit = hasAircraft(zones.get(i));
      Stroke rim = lines.stroke(zones.get(i));
      rim.color(rim.getColor(tint).lerp(isLit ? Palette.YELLOW : Palette.MUTED, ease))
          .width(MathUtils.lerp(rim.width(), isLit ? 4 : 1.2f, ease));
    }
  }

  /** Cities are markers too, so the zone's own count would never be 0. */
  private boolean hasAircraft(int zone) {
    for (int i = 0; i < fleet.size; i++) {
      if (globes.isInside(fleet.get(i), zone)) {
        return true;
      }
    }
    return false;
  }

  private void click(Ray ray) {
    LatLon picked = globes.pick(earth, ray);
    if (picked == null) {
      return;
    }
    LatLon at =
        CITIES.stream()
            .map(City::place)
            .filter(city -> city.angleTo(picked) < 3)
            .findFirst()
            .orElse(picked);
    if (at.equals(picked)) {
      pin(
          String.format(
              Locale.ROOT,
              "%.0f%s %.0f%s",
              Math.abs(at.latitude()),
              at.latitude() < 0 ? "S" : "N",
              Math.abs(at.longitude()),
              at.longitude() < 0 ? "W" : "E"),
          at);
    }
    globes.zone(earth, at, 350).width(2).color(Palette.INK).depth(Depth.SCENE).lifetime(1, 1);
    if (departure == null || departure.equals(at)) {
      departure = at;
    } else {
      flight(departure, at);
      departure = null;
    }
  }

  private void pin(String name, LatLon at) {
    names.add(
        globes
            .marker(earth, at)
            .line(Shapes.circle(3))
            .fill(Palette.INK)
            .width(1)
            .color(Palette.INK)
            .id());
    names.add(
        globes
            .marker(earth, at)
            .label(font, name)
            .line(font.path(name, 9, -4))
            .color(Palette.INK)
            .materials(StrokeMaterial.outline(4, Palette.BACKGROUND), StrokeMaterial.ALPHA)
            .id());
  }

  private void flight(LatLon from, LatLon to) {
    Color color = Palette.accent(fleet.size);
    int route =
        globes
            .route(earth, from, to, 0.3f * (float) from.angleTo(to))
            .width(1.6f)
            .color(color)
            .opacity(0.75f)
            .depth(Depth.SCENE)
            .id();
    LinePath aircraft =
        LinePath.of2D(
            10, 0, 7, 1.4f, 2.5f, 1.4f, -3, 9, -5, 9, -2, 1.4f, -6, 1.1f, -8, 4, -9.5f, 4, -8.5f,
            0);
    for (int i = aircraft.pointCount() - 2; i > 0; i--) {
      aircraft.add(aircraft.x(i), -aircraft.y(i));
    }
    int plane =
        globes
            .fly(route, SPEED, PathMode.PINGPONG)
            .line(aircraft.closed(true).translate(0, 0, 2))
            .fill(color)
            .width(1)
            .join(Join.ROUND)
            .color(color)
            .depth(Depth.SCENE)
            .startAt(fleet.size < FLIGHTS.length / 2 ? fleet.size * 53 : 0)
            .id();
    fleet.add(plane);
  }

  @Override
  float aspect() {
    return 1.1f;
  }
}
