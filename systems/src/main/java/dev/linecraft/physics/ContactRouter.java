package dev.linecraft.physics;

import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.physics.box2d.ContactListener;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.Manifold;
import com.badlogic.gdx.physics.box2d.World;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Box2D's one contact listener. It counts touches, smooths seams, and passes all on to the game's
 * listener.
 */
final class ContactRouter implements ContactListener {
  @Nullable ContactListener next;

  /**
   * Whether the game's listener is hearing of an end. Box2D tells of those outside its step too,
   * while it is not locked.
   */
  boolean isCalling;

  private final Parts parts;
  private final Touches touches;
  private final Seams seams;

  /** Takes what the game's listener throws, which must not cross Box2D's native frames. */
  private final Consumer<Throwable> failures;

  ContactRouter(World box2d, Parts parts, Touches touches, Consumer<Throwable> failures) {
    this.parts = parts;
    this.touches = touches;
    this.failures = failures;
    seams = new Seams(box2d, parts);
  }

  @Override
  public void beginContact(Contact contact) {
    Part a = parts.of(contact.getFixtureA());
    Part b = parts.of(contact.getFixtureB());
    if (a != null && b != null) {
      touches.begin(a, b);
    } else {
      countStranger(a == null ? b : a, 1);
    }
    try {
      if (next != null) {
        next.beginContact(contact);
      }
    } catch (Throwable failure) {
      failures.accept(failure);
    }
  }

  @Override
  public void endContact(Contact contact) {
    Part a = parts.of(contact.getFixtureA());
    Part b = parts.of(contact.getFixtureB());
    if (a != null && b != null) {
      touches.end(a, b);
    } else {
      countStranger(a == null ? b : a, -1);
    }
    isCalling = true;
    try {
      if (next != null) {
        next.endContact(contact);
      }
    } catch (Throwable failure) {
      failures.accept(failure);
    } finally {
      isCalling = false;
    }
  }

  @Override
  public void preSolve(Contact contact, Manifold oldManifold) {
    Fixture one = contact.getFixtureA();
    Fixture two = contact.getFixtureB();
    Part a = parts.of(one);
    Part b = parts.of(two);
    if ((a != null && b != null && !a.actor.meets(b.actor)) || seams.isBuried(contact, one, two)) {
      contact.setEnabled(false);
    }
    try {
      if (next != null) {
        next.preSolve(contact, oldManifold);
      }
    } catch (Throwable failure) {
      failures.accept(failure);
    }
  }

  @Override
  public void postSolve(Contact contact, ContactImpulse impulse) {
    try {
      if (next != null) {
        next.postSolve(contact, impulse);
      }
    } catch (Throwable failure) {
      failures.accept(failure);
    }
  }

  private static void countStranger(@Nullable Part part, int change) {
    if (part != null) {
      part.actor.strangers += change;
    }
  }
}
