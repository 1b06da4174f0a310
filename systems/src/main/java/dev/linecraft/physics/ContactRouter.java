package dev.linecraft.physics;

import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.physics.box2d.ContactListener;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.Manifold;
import com.badlogic.gdx.physics.box2d.World;
import org.jspecify.annotations.Nullable;

/**
 * Box2D's one contact listener. It counts touches, smooths seams, and passes all on to the game's
 * listener.
 */
final class ContactRouter implements ContactListener {
  @Nullable ContactListener next;
  private final Touches touches;
  private final Seams seams;

  ContactRouter(World box2d, Touches touches) {
    this.touches = touches;
    seams = new Seams(box2d);
  }

  @Override
  public void beginContact(Contact contact) {
    Part a = Part.of(contact.getFixtureA());
    Part b = Part.of(contact.getFixtureB());
    if (a != null && b != null) {
      touches.begin(a, b);
    }
    if (next != null) {
      next.beginContact(contact);
    }
  }

  @Override
  public void endContact(Contact contact) {
    Part a = Part.of(contact.getFixtureA());
    Part b = Part.of(contact.getFixtureB());
    if (a != null && b != null) {
      touches.end(a, b);
    }
    if (next != null) {
      next.endContact(contact);
    }
  }

  @Override
  public void preSolve(Contact contact, Manifold oldManifold) {
    Fixture one = contact.getFixtureA();
    Fixture two = contact.getFixtureB();
    Part a = Part.of(one);
    Part b = Part.of(two);
    if ((a != null && b != null && !a.actor.meets(b.actor)) || seams.isBuried(contact, one, two)) {
      contact.setEnabled(false);
    }
    if (next != null) {
      next.preSolve(contact, oldManifold);
    }
  }

  @Override
  public void postSolve(Contact contact, ContactImpulse impulse) {
    if (next != null) {
      next.postSolve(contact, impulse);
    }
  }
}
