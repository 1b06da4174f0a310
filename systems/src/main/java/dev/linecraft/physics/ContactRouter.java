package dev.linecraft.physics;

import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.physics.box2d.ContactListener;
import com.badlogic.gdx.physics.box2d.Manifold;
import com.badlogic.gdx.physics.box2d.World;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Box2D's one contact listener. It counts touches, smooths seams, opens one-way colliders, and
 * passes all on to the game's listener.
 */
final class ContactRouter implements ContactListener {
  @Nullable ContactListener next;

  /**
   * Whether the game's listener is hearing of an end. Box2D tells of those outside its step too,
   * while it is not locked.
   */
  boolean isCalling;

  final OneWays oneWays;
  private final Meeting meeting;
  private final Touches touches;
  private final Seams seams;

  /** Takes what the game's listener throws, which must not cross Box2D's native frames. */
  private final Consumer<Throwable> failures;

  /** Whether the contact in hand has just begun. Box2D calls preSolve straight after that. */
  private boolean isNew;

  ContactRouter(World box2d, Parts parts, Touches touches, Consumer<Throwable> failures) {
    this.touches = touches;
    this.failures = failures;
    meeting = new Meeting(parts);
    oneWays = new OneWays(parts);
    seams = new Seams(box2d, parts, oneWays);
  }

  @Override
  public void beginContact(Contact contact) {
    meeting.set(contact);
    isNew = true;
    if (meeting.ownPart != null && meeting.visitorPart != null) {
      touches.begin(meeting.ownPart, meeting.visitorPart);
    } else {
      countStranger(1);
    }
    meeting.clear();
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
    meeting.set(contact);
    if (meeting.ownPart != null && meeting.visitorPart != null) {
      touches.end(meeting.ownPart, meeting.visitorPart);
    } else {
      countStranger(-1);
    }
    oneWays.end(meeting);
    oneWays.end(meeting.turn());
    meeting.clear();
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
    meeting.set(contact);
    if (!holds()) {
      contact.setEnabled(false);
    }
    isNew = false;
    meeting.clear();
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
    if (touches.isMeasuring()) {
      meeting.set(contact);
      touches.solved(meeting, impulse);
      meeting.clear();
    }
    try {
      if (next != null) {
        next.postSolve(contact, impulse);
      }
    } catch (Throwable failure) {
      failures.accept(failure);
    }
  }

  /** Whether the contact in hand is to be solved. */
  private boolean holds() {
    Part a = meeting.ownPart;
    Part b = meeting.visitorPart;
    if (a == null || b == null) {
      return !isOpen(seams.isBuried(meeting), false);
    }
    Touch touch = touches.between(a, b);
    if (touch == null || !a.actor.meets(b.actor)) {
      return false;
    }
    // A seam catches a body as they meet. In a heap, searching at every step would cost the most.
    boolean isInHeap = a.isLoose() && b.isLoose();
    boolean isBuried = (!isInHeap || touch.unbury(a, b) || isNew) && seams.isBuried(meeting);
    if (isInHeap && isBuried) {
      touch.bury(a, b);
    }
    if (isOpen(isBuried, touch.isResumed)) {
      return false;
    }
    touches.pressed(touch, meeting);
    return true;
  }

  /** Both sides are always asked, since each keeps track of what is passing through it. */
  private boolean isOpen(boolean isBuried, boolean wasHeld) {
    boolean passesOwn = oneWays.letsPass(meeting, wasHeld);
    boolean passesVisitor = oneWays.letsPass(meeting.turn(), wasHeld);
    return isBuried || passesOwn || passesVisitor;
  }

  private void countStranger(int change) {
    Part part = meeting.ownPart == null ? meeting.visitorPart : meeting.ownPart;
    if (part != null) {
      part.actor.strangers += change;
    }
  }
}
