package dev.linecraft.bench;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.scene.Scene;
import dev.linecraft.svg.SvgReader;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An SVG that is fitted to the picture, under a camera that zooms in and out. */
final class Artwork implements Show {
  /** The file, which each subject reads with the reader that goes with it. */
  final byte[] svg;

  /** The drawing's own size, in its pixels. */
  final GridPoint2 page;

  private final Scene scene;

  /** Reads a file; null stands for the project's own drawing. */
  Artwork(@Nullable File given, Consumer<String> warnings) {
    FileHandle file = given == null ? ShoalDrawing.file() : new FileHandle(given);
    Scene unfitted = SvgReader.read(file, null, warnings);
    page = new GridPoint2(unfitted.width, unfitted.height);
    scene = SvgReader.read(file, new GridPoint2(Harness.WIDTH, Harness.HEIGHT), toldAlready -> {});
    svg = file.readBytes();
  }

  /** World units in one of the page's pixels. The page's middle lies at the picture's. */
  float scale() {
    return Math.min((float) Harness.WIDTH / page.x, (float) Harness.HEIGHT / page.y);
  }

  @Override
  public void advance(int frame) {}

  /** From the whole page to twice its size, and back. */
  @Override
  public float zoom(int frame) {
    return 1 / (1.5f - 0.5f * MathUtils.cos(frame / 7f));
  }

  @Override
  public Subject linecraft() {
    LinecraftSubject subject = new LinecraftSubject();
    scene.addTo(subject.world);
    return subject;
  }

  @Override
  public List<Subject> peers(Consumer<String> warnings) {
    List<Subject> peers = new ArrayList<>(List.of(NanoVgArt.of(this)));
    SkiaSubject.tryToStart(() -> new SkiaArt(this), warnings).ifPresent(peers::add);
    return peers;
  }
}
