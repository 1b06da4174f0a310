package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.WorldManifold;
import org.jspecify.annotations.Nullable;

/**
 * The contact that Box2D is calling about, seen from one of its two fixtures. Each question to
 * Box2D is a native call, so it is asked once, and only if it is needed.
 */
@SuppressWarnings("NullAway.Init") // It is set before each use.
final class Meeting {
  /** The fixture that it is seen from. */
  Fixture own;

  Fixture visitor;

  /** Null for a fixture of the game's. */
  @Nullable Part ownPart;

  @Nullable Part visitorPart;
  private final Parts parts;
  private final Vector2 normal = new Vector2();
  private Contact contact;
  private @Nullable WorldManifold manifold;
  private int side;

  Meeting(Parts parts) {
    this.parts = parts;
  }

  void set(Contact newContact) {
    contact = newContact;
    own = contact.getFixtureA();
    visitor = contact.getFixtureB();
    ownPart = parts.of(own);
    visitorPart = parts.of(visitor);
    manifold = null;
    side = 1;
  }

  /** Sees it from the other fixture, and returns itself. */
  Meeting turn() {
    Fixture fixture = own;
    own = visitor;
    visitor = fixture;
    Part part = ownPart;
    ownPart = visitorPart;
    visitorPart = part;
    side = -side;
    return this;
  }

  /** Lets go of the parts, so that no deleted entity's line is kept. */
  void clear() {
    ownPart = null;
    visitorPart = null;
  }

  /** The unit vector towards the visitor. */
  Vector2 normal() {
    return normal.set(manifold().getNormal()).scl(side);
  }

  /** The number of points: 1 or 2. */
  int size() {
    return manifold().getNumberOfContactPoints();
  }

  Vector2 point(int index) {
    return manifold().getPoints()[index];
  }

  /** How far the fixtures' skins overlap at a point, in metres. */
  float depth(int index) {
    return -manifold().getSeparations()[index];
  }

  /** The index of the point where they overlap most. */
  int deepest() {
    return size() > 1 && depth(1) > depth(0) ? 1 : 0;
  }

  private WorldManifold manifold() {
    if (manifold == null) {
      manifold = contact.getWorldManifold();
    }
    return manifold;
  }
}
