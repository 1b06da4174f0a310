package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import org.jspecify.annotations.Nullable;

/**
 * The picture on a line: a texture or a region that the game holds, or a file that the renderer
 * loads and holds.
 */
public final class StrokeTexture {
  private final @Nullable TextureRegion region;
  private final @Nullable String path;
  private final FileType fileType;
  private final @Nullable String regionName;

  private StrokeTexture(
      @Nullable TextureRegion region,
      @Nullable String path,
      FileType fileType,
      @Nullable String regionName) {
    this.region = region;
    this.path = path;
    this.fileType = fileType;
    this.regionName = regionName;
  }

  /** A whole texture. Its wrap mode does not matter. */
  public static StrokeTexture of(Texture texture) {
    return of(new TextureRegion(texture));
  }

  /** A region, which tiles without bleeding. One that an atlas stores rotated is turned back. */
  public static StrokeTexture of(TextureRegion region) {
    return new StrokeTexture(requireNonNull(region, "region"), null, FileType.Internal, null);
  }

  /** An image file, loaded when it is first drawn. Naming one needs no GL. */
  public static StrokeTexture file(String path, FileType type) {
    return new StrokeTexture(null, requireNonNull(path, "path"), type, null);
  }

  /** A named region of an atlas file, loaded when it is first drawn. */
  public static StrokeTexture atlas(String path, FileType type, String regionName) {
    return new StrokeTexture(
        null, requireNonNull(path, "path"), type, requireNonNull(regionName, "region name"));
  }

  /** The region; null if the picture is a file's. */
  public @Nullable TextureRegion region() {
    return region;
  }

  /** The path of the image or atlas file, if there is one. */
  public @Nullable String path() {
    return path;
  }

  /** What the path is relative to. */
  public FileType fileType() {
    return fileType;
  }

  /** The region's name, if the file is an atlas. */
  public @Nullable String regionName() {
    return regionName;
  }
}
