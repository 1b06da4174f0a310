package dev.linecraft.internal.scene.load;

import dev.linecraft.component.Transform;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.json.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks the names by which a scene's entities refer to each other, before any entity is made. */
final class SceneLinks {
  private final Map<String, EntityDraft> named = new HashMap<>();
  private final Set<String> repeated = new HashSet<>();

  private final Map<String, EntityDraft> identified = new HashMap<>();

  private SceneLinks(List<EntityDraft> entities) {
    for (EntityDraft entity : entities) {
      if (entity.id != null && identified.put(entity.id.text(), entity) != null) {
        throw entity.id.fault(
            "several entities have the id "
                + InputException.quote(entity.id.text())
                + "; change all but one");
      }
      if (entity.name != null && named.put(entity.name, entity) != null) {
        repeated.add(entity.name);
      }
    }
  }

  static void check(List<EntityDraft> entities, List<Node> references) {
    SceneLinks links = new SceneLinks(entities);
    entities.forEach(links::checkParents);
    entities.forEach(links::checkUsedLines);
    entities.forEach(links::checkJoints);
    references.forEach(links::resolve);
  }

  private void checkParents(EntityDraft entity) {
    Set<EntityDraft> chain = new LinkedHashSet<>();
    for (EntityDraft at = entity; at.parent != null; at = resolve(at.parent)) {
      if (!chain.add(at)) {
        String names =
            chain.stream()
                .limit(8)
                .map(
                    each ->
                        InputException.quote(
                            each.id == null ? String.valueOf(each.name) : each.id.text()))
                .collect(Collectors.joining(", "));
        throw at.parent.fault("the parents make a cycle, through " + names);
      }
      if (chain.size() > Transform.MAX_DEPTH) {
        throw at.parent.fault(
            "the chain of parents is over " + Transform.MAX_DEPTH + " deep, which is the limit");
      }
    }
  }

  private void checkUsedLines(EntityDraft entity) {
    for (Node name : entity.usedLines) {
      EntityDraft other = resolve(name);
      if (other.line == null) {
        throw name.fault(InputException.quote(name.text()) + " has no line");
      }
      if (other == entity) {
        throw name.fault("an entity cannot use its own line here; name another entity");
      }
    }
  }

  private void checkJoints(EntityDraft entity) {
    for (Node name : entity.joinedTo) {
      if (resolve(name) == entity) {
        throw name.fault(
            "the joint has both ends on one body, that of "
                + InputException.quote(name.text())
                + "; name another entity, or leave \"to\" out for the world");
      }
    }
  }

  private EntityDraft resolve(Node reference) {
    String name = reference.text();
    EntityDraft entity = identified.getOrDefault(name, named.get(name));
    if (entity == null) {
      throw reference.fault(
          "no entity is named " + InputException.quote(name) + Spelling.hint(name, named.keySet()));
    }
    if (repeated.contains(name) && !identified.containsKey(name)) {
      throw reference.fault(
          "several entities are named " + InputException.quote(name) + "; rename all but one");
    }
    return entity;
  }
}
