package dev.linecraft.cli;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.linecraft.component.Name;
import dev.linecraft.component.Transform;
import dev.linecraft.format.TableNames;
import dev.linecraft.loop.StepClock;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a table of where each named entity is after each step. */
final class Trace {
  private static final QuoteStrategy QUOTES =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String cell) {
          return TableNames.hasSeparator(cell);
        }
      };

  /** In steps. Just under one, so that rounding never puts two steps in a frame. */
  private static final double LONGEST_FRAME = 1 - 1e-6;

  private final SceneWorld loaded;
  private final Map<Integer, String> names = new LinkedHashMap<>();
  private final Vector3 position = new Vector3();

  Trace(SceneWorld loaded) {
    this.loaded = loaded;
    for (int entity : loaded.instance.entities()) {
      Name name = loaded.world.getMapper(Name.class).get(entity);
      if (name != null) {
        names.put(entity, TableNames.safe(name.value));
      }
    }
  }

  /**
   * Runs the world for some steps, and writes the table. Frames are kept short enough to see each
   * step.
   */
  void run(long steps, double framesPerSecond, OutputStream out) throws IOException {
    try (CsvWriter table =
        CsvWriter.builder()
            .quoteStrategy(QUOTES)
            .lineDelimiter(LineDelimiter.LF)
            .build(out, StandardCharsets.UTF_8)) {
      table.writeRecord("time", "name", "x", "y", "z");
      StepClock clock = loaded.clock();
      float frame = (float) Math.min(1 / framesPerSecond, clock.stepSeconds() * LONGEST_FRAME);
      while (clock.steps() < steps) {

        long next = clock.steps() + 1;
        while (clock.steps() < next) {
          loaded.world.setDelta(frame);
          loaded.world.process();
        }
        writeStep(table);
      }
    } catch (UncheckedIOException failure) {
      throw requireNonNull(failure.getCause());
    }
  }

  private void writeStep(CsvWriter table) {
    String time =
        new BigDecimal(loaded.clock().time())
            .round(new MathContext(10))
            .stripTrailingZeros()
            .toPlainString();
    // A deleted entity's id may come to mean another.
    names.keySet().removeIf(entity -> !loaded.instance.lines().isAlive(entity));
    names.forEach(
        (entity, name) -> {
          Transform transform = loaded.world.getMapper(Transform.class).get(entity);
          Vector3 at =
              transform == null ? position.setZero() : transform.getWorldPosition(position);
          table.writeRecord(time, name, text(at.x), text(at.y), text(at.z));
        });
  }

  /** Adding zero turns -0 into 0. */
  private static String text(float coordinate) {
    return Float.toString(coordinate + 0);
  }
}
