package dev.linecraft.internal.scene.json;

import com.badlogic.gdx.files.FileHandle;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Text that stands in for a file's content, while the file's neighbours stay where they are. */
public final class TextHandle extends FileHandle {
  private final byte[] bytes;
  private final FileHandle place;

  public TextHandle(String text, FileHandle place) {
    super(new File(place.path()), place.type());
    this.place = place;
    bytes = text.getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public InputStream read() {
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public long length() {
    return bytes.length;
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public boolean isDirectory() {
    return false;
  }

  @Override
  public FileHandle parent() {
    return place.parent();
  }

  @Override
  public FileHandle sibling(String name) {
    return place.sibling(name);
  }
}
