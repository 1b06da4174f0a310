package dev.linecraft.sandbox;

import static java.util.Objects.requireNonNull;

import com.artemis.Aspect;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.Collider;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.shape.Curves;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;
import org.jspecify.annotations.Nullable;

/**
 * A buggy crosses hills and a rope bridge, passes through a one-way ramp, and comes back over it.
 */
final class VehicleScene extends SandboxScene {
  private static final float START_X = -540;
  private static final float START_Y = 10;

  /** Left to itself, the buggy turns back this far from the middle. */
  private static final float TURN = 550;

  private static final FileHandle SAVE_NAME = new FileHandle("vehicle.json");

  private final StrokeStyle pen =
      new StrokeStyle().unit(WidthUnit.WORLD).width(5).cap(Cap.ROUND).join(Join.ROUND);
  private final StrokeFont font = font(14);
  private final SceneFormat format = new SceneFormat();
  private @Nullable Buggy buggy;
  private @Nullable String saved;
  private int notice;
  private boolean drivesItself = true;
  private boolean isLeftHeld;
  private boolean isRightHeld;

  @Override
  String caption() {
    return "A and D drive. S saves the whole world, even on the bridge, and L loads it.";
  }

  @Override
  LinecraftPlugin createPlugin() {
    return new LinecraftPlugin().unitsPerMeter(40).physics(new Vector2(0, -600));
  }

  @Override
  void build() {
    LinePath far =
        Curves.through(
            PointList.of2D(-900, 40, -560, 170, -300, 90, 0, 200, 330, 80, 620, 150, 900, 60));
    lines.create(down(far)).fill(Palette.FAINT).width(0);
    int west =
        land(
            -900, 120, -700, 40, -600, -30, -500, -36, -400, -8, -320, -40, -230, -12, -160, -30,
            -120, -32);
    int east = land(170, -32, 220, -36, 300, -74, 400, -96, 520, -96, 640, -92, 760, 10, 900, 120);

    lines
        .create(Curves.through(PointList.of2D(-120, -33, 25, -46, 170, -33)))
        .style(pen)
        .width(7)
        .color(Palette.YELLOW)
        .collider(new Collider().density(20).friction(1))
        .rope(14, west, east);
    lines
        .create(LinePath.of2D(250, 30, 330, -12, 470, -96))
        .style(pen)
        .dash(9, 9)
        .color(Palette.CYAN)
        .collider(new Collider().oneWay(0, 1).friction(1));
    label("rope bridge", 25, -150, 12, HorizontalAlign.CENTER);
    label("one-way ramp", 350, -150, 12, HorizontalAlign.CENTER);

    buggy = Buggy.build(lines, START_X, START_Y);
    buggy.throttle(1);
    notice = label(font, "", 0, 0).id();
    format.leaveOutEntities(entity -> entity.getId() == notice);
  }

  @Override
  void update(float time) {
    Buggy car = requireNonNull(buggy);
    if (car.isWrecked()) {
      car.put(START_X, START_Y);
    }
    if (!drivesItself) {
      car.throttle((isRightHeld ? 1 : 0) - (isLeftHeld ? 1 : 0));
    } else if (Math.abs(car.x()) > TURN) {
      car.throttle(car.x() > 0 ? -1 : 1);
    }
  }

  @Override
  InputProcessor createInput(Viewport viewport) {
    InputProcessor keys =
        new InputAdapter() {
          @Override
          public boolean keyDown(int key) {
            switch (key) {
              case Input.Keys.S -> save();
              case Input.Keys.L -> load();
              default -> {
                return hold(key, true);
              }
            }
            return true;
          }

          @Override
          public boolean keyUp(int key) {
            return hold(key, false);
          }
        };
    return new InputMultiplexer(keys, super.createInput(viewport));
  }

  private boolean hold(int key, boolean isDown) {
    isLeftHeld = key == Input.Keys.A ? isDown : isLeftHeld;
    isRightHeld = key == Input.Keys.D ? isDown : isRightHeld;
    boolean isPedal = key == Input.Keys.A || key == Input.Keys.D;
    drivesItself &= !isPedal;
    return isPedal;
  }

  private void save() {
    saved = format.write(world, new Scene(), SAVE_NAME);
    writeReadout(font, notice, "Saved. L comes back to this moment.");
  }

  private void load() {
    if (saved == null) {
      writeReadout(font, notice, "Nothing is saved yet. S saves.");
      return;
    }
    IntBag all = world.getAspectSubscriptionManager().get(Aspect.all()).getEntities();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) != notice) {
        world.delete(all.get(i));
      }
    }
    buggy = new Buggy(lines, format.read(saved, SAVE_NAME).addTo(world)::entity);
  }

  /** Makes solid ground under a curve through some points. */
  private int land(float... xy) {
    return lines
        .create(down(Curves.through(PointList.of2D(xy))))
        .style(pen)
        .color(Palette.GREEN)
        .fill(Palette.GREEN.cpy().lerp(Palette.BACKGROUND, 0.85f))
        .friction(1)
        .id();
  }

  /** Closes a skyline below the picture. */
  private static LinePath down(LinePath top) {
    return top.add(top.x(top.pointCount() - 1), -2 * HEIGHT)
        .add(top.x(0), -2 * HEIGHT)
        .closed(true);
  }
}
