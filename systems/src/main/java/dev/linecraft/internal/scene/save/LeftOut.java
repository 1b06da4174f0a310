package dev.linecraft.internal.scene.save;

import com.artemis.Component;
import com.artemis.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The tests for what a save leaves out. */
public final class LeftOut {
  public final List<BiPredicate<Entity, Component>> components = new ArrayList<>();
  public final List<Predicate<Entity>> entities = new ArrayList<>();
}
