package dev.linecraft.internal.render.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AllocatorTest {
  private final Allocator allocator = new Allocator();

  private record Run(int address, int size) {}

  @Test
  void aBlockHoldsItsCountAndWastesAtMostAnEighth() {
    Random random = new Random(1);
    for (int i = 1; i < 2000; i++) {
      int count = i < 1000 ? i : random.nextInt(1, 1 << random.nextInt(10, 30));
      int size = Allocator.blockSize(count);
      assertThat(size).isBetween(count, count + count / 8);
      assertThat(Allocator.blockSize(size)).isEqualTo(size);
    }
  }

  @Test
  void liveBlocksNeverOverlapAndATrimLowersTheTopToTheLastOfThem() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      BitSet taken = new BitSet();
      List<Run> live = new ArrayList<>();
      // The same allocator serves each seed, so that a clear is tested too.
      allocator.clear();
      for (int step = 0; step < 600; step++) {
        if (random.nextInt(30) == 0) {
          allocator.trim();
          assertThat(allocator.top()).as("seed %d", seed).isEqualTo(taken.length());
        } else if (live.isEmpty() || random.nextInt(10) < (step / 100 % 2 == 0 ? 7 : 3)) {
          int size = Allocator.blockSize(1 + random.nextInt(1 << random.nextInt(11)));
          int address = allocator.allocate(size);
          assertThat(taken.get(address, address + size).isEmpty()).as("seed %d", seed).isTrue();
          taken.set(address, address + size);
          live.add(new Run(address, size));
        } else {
          Run run = live.remove(random.nextInt(live.size()));
          allocator.free(run.address, run.size);
          taken.clear(run.address, run.address + run.size);
        }
        assertThat(allocator.used()).isEqualTo(taken.cardinality());
        assertThat(allocator.top()).isGreaterThanOrEqualTo(taken.length());
      }
    }
  }

  @Test
  void aFreedBlockServesTheNextOfItsSizeEvenAfterATrim() {
    int freed = allocator.allocate(48);
    allocator.allocate(5);
    allocator.free(freed, 48);
    allocator.trim();

    assertThat(allocator.allocate(52)).isEqualTo(53);
    assertThat(allocator.allocate(48)).isEqualTo(freed);
    assertThat(allocator.top()).isEqualTo(105);
  }
}
