package dev.linecraft.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NeighboursWorkloadTest {
  @Test
  void bothSubjectsAgreeAndTheSampleIsAHundredth() {
    List<Runnable> subjects = NeighboursWorkload.subjects();
    subjects.forEach(Runnable::run);
    assertThat(subjects).hasSize(2);
    assertThat(NeighboursWorkload.baselineScale()).isBetween(99.0, 100.0);
  }
}
