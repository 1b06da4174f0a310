package dev.linecraft.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.backends.headless.HeadlessFileHandle;
import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.format.InputException;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SceneLoaderTest {
  private static final String LEVEL = "loading/levels/level.json";
  @TempDir Path folder;
  private final AssetManager assets = new AssetManager(this::inFolder, false);
  private final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build());
  private final Lines lines = world.getSystem(Lines.class);

  @AfterEach
  void dispose() {
    assets.dispose();
  }

  private FileHandle inFolder(String name) {
    return new FileHandle(folder.resolve(name).toFile());
  }

  private Scene load(FileHandleResolver resolver, String name) {
    assets.setLoader(Scene.class, new SceneLoader(resolver));
    assets.load(name, Scene.class);
    return assets.finishLoadingAsset(name);
  }

  @ParameterizedTest
  @EnumSource(names = {"Internal", "Classpath"})
  void aPackagedSceneFindsItsFilesAndIsAddedManyTimes(FileType type) {
    Scene scene = load(name -> new HeadlessFileHandle(name, type), LEVEL);
    int first = scene.addTo(world).entity("track");
    lines.line(first).set(1, 6, 8);
    lines.stroke(first).width(9);
    int second = scene.addTo(world).entity("track");
    assets.unload(LEVEL);
    assertThat(lines.line(first).length()).isEqualTo(10);
    assertThat(lines.line(second).length()).isEqualTo(5);
    assertThat(lines.stroke(second).width()).isEqualTo(2);
  }

  @Test
  void aSceneInAJarReachesTheFolderAbove() {
    // Like a jar or an APK, this finds a file by its exact name alone.
    class Packed extends FileHandle {
      Packed(File file) {
        super(file, FileType.Classpath);
      }

      @Override
      public FileHandle sibling(String name) {
        return new Packed(new File(file.getParent(), name));
      }

      @Override
      public FileHandle child(String name) {
        return new Packed(new File(file, name));
      }

      @Override
      public FileHandle parent() {
        return new Packed(file.getParentFile());
      }

      @Override
      public boolean exists() {
        return !path().contains("./") && super.exists();
      }
    }
    Scene scene = load(name -> new Packed(new File(name)), LEVEL);
    assertThat(lines.line(scene.addTo(world).entity("track")).length()).isEqualTo(5);
  }

  @Test
  void itReadsOnAnotherThreadInTheFormatThatIsAskedFor() {
    inFolder("a.json").writeString("{\"mine\": 1}", false);
    List<Thread> readers = new CopyOnWriteArrayList<>();
    SceneLoader.Parameters parameters = new SceneLoader.Parameters();
    parameters.format =
        new SceneFormat().skipUnknownKeys(warning -> readers.add(Thread.currentThread()));
    assets.setLoader(Scene.class, new SceneLoader(this::inFolder));
    assets.load("a.json", Scene.class, parameters);
    assets.finishLoading();
    assertThat(readers).hasSize(1).doesNotContain(Thread.currentThread());
  }

  @Test
  void aBadFileFailsWithItsInputError() {
    inFolder("a.json").writeString("{\"linecraft\": 7, \"novelty\": 1}", false);
    assertThatThrownBy(() -> load(this::inFolder, "a.json"))
        .rootCause()
        .isInstanceOf(InputException.class)
        .hasMessageContaining("version is 7");
  }

  @Test
  void aPackagedSceneReachesTheRoot() {
    Scene scene =
        new SceneFormat()
            .read(
                "{\"entities\": [{\"line\": {\"file\": \"./../loading/track.csv\"}}]}",
                new HeadlessFileHandle("loading/a.json", FileType.Classpath));
    assertThat(lines.line(scene.addTo(world).entities()[0]).length()).isEqualTo(5);
  }
}
