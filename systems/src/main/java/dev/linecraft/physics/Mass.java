package dev.linecraft.physics;

import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.MassData;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.internal.collision.Inertia;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a body's mass that of its outlines and the game's own fixtures.
 *
 * <p>Many calls on a body make Box2D weigh its fixtures again. Those overlap, and some would abort
 * it. So the safe ones get densities that add up to the mass, and {@link #check} puts the centre
 * and the inertia right afterwards.
 */
final class Mass {
  /** Box2D weighs each of these whenever a fixture is destroyed. */
  private static final int MOST_WEIGHED = 64;

  /** A fixture of fewer kilograms could lose its inertia to rounding. */
  private static final double LIGHTEST = 1e-9;

  private final Actor root;
  private final Parts parts;
  private final Inertia sum = new Inertia();
  private final MassData data = new MassData();

  /** The mass and the inertia of the outlines alone. */
  private double ownMass;

  private double ownGyration;

  /** What the game has set in place of that. It holds until the outlines' mass changes. */
  private @Nullable MassData chosen;

  /** What the body said last. */
  private float seenMass;

  private float seenInertia;

  Mass(Actor root, Parts parts) {
    this.root = root;
    this.parts = parts;
  }

  /** Looks for a change that the game has made on the body, and either keeps it or corrects it. */
  void check() {
    Body body = root.body;
    if (ownMass == 0 || isAsSeen()) {
      return;
    }
    see();
    MassData found = body.getMassData();
    data.mass = found.mass;
    data.center.set(found.center);
    data.I = found.I;
    body.resetMassData();
    chosen = isAsSeen() && hasGivenDensities() ? null : choice();
    weigh();
  }

  /** Leaves the body with no mass of its outlines', so that it turns about its origin. */
  void drop() {
    if (ownMass > 0) {
      ownMass = 0;
      spread(0);
      root.body.resetMassData();
    }
  }

  /** Gives the body its mass, after any change of its fixtures or its settings. */
  void weigh() {
    Body body = root.body;
    boolean hasMass = sumOutlines();
    double mass = hasMass ? Safe.mass(sum.area()) : 1;
    double gyration = sum.area() > 0 ? sum.gyration() : 1;
    if (mass != ownMass || gyration != ownGyration) {
      chosen = null;
    }
    ownMass = mass;
    ownGyration = gyration;
    if (chosen == null) {
      double x = sum.x();
      double y = sum.y();
      boolean hasStrangers = hasHeavyStrangers();
      sum.clear();
      sum.add(hasMass || !hasStrangers ? mass : 0, x, y, gyration);
      if (hasStrangers) {
        addStrangers();
      }
      spread(hasMass ? mass : 0);
      data.mass = Safe.mass(sum.area());
      data.center.set((float) sum.x(), (float) sum.y());
      data.I = Safe.inertia(data, sum.gyration());
    }
    body.setMassData(chosen == null ? data : chosen);
    see();
  }

  /**
   * Sums the outlines' masses, and returns whether there is any. If not, it sums their areas, over
   * which a kilogram is then spread, since that is what Box2D gives a body with no mass.
   */
  private boolean sumOutlines() {
    sum.clear();
    for (int i = 0; i < root.members.size; i++) {
      Actor member = root.members.get(i);
      sum.add(member.solid.outline.inertia(), densityOf(member));
    }
    if (sum.area() > 0) {
      return true;
    }
    for (int i = 0; i < root.members.size; i++) {
      Actor member = root.members.get(i);
      sum.add(member.solid.outline.inertia(), counts(member) ? 1 : 0);
    }
    return false;
  }

  private boolean counts(Actor member) {
    return member == root || !member.values.isSensor();
  }

  private double densityOf(Actor member) {
    return counts(member) ? member.values.density() : 0;
  }

  private void addStrangers() {
    spread(0);
    root.body.resetMassData();
    MassData found = root.body.getMassData();
    sum.add(found.mass, found.center.x, found.center.y, gyrationOf(found));
  }

  /** Gives the first fixtures that are safe their colliders' densities, scaled to make a mass. */
  private void spread(double mass) {
    Array<Fixture> fixtures = root.body.getFixtureList();
    double total = 0;
    int end = 0;
    for (int count = 0; end < fixtures.size && count < MOST_WEIGHED; end++) {
      Part part = ledBy(fixtures.get(end));
      double share = part == null ? 0 : shareOf(part);
      total += share;
      count += share > 0 ? 1 : 0;
    }
    for (int i = 0; i < fixtures.size; i++) {
      Part part = ledBy(fixtures.get(i));
      if (part != null && (i < end || part.density > 0)) {
        double own = i < end && total > 0 ? mass * shareOf(part) / total : 0;
        part.density = own < LIGHTEST ? 0 : (float) (own / part.area);
        fixtures.get(i).setDensity(part.density);
      }
    }
  }

  private double shareOf(Part part) {
    return part.piece.canMove() ? part.area * densityOf(part.actor) : 0;
  }

  /** The part whose first fixture this is, if any. */
  private @Nullable Part ledBy(Fixture fixture) {
    Part part = parts.of(fixture);
    return part != null && part.fixtures.first() == fixture ? part : null;
  }

  private boolean hasHeavyStrangers() {
    Array<Fixture> fixtures = root.body.getFixtureList();
    for (int i = 0; i < fixtures.size; i++) {
      if (parts.of(fixtures.get(i)) == null && fixtures.get(i).getDensity() > 0) {
        return true;
      }
    }
    return false;
  }

  private boolean hasGivenDensities() {
    Array<Fixture> fixtures = root.body.getFixtureList();
    for (int i = 0; i < fixtures.size; i++) {
      Part part = ledBy(fixtures.get(i));
      if (part != null && fixtures.get(i).getDensity() != part.density) {
        return false;
      }
    }
    return true;
  }

  /** A copy of the mass in hand. A body tells of no inertia while its rotation is fixed. */
  private MassData choice() {
    MassData copy = new MassData();
    copy.mass = data.mass;
    copy.center.set(data.center);
    double gyration = root.body.isFixedRotation() ? ownGyration : gyrationOf(data);
    copy.I = gyration > 1e-6 * data.center.len2() ? Safe.inertia(copy, gyration) : 0;
    return copy;
  }

  private boolean isAsSeen() {
    return root.body.getMass() == seenMass && root.body.getInertia() == seenInertia;
  }

  private void see() {
    seenMass = root.body.getMass();
    seenInertia = root.body.getInertia();
  }

  private static double gyrationOf(MassData of) {
    return of.mass > 0 ? Math.max(0, (double) of.I / of.mass - of.center.len2()) : 0;
  }
}
