package dev.linecraft.lifecycle;

import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.physics.box2d.ContactListener;
import com.badlogic.gdx.physics.box2d.Manifold;
import java.util.function.Consumer;

/** A contact listener that tells which of its four methods is called. */
record Contacts(Consumer<String> heard) implements ContactListener {
  @Override
  public void beginContact(Contact contact) {
    heard.accept("begin");
  }

  @Override
  public void endContact(Contact contact) {
    heard.accept("end");
  }

  @Override
  public void preSolve(Contact contact, Manifold old) {
    heard.accept("pre");
  }

  @Override
  public void postSolve(Contact contact, ContactImpulse impulse) {
    heard.accept("post");
  }
}
