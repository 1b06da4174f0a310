package dev.linecraft.render;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.placement.LineMask;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.Look;
import dev.linecraft.support.Picture;
import dev.linecraft.support.SharedCanvas;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a renderer has kept from earlier frames, it draws what a new one would. */
class KeptPlansTest {
  @RegisterExtension static final SharedCanvas SHARED = new SharedCanvas();
  private static final int SEEDS = Integer.getInteger("linecraft.seeds", 2);
  private final Canvas canvas = SHARED.open(GlProfile.DEFAULT);
  private final LineMask mask = LineMask.of(new Rectangle(30, 30, 120, 90));
  private final Random random = new Random();

  /** A line with all its settings, which can be given to any renderer. */
  private final class Thing {
    final LinePath path = Look.jagged(random);
    final StrokeStyle style = new StrokeStyle();
    final Matrix4 matrix = new Matrix4();
    final Color fill = random.nextBoolean() ? color() : null;
    final List<Retained<?>> kept = new ArrayList<>();
    boolean isActive = true;
    boolean isMasked;
    int order;

    List<Retained<?>> addTo(LineRenderer renderer) {
      List<Retained<?>> parts = new ArrayList<>();
      if (fill != null) {
        parts.add(renderer.addFill(path).color(fill));
      }
      parts.add(renderer.add(path, style));
      parts.forEach(this::place);
      return parts;
    }

    void place(Retained<?> part) {
      part.transform(matrix).active(isActive).order(order).mask(isMasked ? mask : null);
    }

    void move() {
      matrix
          .setToTranslation(random.nextFloat(-150, 350), random.nextFloat(-150, 350), 0)
          .rotate(Vector3.Z, random.nextFloat(360));
    }

    void edit(boolean isPlain) {
      switch (random.nextInt(isPlain ? 6 : 12)) {
        case 0 -> move();
        case 1 ->
            path.set(random.nextInt(11), random.nextFloat(-30, 30), random.nextFloat(-30, 30));
        case 2 -> style.width(random.nextFloat(0.5f, 9));
        case 3 -> isActive = !isActive;
        case 4 -> order = random.nextInt(3);
        case 5 -> path.closed(!path.isClosed());
        case 6 -> style.color(color());
        case 7 -> style.dash(random.nextFloat(3, 9), 4);
        case 8 -> style.materials(StrokeMaterial.halo(6), StrokeMaterial.ALPHA);
        case 9 -> style.style(new StrokeStyle().endCap(EndCap.ARROW));
        case 10 -> path.drawFraction(0, random.nextBoolean() ? 1 : random.nextFloat());
        default -> isMasked = !isMasked;
      }
      kept.forEach(this::place);
    }
  }

  private Color color() {
    return new Color(0, 0, 0, random.nextBoolean() ? 1 : 0.6f)
        .fromHsv(random.nextFloat(360), 0.7f, 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void afterRandomEditsPansAndZooms(boolean isPlain) {
    for (int seed = 0; seed < SEEDS; seed++) {
      random.setSeed(seed * 7919L + 1);
      OrthographicCamera camera = new OrthographicCamera();
      camera.setToOrtho(false, Canvas.SIZE, Canvas.SIZE);
      canvas.camera = camera;
      List<Thing> things = new ArrayList<>();
      for (int frame = 0; frame < 40; frame++) {
        change(things, camera, isPlain);
        Picture kept = canvas.draw();

        LineRenderer fresh = new LineRenderer();
        things.forEach(thing -> thing.addTo(fresh));
        canvas.screen.clear(Color.BLACK);
        fresh.draw(camera);
        fresh.dispose();
        kept.assertMatches(Picture.of(canvas.screen), "seed " + seed + ", frame " + frame);
      }
      things.forEach(thing -> thing.kept.forEach(Retained::remove));
    }
  }

  private void change(List<Thing> things, OrthographicCamera camera, boolean isPlain) {
    while (things.size() < 120) {
      Thing thing = new Thing();
      thing.move();
      thing.edit(isPlain);
      thing.kept.addAll(thing.addTo(canvas.renderer));
      things.add(thing);
    }
    switch (random.nextInt(8)) {
      case 0 -> things.remove(random.nextInt(things.size())).kept.forEach(Retained::remove);
      case 1, 2 -> random.ints(20, 0, things.size()).forEach(i -> things.get(i).edit(isPlain));
      case 3 -> camera.zoom = random.nextFloat(0.6f, 2);
      default ->
          camera.position.lerp(new Vector3(random.nextFloat(200), random.nextFloat(200), 0), 0.3f);
    }
    camera.update();
  }
}
