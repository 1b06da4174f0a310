package dev.linecraft.assets;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import org.jspecify.annotations.Nullable;

/**
 * Reads a scene, a table or a mesh on an {@link AssetManager}'s own thread. It needs no GL: a world
 * loads a scene's textures when it first draws them.
 */
public final class SceneLoader extends AsynchronousAssetLoader<Scene, SceneLoader.Parameters> {
  private final SceneFormat format;
  private @Nullable Scene scene;

  /** The options of one load. */
  public static final class Parameters extends AssetLoaderParameters<Scene> {
    /** The format of this file; null for the loader's. */
    public @Nullable SceneFormat format;
  }

  /** A loader of scenes that have Linecraft's keys alone. */
  public SceneLoader(FileHandleResolver resolver) {
    this(resolver, new SceneFormat());
  }

  /** A loader of scenes in a game's format, which must not change while one loads. */
  public SceneLoader(FileHandleResolver resolver, SceneFormat format) {
    super(resolver);
    this.format = requireNonNull(format, "format");
  }

  @Override
  @SuppressWarnings("rawtypes") // libGDX declares it so.
  public @Nullable Array<AssetDescriptor> getDependencies(
      String name, FileHandle file, @Nullable Parameters parameters) {
    return null;
  }

  @Override
  public void loadAsync(
      AssetManager manager, String name, FileHandle file, @Nullable Parameters parameters) {
    scene =
        (parameters == null || parameters.format == null ? format : parameters.format).read(file);
  }

  @Override
  public void unloadAsync(
      AssetManager manager, String name, FileHandle file, @Nullable Parameters parameters) {
    scene = null;
  }

  @Override
  public Scene loadSync(
      AssetManager manager, String name, FileHandle file, @Nullable Parameters parameters) {
    Scene loaded = requireNonNull(scene, "loadAsync comes first");
    scene = null;
    return loaded;
  }
}
