package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.component.BodyKind;
import dev.linecraft.internal.collision.ConvexPiece;
import org.jspecify.annotations.Nullable;

/** A piece of a collider, whose that is, and the fixtures that stand for it. */
final class Part {
  final Actor actor;
  final ConvexPiece piece;
  final Array<Fixture> fixtures = new Array<>(1);

  /** The area of its first fixture, or 0 if Box2D could not safely weigh that. */
  double area;

  /** The density that its first fixture was given. */
  float density;

  /** What the game had put on its fixtures, while they are being replaced. */
  @Nullable Object userData;

  Part(Actor actor, ConvexPiece piece) {
    this.actor = actor;
    this.piece = piece;
  }

  /** Whether collisions move it. */
  boolean isLoose() {
    return actor.kind == BodyKind.DYNAMIC;
  }

  /** The segment or dot at a point on it, in Box2D's world; -1 in a fill or a ball. */
  int segmentAt(Vector2 point) {
    Vector2 local = actor.body.getLocalPoint(point);
    return actor.solid.outline.segmentAt(piece, local.x, local.y);
  }
}
