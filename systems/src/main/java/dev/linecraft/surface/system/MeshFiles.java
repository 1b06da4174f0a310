package dev.linecraft.surface.system;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.ObjFile;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.surface.TriangleSurface;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads and writes the paths of meshes. A file that many entities name is held once, while it is in
 * use and unchanged.
 */
final class MeshFiles {
  private final Map<Stamp, WeakReference<TriangleSurface>> loaded = new HashMap<>();

  private record Stamp(FileHandle file, long length, long modified) {}

  static TriangleSurface load(FileHandle file) {
    return TriangleSurface.of(ObjFile.read(file).mesh(), file.path(), file.type());
  }

  static FileHandle fileOf(TriangleSurface shape) {
    String path = shape.path();
    if (path == null) {
      throw new IllegalArgumentException(
          "its mesh has no path; make the surface with Surfaces.create(file) or TriangleSurface.of(mesh, path, type)");
    }
    return Gdx.files == null
        ? new FileHandle(path)
        : Gdx.files.getFileHandle(path, shape.fileType());
  }

  synchronized TriangleSurface read(Node path) {
    FileHandle file = path.file();
    if (!InputFiles.extension(file).equals("obj")) {
      throw path.fault("it must be a mesh, in a file that ends in .obj");
    }
    loaded.values().removeIf(each -> each.get() == null);
    Stamp stamp = new Stamp(file, file.length(), file.lastModified());
    WeakReference<TriangleSurface> known = loaded.get(stamp);
    TriangleSurface shape = known == null ? null : known.get();
    if (shape == null) {
      shape = path.load(MeshFiles::load);
      loaded.put(stamp, new WeakReference<>(shape));
    }
    return shape;
  }
}
