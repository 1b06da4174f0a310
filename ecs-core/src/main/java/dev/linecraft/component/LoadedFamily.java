package dev.linecraft.component;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonValue;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.internal.saving.Codecs;
import org.jspecify.annotations.Nullable;

/**
 * A loaded transform's place among the others of its file. artemis-odb hands over a field's value
 * without its component, so each transform has a stand-in until the world announces it.
 */
final class LoadedFamily {
  private final Member self;
  private final @Nullable Member parent;

  private static final class Member {
    Transform transform = new Transform();
    boolean isInFile;
  }

  LoadedFamily(Json json, JsonValue data) {
    Codecs codecs = Codecs.of(json);
    codecs.define(data.getInt("id"));
    self = codecs.object(data.getInt("id"), Member.class, Member::new);
    self.isInFile = true;
    parent =
        data.has("parentId")
            ? codecs.object(data.getInt("parentId"), Member.class, Member::new)
            : null;
    if (parent != null) {
      Affine3 matrix = json.readValue(Affine3.class, data.require("parentMatrix"));
      parent.transform.matrix(matrix.toMatrix4(new Matrix4()));
    }
  }

  Transform self() {
    return self.transform;
  }

  @Nullable Transform parent() {
    return parent == null ? null : parent.transform;
  }

  /**
   * Puts a transform in its stand-in's place. One whose parent was not saved stays where it was.
   */
  void join(Transform real) {
    if (parent != null && parent.isInFile) {
      real.parent(parent.transform);
    } else if (parent != null) {
      real.matrix(parent.transform.getMatrix(new Matrix4()).mul(real.getMatrix(new Matrix4())));
    }
    Transform standIn = self.transform;
    self.transform = real;
    while (standIn.childCount() > 0) {
      standIn.child(0).parent(real);
    }
  }
}
