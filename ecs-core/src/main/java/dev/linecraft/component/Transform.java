package dev.linecraft.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonValue;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.internal.Failures;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.saving.ArtemisFormat;
import dev.linecraft.internal.saving.Codecs;
import org.jspecify.annotations.Nullable;

/**
 * Places an entity's points: scaled, then rotated, then moved, then placed by the parent. It never
 * changes a width. A bad value throws and changes nothing.
 *
 * <p>Deleting an entity deletes the entities below it.
 */
public final class Transform extends Component {
  /** The longest chain of parents. */
  public static final int MAX_DEPTH = 256;

  private static final Quaternion UNTURNED = new Quaternion();
  private static final Vector3 UNSCALED = new Vector3(1, 1, 1);

  // Moving many transforms takes as long as fetching them from memory, so each part but the
  // position is made only once it is needed.
  private float positionX;
  private float positionY;
  private float positionZ;
  private transient int jumps;
  private Quaternion rotation = UNTURNED;
  private transient @Nullable Changes changes;
  private @Nullable Extras extras;

  /** What a transform does without while it is only moved and turned. */
  private static final class Extras implements Json.Serializable {
    final Vector3 scale = new Vector3(UNSCALED);
    final Affine3 local = new Affine3();
    transient @Nullable Transform parent;
    transient @Nullable Array<Transform> children;
    transient int indexInParent;
    transient @Nullable Affine3 world;
    transient boolean worldIsStale = true;
    transient @Nullable LoadedFamily loaded;

    @SuppressWarnings("unused") // It stops a serializer that would lose the parent.
    @Nullable ArtemisFormat artemis;

    @Override
    public void write(Json json) {
      json.writeField(this, "scale");
      json.writeField(this, "local");
      Codecs codecs = Codecs.of(json);
      json.writeValue("id", codecs.idOf(loaded == null ? this : loaded.self().extras()));
      Transform above = loaded == null ? parent : loaded.parent();
      if (above != null) {
        json.writeValue("parentId", codecs.idOf(above.extras()));
        json.writeValue("parentMatrix", above.worldMatrix());
      }
    }

    @Override
    public void read(Json json, JsonValue data) {
      json.readField(this, "scale", data);
      json.readField(this, "local", data);
      if (data.has("id")) {
        loaded = new LoadedFamily(json, data);
        parent = loaded.parent();
      }
    }
  }

  /** Writes the position, relative to the parent, to {@code out} and returns that. */
  public Vector3 getPosition(Vector3 out) {
    return out.set(positionX, positionY, positionZ);
  }

  /** Sets the position's x and y, and keeps its z. */
  public Transform position(float x, float y) {
    return position(x, y, positionZ);
  }

  /** Sets the position, relative to the parent. */
  public Transform position(float x, float y, float z) {
    Require.finite("the position", x, y, z);
    positionX = x;
    positionY = y;
    positionZ = z;
    if (extras != null) {
      extras.local.setTranslation(x, y, z);
    }
    return changed();
  }

  /** Sets the position, relative to the parent. */
  public Transform position(Vector3 position) {
    return position(position.x, position.y, position.z);
  }

  /** Adds to the position. */
  public Transform translate(float x, float y, float z) {
    return position(positionX + x, positionY + y, positionZ + z);
  }

  /** Writes the rotation, relative to the parent, to {@code out} and returns that. */
  public Quaternion getRotation(Quaternion out) {
    return out.set(rotation);
  }

  /** Sets the rotation to degrees about z, anticlockwise. */
  public Transform rotation(float degrees) {
    double half = Math.toRadians(Require.finite("the rotation", degrees)) / 2;
    ownRotation().set(0, 0, (float) Math.sin(half), (float) Math.cos(half));
    return linearChanged();
  }

  /** Sets the rotation to degrees about the fixed x, y and z axes, in that order. */
  public Transform rotation(float x, float y, float z) {
    Require.finite("the rotation", x, y, z);
    double halfX = Math.toRadians(x) / 2;
    double halfY = Math.toRadians(y) / 2;
    double halfZ = Math.toRadians(z) / 2;
    ownRotation()
        .set(0, 0, (float) Math.sin(halfZ), (float) Math.cos(halfZ))
        .mul(0, (float) Math.sin(halfY), 0, (float) Math.cos(halfY))
        .mul((float) Math.sin(halfX), 0, 0, (float) Math.cos(halfX));
    return linearChanged();
  }

  /** Sets the rotation. The quaternion need not be of unit length. */
  public Transform rotation(Quaternion quaternion) {
    Require.positive("the quaternion's length", quaternion.len());
    ownRotation().set(quaternion).nor();
    return linearChanged();
  }

  /** Writes the scale to {@code out} and returns that. */
  public Vector3 getScale(Vector3 out) {
    return out.set(extras == null ? UNSCALED : extras.scale);
  }

  /** Sets the same scale on each axis. The default is 1. */
  public Transform scale(float factor) {
    return scale(factor, factor, factor);
  }

  /** Sets the scale on each axis. */
  public Transform scale(float x, float y, float z) {
    Require.finite("the scale", x, y, z);
    extras().scale.set(x, y, z);
    return linearChanged();
  }

  /** Writes the matrix, relative to the parent, to {@code out} and returns that. */
  public Matrix4 getMatrix(Matrix4 out) {
    return extras().local.toMatrix4(out);
  }

  /** Sets all three from a matrix. A shear is kept until the rotation or the scale is set. */
  public Transform matrix(Matrix4 matrix) {
    Affine3 whole = extras().local.set(matrix);
    whole.decompose(ownRotation(), extras().scale);
    return position(whole.val[3], whole.val[7], whole.val[11]);
  }

