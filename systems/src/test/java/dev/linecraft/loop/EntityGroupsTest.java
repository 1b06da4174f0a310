package dev.linecraft.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.internal.entity.EntityGroups;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EntityGroupsTest {
  @Test
  void eachKeyListsTheEntitiesLastFiledUnderIt() {
    Random random = new Random(3);
    EntityGroups groups = new EntityGroups();
    Map<Integer, Integer> keys = new HashMap<>();
    for (int turn = 0; turn < 2000; turn++) {
      int filed = random.nextInt(12);
      keys.put(filed, random.nextInt(-1, 5));
      groups.file(filed, keys.get(filed));
      int key = random.nextInt(5);
      List<Integer> listed = new ArrayList<>();
      for (int entity = groups.first(key); entity >= 0; entity = groups.next(entity)) {
        listed.add(entity);
      }
      assertThat(listed)
          .containsExactlyInAnyOrderElementsOf(
              keys.keySet().stream().filter(each -> keys.get(each) == key).toList());
    }
  }
}
