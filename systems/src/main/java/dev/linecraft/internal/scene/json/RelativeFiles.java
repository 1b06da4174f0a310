package dev.linecraft.internal.scene.json;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.files.FileHandle;

/** Finds the files that a scene names. */
final class RelativeFiles {
  private RelativeFiles() {}

  /**
   * A file by its path from another's folder. Dots are resolved here for packaged files, since a
   * jar or an APK does not know them.
   */
  static FileHandle beside(FileHandle scene, String path) {
    if (scene.type() != FileType.Internal && scene.type() != FileType.Classpath) {
      return scene.sibling(path);
    }
    FileHandle folder = scene.parent();
    for (String name : path.split("/", -1)) {
      if (name.equals("..") && !folder.name().matches("\\.{0,2}")) {
        folder = folder.parent();
      } else if (!name.equals(".") && !name.isEmpty()) {
        folder = folder.child(name);
      }
    }
    return folder;
  }
}
