package dev.linecraft.internal.render.plan;

import dev.linecraft.geometry.Space;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.Linking;
import dev.linecraft.internal.render.geometry.Shape;
import org.jspecify.annotations.Nullable;

/** One draw call: a stretch of a plan's indices, and the program and the state that it needs. */
public final class Batch {
  public Stage stage = Stage.COLOR;

  /** The {@link Feature}s that its program is compiled for. */
  public int program;

  /** Those that its blocks need between them. */
  public int needs;

  /** One of its shapes that has a texture or a shader. Any others have the same. */
  public @Nullable Shape material;

  public @Nullable Cutout cutout;
  public int firstIndex;
  public int indexCount;

  /** Whether any of its blocks needs any of some features. */
  public boolean needs(int features) {
    return (needs & features) != 0;
  }

  /** Whether its program has any of some features. */
  public boolean offers(int features) {
    return (program & features) != 0;
  }

  /** How its strokes are linked. */
  public Linking linking() {
    if (offers(Feature.BANDS)) {
      return Linking.QUADS;
    }
    return offers(Feature.FILLS | Feature.SUMMED) ? Linking.RIBBON : Linking.STRIP;
  }

  /** The space whose matrix it is drawn by. A program for several spaces knows the others. */
  public Space space() {
    if (offers(Feature.SPACES) || !needs(Feature.ON_SCREEN | Feature.IN_VIEWPORT)) {
      return Space.WORLD;
    }
    return needs(Feature.ON_SCREEN) ? Space.SCREEN : Space.VIEWPORT;
  }

  /** Starts it afresh, with no indices yet. */
  void begin(Stage newStage, int newProgram, int index) {
    stage = newStage;
    program = newProgram;
    needs = 0;
    material = null;
    cutout = null;
    firstIndex = index;
    indexCount = 0;
  }

  /** Adds the indices of a block. */
  void add(Block block, int blockNeeds, @Nullable Cutout blockCutout, int indices) {
    needs |= blockNeeds;
    indexCount += indices;
    if ((blockNeeds & (Feature.TEXTURED | Feature.SHADED)) != 0) {
      material = block.shape();
    }
    if (blockCutout != null) {
      cutout = blockCutout;
    }
  }

  /** Becomes another batch's indices, drawn at another stage. */
  void repeat(Batch other, Stage newStage) {
    begin(newStage, other.program, other.firstIndex);
    needs = other.needs;
    material = other.material;
    cutout = other.cutout;
    indexCount = other.indexCount;
  }

  /** Sets the shape whose texture and shader it is drawn with. */
  void material(@Nullable Shape shape) {
    material = shape;
  }
}
