package dev.linecraft.physics;

import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.internal.collision.ConvexPiece;
import org.jspecify.annotations.Nullable;

/** The user data of a fixture: the piece that it stands for, and whose that is. */
final class Part {
  final Actor actor;
  final ConvexPiece piece;
  final Array<Fixture> fixtures = new Array<>(1);

  Part(Actor actor, ConvexPiece piece) {
    this.actor = actor;
    this.piece = piece;
  }

  /** A fixture's part, or null if it is the game's own. */
  static @Nullable Part of(Fixture fixture) {
    return fixture.getUserData() instanceof Part part ? part : null;
  }
}
