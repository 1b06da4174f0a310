package dev.linecraft.model;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.glutils.IndexBufferObject;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.graphics.glutils.VertexBufferObject;
import com.badlogic.gdx.graphics.glutils.VertexBufferObjectWithVAO;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A dynamic mesh that draws again after a lost GL context, whether or not there is {@code
 * Gdx.gl30}.
 */
final class LastingMesh extends Mesh {
  LastingMesh(int mostVertices, int mostIndices, VertexAttribute... attributes) {
    super(
        Gdx.gl30 == null
            ? new VertexBufferObject(false, mostVertices, attributes)
            : new Vertices(mostVertices, attributes),
        new IndexBufferObject(false, mostIndices),
        false);
  }

  /**
   * libGDX makes a new vertex array for a new context, but goes on believing that the old one's
   * attributes are set in it.
   */
  private static final class Vertices extends VertexBufferObjectWithVAO {
    private boolean isUnset;

    Vertices(int mostVertices, VertexAttribute... attributes) {
      super(false, mostVertices, attributes);
    }

    @Override
    public void invalidate() {
      super.invalidate();
      isUnset = true;
    }

    @Override
    public void bind(ShaderProgram shader, int @Nullable [] locations) {
      if (isUnset) {
        isUnset = false;
        int[] nowhere = new int[getAttributes().size()];
        Arrays.fill(nowhere, -1);
        super.bind(shader, nowhere);
      }
      super.bind(shader, locations);
    }
  }
}
