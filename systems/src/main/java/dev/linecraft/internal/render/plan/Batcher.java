package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.Linking;
import java.util.Arrays;

/**
 * Turns draws into batches. A group that shares GL's state could be one batch, under a program that
 * does all that it needs. A long run in it that needs less gets a cheaper program of its own.
 */
final class Batcher {
  /** Fewer segments than this are not worth a program of their own. */
  private static final int LEAST_WEIGHT = 512;

  /** A run must also be one in this many of the plan, which bounds the number of batches. */
  private static final int MOST_RUNS = 4;

  /** So does this, for a driver that wants its work in parts. */
  private static final int MOST_PARTS = 8;

  private final Grouper grouper;

  /** Stretches of draws with equal needs: where each starts, its weight, and its program or 0. */
  private final IntArray starts = new IntArray();

  private final IntArray weights = new IntArray();
  private final IntArray programs = new IntArray();
  private long leastRun;
  private long mostWeight;

  Batcher(Footprint footprint) {
    grouper = new Grouper(footprint);
  }

  /**
   * Starts a plan of some weight.
   *
   * @param partWeight the weight past which the driver would like a batch to end
   */
  void begin(long weight, int partWeight) {
    leastRun = Math.max(LEAST_WEIGHT, weight / MOST_RUNS);
    mostWeight = Math.max(partWeight, weight / MOST_PARTS);
  }

  /** Lets go of the shapes that the plan does not hold. */
  void end() {
    grouper.clear();
  }

  /** Adds some draws to a plan, at a stage and at any other that they need beside it. */
  void add(DrawList draws, int from, int to, Stage stage, Plan plan) {
    int first = plan.batches.size;
    if (Grouper.isOneGroup(draws, from, to, stage.isInAtlas())) {
      addGroup(draws, from, to, stage, plan);
    } else {
      plan.tieToView();
      grouper.sort(draws, from, to, stage.isInAtlas() ? null : plan.framing);
      for (int i = 0; i < grouper.ends.size; i++) {
        addGroup(
            grouper.sorted, i == 0 ? 0 : grouper.ends.get(i - 1), grouper.ends.get(i), stage, plan);
      }
    }
    int end = plan.batches.size;
    for (int i = first; i < end && stage != Stage.WIRE; i++) {
      Batch batch = plan.batches.get(i);
      if (batch.needs(Feature.IN_SCENE)) {
        plan.addBatch().repeat(batch, stage == Stage.COLOR ? Stage.DEPTH : Stage.NEAREST);
      }
    }
    for (int i = end; i < plan.batches.size && stage == Stage.COLOR; i++) {
      plan.batches.insert(first++, plan.batches.removeIndex(i));
    }
  }

  private void addGroup(DrawList draws, int from, int to, Stage stage, Plan plan) {
    Variants variants =
        stage == Stage.COLOR
            ? Variants.SCENE
            : stage == Stage.WIRE ? Variants.WIRE : Variants.ATLAS;
    findStretches(draws, from, to);
    for (int variant = 0; variant < variants.count() - 1 && programs.size > 1; variant++) {
      carve(draws, variants, variant);
    }
    for (int first = 0, end = 0; first < programs.size; first = end) {
      int needs = 0;
      long weight = 0;
      for (; end < programs.size && programs.get(end) == programs.get(first); end++) {
        needs |= draws.needs[starts.get(end)];
        weight += weights.get(end);
      }
      // A few strokes take the segment shader, which is the most exact.
      boolean isShort =
          stage == Stage.COLOR && weight < LEAST_WEIGHT && (needs & Feature.STROKES) != 0;
      int program = variants.programFor(isShort ? needs | Feature.SEGMENTS : needs);
      addBatches(draws, starts.get(first), starts.get(end), stage, program, plan);
    }
  }

  private void findStretches(DrawList draws, int from, int to) {
    starts.clear();
    weights.clear();
    programs.clear();
    for (int i = from; i < to; ) {
      int needs = draws.needs[i];
      int weight = 0;
      starts.add(i);
      for (; i < to && draws.needs[i] == needs; i++) {
        weight += draws.weights[i];
      }
      weights.add(weight);
      programs.add(0);
    }
    starts.add(to);
  }

  /** Marks each long run of unmarked stretches that a variant serves, with a number of its own. */
  private void carve(DrawList draws, Variants variants, int variant) {
    for (int first = 0; first < programs.size; ) {
      int needs = 0;
      long weight = 0;
      int end = first;
      for (; end < programs.size && programs.get(end) == 0; end++) {
        needs |= draws.needs[starts.get(end)];
        if (!variants.serves(variant, needs)) {
          break;
        }
        weight += weights.get(end);
      }
      if (weight >= leastRun) {
        Arrays.fill(programs.items, first, end, first + 1);
      }
      first = Math.max(end, first + 1);
    }
  }

  private void addBatches(DrawList draws, int from, int to, Stage stage, int program, Plan plan) {
    for (int i = from; i < to; ) {
      Batch batch = plan.addBatch();
      batch.begin(stage, program, plan.indexCount);
      Linking linking = batch.linking();
      for (long weight = 0; i < to && weight < mostWeight; i++) {
        Block block = draws.blocks[i];
        batch.add(block, draws.needs[i], draws.cutouts[i], plan.link(block, linking));
        weight += draws.weights[i];
      }
    }
  }
}