  /** The matrix relative to the parent. Do not write to it. */
  @Internal
  public Affine3 localMatrix() {
    return extras().local;
  }

  /** The matrix with all parents applied. It is up to date at each call. Do not write to it. */
  @Internal
  public Affine3 worldMatrix() {
    Extras own = extras();
    if (own.parent == null) {
      return own.local;
    }
    if (own.world == null) {
      own.world = new Affine3();
    }
    if (own.worldIsStale) {
      own.world.setToProduct(own.parent.worldMatrix(), own.local);
      own.worldIsStale = false;
    }
    return own.world;
  }

  /** Writes the position in the world to {@code out} and returns that. */
  public Vector3 getWorldPosition(Vector3 out) {
    return extras == null ? getPosition(out) : worldMatrix().getTranslation(out);
  }

  /** Writes the matrix with all parents applied to {@code out} and returns that. */
  public Affine3 getWorldMatrix(Affine3 out) {
    // A transform that is only moved and turned keeps no matrix.
    return extras == null ? compose(out) : out.set(worldMatrix());
  }

  /** The parent, if any. */
  public @Nullable Transform parent() {
    return extras == null ? null : extras.parent;
  }

  /**
   * Sets the parent, or none. Position, rotation and scale keep their values, now relative to it.
   *
   * @throws IllegalArgumentException if that makes a cycle, or a chain over {@link #MAX_DEPTH}
   */
  public Transform parent(@Nullable Transform newParent) {
    joinFamily();
    int depth = height();
    for (Transform above = newParent; above != null; above = above.parent()) {
      if (above == this) {
        throw new IllegalArgumentException(
            "that parent makes a cycle: it is this transform or lies below it");
      }
      depth++;
    }
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "that parent makes a chain of " + depth + " parents; the limit is " + MAX_DEPTH);
    }
    if (extras != null && extras.parent != null) {
      extras.parent.release(this);
      extras.parent = null;
      extras.artemis = null;
    }
    if (newParent != null) {
      extras().artemis = ArtemisFormat.REQUIRED;
      extras().parent = newParent;
      newParent.adopt(this);
    }
    return changed();
  }

  /** The number of transforms whose parent this is. */
  public int childCount() {
    return extras == null || extras.children == null ? 0 : extras.children.size;
  }

  /** One of the children, which are in no fixed order. */
  public Transform child(int index) {
    Require.index("child", index, childCount());
    return requireNonNull(extras().children).get(index);
  }

  /** Marks this step's move as a jump, so that it is not drawn as a glide from the old place. */
  public Transform jump() {
    return reported(spread(1, null));
  }

  /** A number that differs after each {@link #jump} of this transform or one above it. */
  @Internal
  public int jumps() {
    return jumps;
  }

  /** Announces each change of {@link #getWorldMatrix}, through a parent too. */
  public Changes changes() {
    if (changes == null) {
      changes = new Changes();
    }
    return changes;
  }

  /** Joins a transform that artemis-odb has loaded to its parent and its children. */
  @Internal
  public void joinFamily() {
    if (extras != null && extras.loaded != null) {
      LoadedFamily family = extras.loaded;
      extras.loaded = null;
      extras.parent = null;
      family.join(this);
    }
  }

  @SuppressWarnings("ReferenceEquality") // The default is told from an equal copy.
  private Quaternion ownRotation() {
    if (rotation == UNTURNED) {
      rotation = new Quaternion();
    }
    return rotation;
  }

  private Extras extras() {
    if (extras == null) {
      extras = new Extras();
      compose(extras.local);
    }
    return extras;
  }

  private Affine3 compose(Affine3 out) {
    return out.setLinear(rotation, UNSCALED).setTranslation(positionX, positionY, positionZ);
  }

  private void adopt(Transform child) {
    Extras own = extras();
    if (own.children == null) {
      own.children = new Array<>(false, 4);
    }
    child.extras().indexInParent = own.children.size;
    own.children.add(child);
  }

  private void release(Transform child) {
    Array<Transform> siblings = requireNonNull(extras().children);
    int index = child.extras().indexInParent;
    siblings.peek().extras().indexInParent = index;
    siblings.removeIndex(index);
  }

  private int height() {
    int height = 0;
    for (int i = 0; i < childCount(); i++) {
      height = Math.max(height, child(i).height() + 1);
    }
    return height;
  }

  private Transform linearChanged() {
    if (extras != null) {
      extras.local.setLinear(rotation, extras.scale);
    }
    return changed();
  }

  private Transform changed() {
    if (extras != null) {
      return reported(spread(0, null));
    }
    // With no children there is no recursion, so this is inlined into loops over many transforms.
    if (changes != null) {
      changes.announce();
    }
    return this;
  }

  /** Tells of a change here and all the way down, and returns what listeners have thrown so far. */
  private @Nullable Throwable spread(int newJumps, @Nullable Throwable earlier) {
    Throwable failures = earlier;
    jumps += newJumps;
    if (extras != null) {
      extras.worldIsStale = true;
      for (int i = 0; i < childCount(); i++) {
        failures = child(i).spread(newJumps, failures);
      }
    }
    try {
      if (changes != null) {
        changes.announce();
      }
    } catch (Throwable failure) {
      failures = Failures.join(failures, failure);
    }
    return failures;
  }

  private Transform reported(@Nullable Throwable failures) {
    if (failures != null) {
      Failures.report(failures);
    }
    return this;
  }
}
