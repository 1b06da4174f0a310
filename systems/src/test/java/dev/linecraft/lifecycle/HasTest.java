package dev.linecraft.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Name;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.testing.TestWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class HasTest {
  @Test
  void onlyALivingEntityHasComponents() {
    try (TestWorld test = new TestWorld()) {
      Lines lines = test.lines();
      int coin = lines.create().name("coin").id();
      assertThat(lines.has(coin, Name.class)).isTrue();
      assertThat(lines.has(coin, Collider.class)).isFalse();
      test.world().delete(coin);
      test.step();
      for (int id : new int[] {coin, -1, Integer.MIN_VALUE, 5000, Integer.MAX_VALUE}) {
        assertThat(lines.has(id, Name.class)).as("entity %d", id).isFalse();
      }
    }
  }

  @Test
  void aContactListenerCanAskAboutAnEntityThatItDeleted() {
    try (TestWorld test = new TestWorld(new LinecraftPlugin().physics(new Vector2(0, -10)))) {
      Lines lines = test.lines();
      lines.create(LinePath.of2D(-5, 0, 5, 0)).unit(WidthUnit.WORLD).width(0.2f).collider();
      lines.create().at(0, 1).ball(0.25f).name("coin");
      List<String> heard = new ArrayList<>();
      Consumer<Event> listener =
          event -> {
            boolean isNamed = lines.has(event.entity(), Name.class);
            heard.add(isNamed ? lines.get(event.entity(), Name.class).value : "gone");
            if (isNamed) {
              test.world().delete(event.entity());
            }
          };
      test.system(Events.class).on(EventType.CONTACT, listener);
      test.system(Events.class).on(EventType.CONTACT_END, listener);
      test.run(1);
      assertThat(heard).containsExactly("coin", "gone");
    }
  }
}
