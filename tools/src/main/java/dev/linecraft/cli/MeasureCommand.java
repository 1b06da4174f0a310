package dev.linecraft.cli;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.ObjFile;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneCamera;
import dev.linecraft.shape.Wireframes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.surface.Geodesics;
import dev.linecraft.surface.SurfacePoint;
import dev.linecraft.surface.TriangleSurface;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Prints the shortest path over a mesh. */
@Command(
    name = "measure",
    description = "Print the shortest path over a mesh's surface as JSON.",
    footer = "%nExample: linecraft measure cow.obj --from 0,0.5,1 --to 0,0,-0.5 -o path.png")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class MeasureCommand extends ReadingTask {
  private static final Color MESH = Color.valueOf("4a5a6b");
  private static final Color PATH = Color.valueOf("ff9f43");

  @Parameters(paramLabel = "MESH", description = "An .obj file.")
  File file;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "X,Y,Z",
      description = "The path starts on the surface nearest to this.")
  String from;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "X,Y,Z",
      description = "The path ends on the surface nearest to this.")
  String to;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Also draw the path on the mesh (.png, .svg, .gif), or save it (.json, .csv, .tsv, .txt, .obj, .bytes).")
  @Nullable Path output;

  @Override
  public Integer call() throws IOException {
    Vector3 first = point("--from", from);
    Vector3 last = point("--to", to);
    if (output != null) {
      if (Target.of(output) == Target.UNKNOWN) {
        throw badUsage("-o is " + output + "; it must end in .png, .gif, " + Target.DATA_KINDS);
      }
      requireOther("-o", output, file);
    }
    FileHandle source = new FileHandle(file);
    if (!InputFiles.extension(source).equals("obj")) {
      InputFiles.requireFile(source);
      throw new InputException(source, "it is not a mesh; measure reads .obj files");
    }
    PolygonMesh mesh = ObjFile.read(source).mesh();
    TriangleSurface surface = TriangleSurface.of(mesh);
    SurfacePoint start = new SurfacePoint();
    SurfacePoint end = new SurfacePoint();
    if (!surface.nearest(first, start) || !surface.nearest(last, end)) {
      throw new InputException(source, "it has no faces, so there is no surface to measure on");
    }
    LinePath path = new LinePath();
    PointList normals = new PointList();
    if (!new Geodesics(surface).find(start, end, path, normals)) {
      throw new InputException(source, "no path: the two points are on parts that do not touch");
    }
    if (output != null && Target.of(output).isPicture()) {
      try (Pictures pictures = new Pictures(this)) {
        pictures.write(file, picture(mesh, surface.bounds(), path, normals), output);
      }
    } else if (output != null) {
      save(path, output);
    }
    printJson(
        json -> {
          json.writeStartObject();
          json.writeNumberField("length", path.length());
          json.writeArrayFieldStart("points");
          for (int i = 0; i < path.pointCount(); i++) {
            writeVector(json, path.x(i), path.y(i), path.z(i));
          }
          json.writeEndArray();
          json.writeEndObject();
        });
    return 0;
  }

  private void save(LinePath path, Path target) {
    Scene scene =
        new Scene()
            .add("path", (entity, all) -> entity.line(path).color(PATH).width(3).join(Join.ROUND));
    scene.camera = SceneCamera.framing(new Bounds().include(path.points(), 0, path.pointCount()));
    Exports export = new Exports(target, this::warn);
    export.dimensions = dimensions;
    export.hasLook = false;
    export.write(scene);
  }

  /** The path over the wireframe, seen from the side that it faces. */
  private static Scene picture(PolygonMesh mesh, Bounds bounds, LinePath path, PointList normals) {
    Scene scene = new Scene();
    SceneCamera camera = SceneCamera.framing(bounds);
    Vector3 facing = new Vector3();
    for (int i = 0; i < normals.pointCount(); i++) {
      facing.add(normals.x(i), normals.y(i), normals.z(i));
    }
    if (camera.height == 0 && !facing.isZero(1e-6f)) {
      camera.position.set(facing.setLength(camera.position.dst(camera.lookAt)).add(camera.lookAt));
    }
    scene.camera = camera;
    PointList ends =
        new PointList()
            .add(path.pointAtFraction(0, new Vector3()))
            .add(path.pointAtFraction(1, new Vector3()));
    return scene
        .add(
            "mesh",
            (entity, all) ->
                entity.line(Wireframes.of(mesh)).color(MESH).width(0.75f).join(Join.NONE))
        .add("path", (entity, all) -> entity.line(path).color(PATH).width(3).join(Join.ROUND))
        .add("ends", (entity, all) -> entity.points(ends).width(10).cap(Cap.ROUND));
  }

  private Vector3 point(String option, String text) {
    String[] parts = text.split(",", -1);
    ParameterException fault =
        badUsage(option + " is " + text + "; it must be three finite numbers, as in 0.5,-1,2");
    try {
      if (parts.length != 3) {
        throw fault;
      }
      return PointList.of3D(
              Float.parseFloat(parts[0]), Float.parseFloat(parts[1]), Float.parseFloat(parts[2]))
          .point(0, new Vector3());
    } catch (IllegalArgumentException notFinite) {
      throw fault;
    }
  }
}
