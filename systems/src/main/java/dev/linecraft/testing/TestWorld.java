package dev.linecraft.testing;

import com.artemis.BaseSystem;
import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Version;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.SharedLibraryLoadRuntimeException;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.StepClock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A real world with no GL, stepped by seconds, whose events are recorded. It needs no test
 * framework and no application.
 *
 * <pre>{@code
 * try (TestWorld test = new TestWorld(new MyGameSystem())) {
 *   int track = test.lines().create(LinePath.of2D(0, 0, 10, 0)).id();
 *   int car = test.lines().create().follow(track, 5).id();
 *   test.run(2);
 *   assertEquals(1, test.events(EventType.ARRIVED, car).size());
 * }
 * }</pre>
 */
public final class TestWorld implements AutoCloseable {
  private final World world;
  private final StepClock clock;
  private final List<Event> events = new ArrayList<>();
  private boolean isClosed;

  /** Makes a world with Linecraft's defaults, and some systems of a game's own. */
  public TestWorld(BaseSystem... systems) {
    this(withNatives(LinecraftPlugin::new), systems);
  }

  /**
   * Like {@link #TestWorld(BaseSystem...)}, with a plugin that has a camera, physics or other
   * options.
   */
  public TestWorld(LinecraftPlugin plugin, BaseSystem... systems) {
    this(new WorldConfigurationBuilder().with(plugin).with(systems));
  }

  /** Makes a world from a game's whole configuration, which must have a {@link LinecraftPlugin}. */
  public TestWorld(WorldConfigurationBuilder configuration) {
    world = withNatives(() -> new World(configuration.build()));
    clock = system(StepClock.class);
    system(Events.class).onAny(event -> events.add(event.copy()));
  }

  /** The world. */
  public World world() {
    return world;
  }

  /** Its entry point. */
  public Lines lines() {
    return system(Lines.class);
  }

  /** A system that the world must have. */
  public <S extends BaseSystem> S system(Class<S> type) {
    S system = world.getSystem(type);
    if (system == null) {
      throw new IllegalArgumentException(
          "the world has no " + type.getSimpleName() + "; add it, or the plugin that brings it");
    }
    return system;
  }

  /** Runs for some seconds, in frames of one step. */
  public TestWorld run(double seconds) {
    return run(seconds, 1 / clock.stepSeconds());
  }

  /** Runs for some seconds at a frame rate, which does not change the number of steps. */
  public TestWorld run(double seconds, double framesPerSecond) {
    RenderSystem drawing = world.getSystem(RenderSystem.class);
    if (drawing != null && drawing.isEnabled() && Gdx.gl == null) {
      throw new IllegalStateException(
          "the world draws, and there is no GL; leave rendering() out of a test's plugin");
    }
    clock.run(seconds, framesPerSecond);
    return this;
  }

  /** Runs one frame of one step. */
  public TestWorld step() {
    return run(clock.stepSeconds());
  }

  /** Runs one frame in which no time passes, so that edits are taken in. */
  public TestWorld settle() {
    return run(0);
  }

  /**
   * Runs step by step until a condition holds.
   *
   * @throws AssertionError if it does not within some seconds
   */
  public TestWorld runUntil(BooleanSupplier condition, double mostSeconds) {
    double end = time() + mostSeconds;
    while (!condition.getAsBoolean()) {
      if (time() >= end - clock.stepSeconds() / 2) {
        throw new AssertionError("the condition did not hold within " + mostSeconds + " s");
      }
      step();
    }
    return this;
  }

  /** The simulated seconds. */
  public double time() {
    return clock.time();
  }

  /** A new vector with an entity's position in the world. */
  public Vector3 position(int entity) {
    return lines().transform(entity).getWorldPosition(new Vector3());
  }

  /** The live list of all events so far, in order. It may be cleared. */
  public List<Event> events() {
    return events;
  }

  /** The events of a type. */
  public List<Event> events(EventType type) {
    return events.stream().filter(event -> event.type() == type).collect(Collectors.toList());
  }

  /** The events of a type in which an entity has either part. */
  public List<Event> events(EventType type, int entity) {
    return events(type).stream()
        .filter(event -> event.entity() == entity || event.other() == entity)
        .collect(Collectors.toList());
  }

  /** Disposes of the world. Closing twice is harmless. */
  @Override
  public void close() {
    if (!isClosed) {
      isClosed = true;
      world.dispose();
    }
  }

  /** libGDX names the file that it misses, but not the artifact that holds it. */
  private static <T> T withNatives(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (SharedLibraryLoadRuntimeException missing) {
      String library = String.valueOf(missing.getMessage()).contains("box2d") ? "gdx-box2d" : "gdx";
      throw new IllegalStateException(
          "the native library of "
              + library
              + " did not load; add com.badlogicgames.gdx:"
              + library
              + "-platform:"
              + Version.VERSION
              + ":natives-desktop to the tests' dependencies",
          missing);
    }
  }
}
