package dev.linecraft.physics;

import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import dev.linecraft.component.RigidBody;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a body was last given. Only those that change are given again, so what a game
 * has set on the body itself stays.
 */
final class Tuning {
  private BodyType type = BodyType.StaticBody;
  private float gravityScale = 1;
  private float linearDamping;
  private float angularDamping;
  private boolean isFixed;
  private boolean isBullet;

  /** Describes a body as it is now. */
  static BodyDef of(Body body) {
    BodyDef same = new BodyDef();
    same.type = body.getType();
    same.position.set(body.getPosition());
    same.angle = body.getAngle();
    same.linearVelocity.set(body.getLinearVelocity());
    same.angularVelocity = body.getAngularVelocity();
    same.gravityScale = body.getGravityScale();
    same.linearDamping = body.getLinearDamping();
    same.angularDamping = body.getAngularDamping();
    same.fixedRotation = body.isFixedRotation();
    same.bullet = body.isBullet();
    same.allowSleep = body.isSleepingAllowed();
    same.active = body.isActive();
    return same;
  }

  /**
   * Brings a body up to date, and returns whether that may have stopped it.
   *
   * @param rigid the settings of a dynamic body, or null for any other
   */
  boolean apply(Body body, BodyType newType, @Nullable RigidBody rigid) {
    float gravity = rigid == null ? 0 : Safe.rate(rigid.gravityScale());
    float linear = rigid == null ? 0 : Safe.rate(rigid.linearDamping());
    float angular = rigid == null ? 0 : Safe.rate(rigid.angularDamping());
    boolean fixed = rigid != null && rigid.isFixedRotation();
    boolean bullet = rigid != null && rigid.isBullet();
    boolean stops = newType != type || fixed != isFixed;
    if (newType != type) {
      type = newType;
      body.setType(type);
    }
    if (gravity != gravityScale) {
      gravityScale = gravity;
      body.setGravityScale(gravity);
    }
    if (linear != linearDamping) {
      linearDamping = linear;
      body.setLinearDamping(linear);
    }
    if (angular != angularDamping) {
      angularDamping = angular;
      body.setAngularDamping(angular);
    }
    if (fixed != isFixed) {
      isFixed = fixed;
      body.setFixedRotation(fixed);
    }
    if (bullet != isBullet) {
      isBullet = bullet;
      body.setBullet(bullet);
    }
    return stops;
  }
}
