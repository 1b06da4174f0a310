package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.format.ObjFile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import dev.linecraft.surface.Geodesics;
import dev.linecraft.surface.SurfacePoint;
import dev.linecraft.surface.TriangleSurface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureTest {
  private static final String FOLD =
      "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 1 0 1\nv 1 1 1\nv 5 5 5\nv 6 5 5\nv 5 6 5\nf 1 2 3 4\nf 2 5 6 3\nf 7 8 9\n";

  @TempDir Path folder;

  @Test
  void aPathOverAFoldIsPrintedAndDrawn() throws IOException {
    Needs.gl();
    Path png = folder.resolve("path.png");
    var path =
        Run.of(
                "measure",
                Run.write(folder, "fold.OBJ", FOLD),
                "--from",
                "-1,-1,0",
                "--to",
                "1,1,1",
                "-o",
                png)
            .json();
    assertThat(path.get("length").asDouble()).isCloseTo(Math.sqrt(5), within(1e-5));
    assertThat(path.at("/points/0").toString()).isEqualTo("[0.0,0.0,0.0]");
    assertThat(Picture.read(png).pixels()).contains(0xffff9f43);
  }

  @Test
  void partsThatDoNotTouchAndBadPointsAreNamed() throws IOException {
    Path mesh = Run.write(folder, "fold.obj", FOLD);
    Run apart = Run.of("measure", mesh, "--from", "0,0,0", "--to", "5,5,5");
    assertThat(apart.status()).isOne();
    assertThat(apart.err()).contains("no path");
    assertThat(Run.of("measure", mesh, "--from", "0,0", "--to", "5,5,5").status()).isEqualTo(2);
  }

  @Test
  void spotsDistancesAreExact() throws IOException {
    TriangleSurface spot =
        TriangleSurface.of(
            ObjFile.read(new FileHandle(Needs.corpus("data/meshes/spot.obj").toFile())).mesh());
    Geodesics geodesics = new Geodesics(spot);
    SurfacePoint from = new SurfacePoint();
    SurfacePoint to = new SurfacePoint();
    LinePath path = new LinePath();
    assertThat(Files.readAllLines(Needs.corpus("data/meshes/spot-distances.csv")).stream().skip(1))
        .hasSize(40)
        .allSatisfy(
            row -> {
              Float[] cells =
                  Stream.of(row.split(",", -1)).map(Float::valueOf).toArray(Float[]::new);
              spot.nearest(new Vector3(cells[0], cells[1], cells[2]), from);
              spot.nearest(new Vector3(cells[3], cells[4], cells[5]), to);
              geodesics.find(from, to, path);
              assertThat(path.length()).isCloseTo(cells[6], withinPercentage(0.001));
            });
  }
}
