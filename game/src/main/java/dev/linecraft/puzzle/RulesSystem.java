package dev.linecraft.puzzle;

import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.Wire;
import com.artemis.systems.IteratingSystem;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.Lines;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Tween;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import dev.linecraft.shape.Shapes;

/** Says what a ball's touch does to each {@link Piece}, and when the level is won or lost. */
@All(Piece.class)
@RunsIn(Phase.SIMULATE)
final class RulesSystem extends IteratingSystem {
  private static final float MARGIN = 60;

  /**
   * Balls that have all been slower than this many units a second, for the seconds below, are
   * stuck.
   */
  private static final float STILL = 3;

  private static final float STUCK_SECONDS = 4;

  Level level = new Level();
  Outcome outcome = Outcome.OPEN;
  int stars;

  /** The middle of the balls that are left. */
  final Vector2 focus = new Vector2();

  private final Vector3 position = new Vector3();
  private final Vector2 velocity = new Vector2();
  private final Color color = new Color();

  @Wire private ComponentMapper<Piece> pieces;
  @Wire private Lines lines;
  @Wire private Events events;
  @Wire private StepClock clock;
  private int balls;
  private int scored;
  private double lastMotion;

  @Override
  protected void initialize() {
    events.on(EventType.SENSOR_ENTER, this::touch);
  }

  @Override
  protected void begin() {
    balls = 0;
  }

  @Override
  protected void process(int entity) {
    if (pieces.get(entity).role != Piece.Role.BALL) {
      return;
    }
    lines.transform(entity).getWorldPosition(position);
    balls++;
    focus.lerp(velocity.set(position.x, position.y), 1f / balls);
    lastMotion =
        lines.obtain(entity, RigidBody.class).getVelocity(velocity).len() > STILL
            ? clock.time()
            : lastMotion;
    if (position.y < -MARGIN || position.x < -MARGIN || position.x > level.size.x + MARGIN) {
      finish(Outcome.FELL);
    }
  }

  @Override
  protected void end() {
    if (balls == 0 && scored > 0) {
      finish(Outcome.WON);
    } else if (clock.time() - lastMotion > STUCK_SECONDS || clock.time() > level.seconds) {
      finish(Outcome.STUCK);
    }
  }

  private void touch(Event event) {
    int ball = event.entity();
    Piece visitor = pieces.get(ball);
    Piece touched = pieces.get(event.other());
    if (outcome != Outcome.OPEN
        || visitor == null
        || visitor.role != Piece.Role.BALL
        || touched == null) {
      return;
    }
    switch (touched.role) {
      case GOAL -> {
        scored++;
        burst(ball);
      }
      case STAR -> {
        stars++;
        burst(event.other());
      }
      case HAZARD -> {
        finish(Outcome.HIT);
        burst(ball);
      }
      case SWITCH -> {
        if (lines.isAlive(touched.opens)) {
          world.delete(touched.opens);
        }
        burst(event.other());
      }
      case BALL -> {}
    }
  }

  /** Takes a piece out of the game, with a ring that spreads from where it was. */
  private void burst(int entity) {
    lines.transform(entity).getWorldPosition(position);
    lines
        .create(Shapes.circle(14))
        .at(position.x, position.y)
        .width(3)
        .color(lines.stroke(entity).getColor(color))
        .tween(Tween.scaleTo(4).seconds(0.5f))
        .lifetime(0.5f, 0.5f);
    pieces.remove(entity);
    world.delete(entity);
  }

  private void finish(Outcome result) {
    outcome = outcome == Outcome.OPEN ? result : outcome;
  }
}
