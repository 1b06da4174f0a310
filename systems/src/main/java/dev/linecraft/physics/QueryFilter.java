package dev.linecraft.physics;

import dev.linecraft.component.Collider;

/**
 * Which colliders a query sees.
 *
 * @param mask the category bits that count
 * @param sensors whether sensors count
 */
public record QueryFilter(int mask, boolean sensors) {
  /** Every collider that is no sensor. */
  public static final QueryFilter SOLID = new QueryFilter(Collider.ALL, false);

  /** Every collider. */
  public static final QueryFilter ALL = new QueryFilter(Collider.ALL, true);

  /** The same filter, for some category bits only. */
  public QueryFilter only(int categoryBits) {
    return new QueryFilter(categoryBits, sensors);
  }

  boolean accepts(Collider collider) {
    return (collider.category() & mask) != 0 && (sensors || !collider.isSensor());
  }
}
