package dev.linecraft.waypoint;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a cursor along a path in even steps, and notes what it passes. */
final class Traveller implements Course {
  final PathCursor cursor = new PathCursor();
  final Steering steering = new Steering();
  final List<Integer> waypoints = new ArrayList<>();
  final Map<Integer, Double> pauses = new HashMap<>();
  @Nullable Affine3 matrix;
  double speed;
  double travelled;
  int stepsPerSecond = 60;
  int laps;
  int arrivals;

  private final LinePath path;
  private final PathMode mode;
  private final PathEdits edits;
  private boolean steers;

  Traveller(LinePath path, double speed, PathMode mode) {
    this.path = path;
    this.speed = speed;
    this.mode = mode;
    edits = new PathEdits(path);
    startAt(0);
  }

  Traveller(LinePath path, double speed) {
    this(path, speed, PathMode.ONCE);
  }

  static LinePath corner() {
    return LinePath.of2D(0, 0, 10, 0, 10, 10);
  }

  Traveller startAt(double offset) {
    cursor.start(this, speed, offset);
    return this;
  }

  /** Steers in place of riding, from the origin and along x. */
  Traveller steer(float turnRate, float arrivalRadius) {
    steers = true;
    steering.turnRate = turnRate;
    steering.arrivalRadius = arrivalRadius;
    return from(Vector3.Zero, Vector3.X);
  }

  Traveller from(Vector3 place, Vector3 heading) {
    cursor.leaveAt(place);
    steering.moveTo(place);
    steering.turnTo(heading);
    return this;
  }

  Traveller step() {
    double seconds = 1.0 / stepsPerSecond;
    boolean isEdited = edits.any();
    if (isEdited) {
      edits.applyTo(cursor);
      edits.clear();
    }
    if (steers) {
      travelled += steering.advance(cursor, this, speed, seconds);
    } else if (!isEdited && cursor.cruise(speed * seconds)) {
      travelled += Math.abs(speed * seconds);
    } else if (path.pointCount() > 0) {
      travelled += cursor.advance(this, speed, seconds);
    }
    return this;
  }

  Traveller run(double seconds) {
    for (long i = Math.round(seconds * stepsPerSecond); i > 0; i--) {
      step();
    }
    return this;
  }

  Vector3 position() {
    if (steers) {
      return steering.position(new Vector3());
    }
    Vector3 onPath = cursor.position(new Vector3());
    return matrix == null ? onPath : matrix.applyTo(onPath);
  }

  void assertAt(float x, float y) {
    assertThat(position().dst(x, y, 0)).as("%s from (%s, %s)", position(), x, y).isLessThan(1e-3f);
  }

  @Override
  public LinePath path() {
    return path;
  }

  @Override
  public @Nullable Affine3 matrix() {
    return matrix;
  }

  @Override
  public PathMode mode() {
    return mode;
  }

  @Override
  public double pauseAt(int point) {
    return pauses.getOrDefault(point, 0.0);
  }

  @Override
  public void waypoint(int point) {
    waypoints.add(point);
  }

  @Override
  public void lap() {
    laps++;
  }

  @Override
  public void arrived() {
    arrivals++;
  }

  @Override
  public void elapsed(double seconds) {}
}
