package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.utils.Array;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.geometry.Coat;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.Linking;
import dev.linecraft.internal.render.geometry.Shape;
import dev.linecraft.internal.render.geometry.ShapeStore;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.ItemSet;
import dev.linecraft.internal.render.model.LineItem;
import org.jspecify.annotations.Nullable;

/**
 * Makes plans that use one program each and draw nothing. Many drivers finish compiling a program
 * only when it first draws, in the state that it draws in.
 */
public final class Rehearsal {
  private final ItemSet items;
  private final ShapeStore store;
  private final Array<Cue> cues = new Array<>();

  /**
   * A program to rehearse.
   *
   * @param program its features
   * @param needs those that set GL's state
   * @param material a shape with the texture and the shader that it needs, if any
   */
  public record Cue(int program, int needs, @Nullable Shape material) {}

  /** Makes the rehearsal of some items. */
  public Rehearsal(ItemSet items, ShapeStore store) {
    this.items = items;
    this.store = store;
  }

  /** The programs that any game may need, and those that only some of the items do. */
  public Array<Cue> cues() {
    cues.clear();
    int placing = 0;
    for (int i = 0; i < items.all.size; i++) {
      Item item = items.all.get(i);
      placing |= (item.isFar ? Feature.FAR : 0) | (item.isInScene() ? Feature.IN_SCENE : 0);
    }
    for (Variants variants : new Variants[] {Variants.SCENE, Variants.ATLAS}) {
      for (int i = 0; i < variants.count(); i++) {
        add(variants.get(i), placing, null);
      }
    }
    for (int i = 0; i < items.all.size; i++) {
      if (items.all.get(i) instanceof LineItem line) {
        add(line, placing);
      }
    }
    return cues;
  }

  /**
   * Makes a plan that draws one triangle with no area, at each stage that a cue may be drawn at.
   */
  public void fill(Plan plan, Cue cue) {
    plan.begin(0);
    Batch batch = plan.addBatch();
    boolean isInAtlas = (cue.program & Feature.ATLAS) != 0;
    batch.begin(isInAtlas ? Stage.COVERAGE : Stage.COLOR, cue.program, 0);
    Block blank = store.blank();
    batch.add(blank, cue.needs, null, plan.link(blank, Linking.QUADS));
    batch.material(cue.material);
    if (batch.needs(Feature.IN_SCENE)) {
      plan.addBatch().repeat(batch, isInAtlas ? Stage.NEAREST : Stage.DEPTH);
    }
    plan.end(1, 1);
    store.vertices.fit();
  }

  private void add(LineItem line, int placing) {
    if (!Feature.isRare(line)) {
      return;
    }
    for (int i = 0; i < line.coatCount(); i++) {
      Coat coat = store.coatOf(line, i);
      add(coat, coat.needs, placing);
      if (coat.patterning != null && coat.patterning.tips != null) {
        // A tip has a picture or none, whatever its line has.
        add(coat, coat.needs ^ Feature.TEXTURED, placing);
      }
    }
  }

  private void add(Coat coat, int needs, int placing) {
    int own = (needs | Feature.DETAILED) & ~(Feature.FOGGED | Feature.MASKED | Feature.FAR);
    add(Variants.SCENE.programFor(own), placing, coat);
    if (coat.blendsOnce) {
      add(Variants.ATLAS.programFor(own), placing, coat);
    }
  }

  private void add(int program, int placing, @Nullable Shape material) {
    int blending = program & Feature.SUMMED;
    boolean hasDepth = (program & (Feature.SEGMENTS | Feature.SUMMED)) != 0;
    for (int far = 0; far <= (placing & Feature.FAR); far += Feature.FAR) {
      cues.add(new Cue(program | far, blending, material));
      if (hasDepth && (placing & Feature.IN_SCENE) != 0) {
        int naming = program & Feature.NAMED;
        cues.add(
            new Cue(
                program | far, blending | naming | Feature.IN_SCENE | Feature.BIASED, material));
      }
    }
  }
}
