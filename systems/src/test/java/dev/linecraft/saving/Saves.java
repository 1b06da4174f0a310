package dev.linecraft.saving;

import com.artemis.Aspect;
import com.artemis.World;
import com.artemis.io.JsonArtemisSerializer;
import com.artemis.io.SaveFileFormat;
import com.artemis.managers.WorldSerializationManager;
import com.artemis.utils.IntBag;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Saves and loads as a game does that knows only artemis-odb. */
final class Saves {
  private Saves() {}

  static WorldSerializationManager managerOf(World world) {
    var manager =
        new WorldSerializationManager() {
          WorldSerializationManager in(World own) {
            setWorld(own);
            return this;
          }
        }.in(world);
    manager.setSerializer(new JsonArtemisSerializer(world));
    return manager;
  }

  static String save(World world, int... entities) {
    IntBag chosen = new IntBag();
    if (entities.length == 0) {
      chosen.addAll(world.getAspectSubscriptionManager().get(Aspect.all()).getEntities());
    }
    Arrays.stream(entities).forEach(chosen::add);
    var out = new ByteArrayOutputStream();
    managerOf(world).save(out, new SaveFileFormat(chosen));
    return out.toString(StandardCharsets.UTF_8);
  }

  static IntBag load(World world, String text) {
    return load(managerOf(world), text);
  }

  static IntBag load(WorldSerializationManager manager, String text) {
    var in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return manager.load(in, SaveFileFormat.class).entities;
  }
}
