package dev.linecraft.physics;

import com.badlogic.gdx.physics.box2d.Fixture;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Tells which part each of Linecraft's fixtures is of. Their user data is left to the game. */
final class Parts {
  private final IdentityHashMap<Fixture, Part> byFixture = new IdentityHashMap<>();

  /** A fixture's part, or null if it is the game's own. */
  @Nullable Part of(Fixture fixture) {
    return byFixture.get(fixture);
  }

  void add(Fixture fixture, Part part) {
    byFixture.put(fixture, part);
    part.fixtures.add(fixture);
  }

  /**
   * Forgets a part's fixtures, since libGDX uses the objects again. They must be destroyed first,
   * because that ends their contacts.
   */
  void forget(Part part) {
    while (part.fixtures.notEmpty()) {
      byFixture.remove(part.fixtures.pop());
    }
  }
}
