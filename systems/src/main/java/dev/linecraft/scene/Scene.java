package dev.linecraft.scene;

import com.artemis.World;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.Lines;
import dev.linecraft.format.InputFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Entities, a camera and a picture's size and background. It can be added to a world many times.
 */
public final class Scene {
  /** The picture's width in pixels. */
  public int width = 1280;

  /** The picture's height in pixels. */
  public int height = 720;

  /** What the picture is cleared to. */
  public final Color background = Color.valueOf("101418");

  /** The camera; null makes a world unit one pixel, from the bottom left. */
  public @Nullable SceneCamera camera;

  /** The entities. Later ones draw over earlier ones. */
  public final List<SceneEntity> entities = new ArrayList<>();

  /**
   * Reads a scene file, a table of points or an OBJ mesh, by its extension. The last two get a
   * camera that frames them.
   *
   * @throws InputException if the file is missing or malformed
   */
  public static Scene read(FileHandle file) {
    return InputFiles.extension(file).equals("json")
        ? new SceneReader(file).read()
        : PointFiles.asScene(file);
  }

  /** Adds an entity's description. */
  public Scene add(@Nullable String name, ScenePart... parts) {
    entities.add(new SceneEntity(name, Arrays.asList(parts)));
    return this;
  }

  /** Makes the entities in a world that has a {@code LinecraftPlugin}. */
  public SceneInstance addTo(World world) {
    Lines lines = world.getSystem(Lines.class);
    if (lines == null) {
      throw new IllegalArgumentException("the world has no LinecraftPlugin");
    }
    SceneInstance instance = new SceneInstance(lines, entities);
    int[] ids = instance.entities();
    for (int i = 0; i < ids.length; i++) {
      for (ScenePart part : entities.get(i).parts()) {
        part.addTo(lines.edit(ids[i]), instance);
      }
    }
    return instance;
  }
}
