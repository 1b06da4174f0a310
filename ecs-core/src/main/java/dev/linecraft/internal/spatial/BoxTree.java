package dev.linecraft.internal.spatial;

import static java.util.Objects.requireNonNull;

import dev.linecraft.geometry.Bounds;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A balanced tree of boxes. Inserting, moving and removing take logarithmic time, and only
 * inserting allocates.
 *
 * @param <T> what the boxes stand for
 */
public final class BoxTree<T> {
  private @Nullable Node<T> root;
  private int size;

  /**
   * An item's place in a tree.
   *
   * @param <T> the type of item
   */
  public static final class Node<T> {
    private float minX;
    private float minY;
    private float minZ;
    private float maxX;
    private float maxY;
    private float maxZ;
    private float pixels;
    private float units;
    private int height;
    private @Nullable Node<T> parent;
    private @Nullable Node<T> left;
    private @Nullable Node<T> right;
    private final @Nullable T item;

    private Node(@Nullable T item) {
      this.item = item;
    }

    private void set(Bounds box, float newPixels, float newUnits) {
      minX = box.minX;
      minY = box.minY;
      minZ = box.minZ;
      maxX = box.maxX;
      maxY = box.maxY;
      maxZ = box.maxZ;
      pixels = newPixels;
      units = newUnits;
    }

    private void join(Node<T> a, Node<T> b) {
      left = a;
      right = b;
      a.parent = this;
      b.parent = this;
      height = 1 + Math.max(a.height, b.height);
      minX = Math.min(a.minX, b.minX);
      minY = Math.min(a.minY, b.minY);
      minZ = Math.min(a.minZ, b.minZ);
      maxX = Math.max(a.maxX, b.maxX);
      maxY = Math.max(a.maxY, b.maxY);
      maxZ = Math.max(a.maxZ, b.maxZ);
      pixels = Math.max(a.pixels, b.pixels);
      units = Math.max(a.units, b.units);
    }

    private boolean passes(BoxFilter filter) {
      return filter.accepts(minX, minY, minZ, maxX, maxY, maxZ, pixels, units);
    }

    private boolean holds(Node<T> other) {
      return minX <= other.minX
          && minY <= other.minY
          && minZ <= other.minZ
          && maxX >= other.maxX
          && maxY >= other.maxY
          && maxZ >= other.maxZ
          && pixels >= other.pixels
          && units >= other.units;
    }

    /** The sum of the sides of the box round both. Unlike a volume, it tells flat boxes apart. */
    private double girthWith(Node<T> other) {
      return (double) Math.max(maxX, other.maxX)
          - Math.min(minX, other.minX)
          + Math.max(maxY, other.maxY)
          - Math.min(minY, other.minY)
          + Math.max(maxZ, other.maxZ)
          - Math.min(minZ, other.minZ);
    }

    private double costOf(Node<T> leaf) {
      return girthWith(leaf) - (height == 0 ? 0 : girthWith(this));
    }

    private Node<T> left() {
      return requireNonNull(left);
    }

    private Node<T> right() {
      return requireNonNull(right);
    }
  }

  /** The number of items. */
  public int size() {
    return size;
  }

  /**
   * Adds an item with a copy of a box, and returns its place.
   *
   * @param pixels how far it reaches beyond the box on screen, in logical pixels
   * @param units how much farther, in world units
   */
  public Node<T> insert(T item, Bounds box, float pixels, float units) {
    requireFilled(box);
    Node<T> leaf = new Node<>(requireNonNull(item, "item"));
    leaf.set(box, pixels, units);
    attach(leaf, null);
    size++;
    return leaf;
  }

  /** Gives an item another box and reach. */
  public void move(Node<T> leaf, Bounds box, float pixels, float units) {
    requireFilled(box);
    requireMember(leaf);
    leaf.set(box, pixels, units);
    if (leaf.parent != null && !leaf.parent.holds(leaf)) {
      attach(leaf, detach(leaf));
    }
  }

  /** Takes an item out. */
  public void remove(Node<T> leaf) {
    requireMember(leaf);
    detach(leaf);
    size--;
  }

  /**
   * Names each item whose box a filter accepts, in no fixed order. A {@link Sight} searches through
   * a view. The action must not change the tree.
   */
  public void query(BoxFilter filter, Consumer<? super T> action) {
    if (root != null && root.passes(filter)) {
      visit(root, filter, action);
    }
  }

  private void visit(Node<T> node, BoxFilter filter, Consumer<? super T> action) {
    if (node.item != null) {
      action.accept(node.item);
      return;
    }
    // Testing both children first lets the processor fetch them from memory together.
    boolean left = node.left().passes(filter);
    boolean right = node.right().passes(filter);
    if (left) {
      visit(node.left(), filter, action);
    }
    if (right) {
      visit(node.right(), filter, action);
    }
  }

  private void attach(Node<T> leaf, @Nullable Node<T> spare) {
    if (root == null) {
      root = leaf;
      return;
    }
    Node<T> sibling = root;
    while (sibling.height > 0) {
      double left = sibling.left().costOf(leaf);
      double right = sibling.right().costOf(leaf);
      boolean goesLeft =
          left == right
              ? sibling.left().girthWith(leaf) <= sibling.right().girthWith(leaf)
              : left < right;
      sibling = goesLeft ? sibling.left() : sibling.right();
    }
    Node<T> fork = spare == null ? new Node<>(null) : spare;
    replace(sibling, fork);
    fork.join(sibling, leaf);
    repairFrom(fork.parent);
  }

  /** Returns the fork that is no longer needed, if any. */
  private @Nullable Node<T> detach(Node<T> leaf) {
    Node<T> fork = leaf.parent;
    leaf.parent = null;
    if (fork == null) {
      root = null;
      return null;
    }
    Node<T> sibling = fork.left == leaf ? fork.right() : fork.left();
    replace(fork, sibling);
    repairFrom(sibling.parent);
    return fork;
  }

  private void replace(Node<T> old, Node<T> now) {
    Node<T> above = old.parent;
    now.parent = above;
    if (above == null) {
      root = now;
    } else if (above.left == old) {
      above.left = now;
    } else {
      above.right = now;
    }
  }

  private void repairFrom(@Nullable Node<T> first) {
    for (Node<T> node = first; node != null; node = node.parent) {
      int height = node.height;
      double size = node.girthWith(node) + node.pixels + node.units;
      boolean leansLeft = node.left().height > node.right().height;
      Node<T> tall = leansLeft ? node.left() : node.right();
      Node<T> low = leansLeft ? node.right() : node.left();
      if (tall.height == low.height) {
        regroup(node, tall, low);
      } else {
        rotate(node, tall, low);
      }
      if (node.height == height
          && node.girthWith(node) + node.pixels + node.units == size
          && (node.parent == null || node.parent.holds(node))) {
        return;
      }
    }
  }

  /**
   * Swaps the lower child with a grandchild, where that restores the balance or keeps it with a
   * smaller box.
   */
  private void rotate(Node<T> node, Node<T> tall, Node<T> low) {
    Node<T> a = tall.left();
    Node<T> b = tall.right();
    boolean keepsA =
        a.height == b.height ? a.girthWith(low) <= b.girthWith(low) : a.height < b.height;
    Node<T> kept = keepsA ? a : b;
    Node<T> raised = keepsA ? b : a;
    if (tall.height > low.height + 1
        || (a.height == b.height && kept.girthWith(low) < tall.girthWith(tall))) {
      tall.join(kept, low);
      node.join(tall, raised);
    } else {
      node.join(tall, low);
    }
  }

  /**
   * Pairs the four grandchildren in the way that gives the smallest boxes, so that the order of
   * insertion matters little.
   */
  private void regroup(Node<T> node, Node<T> one, Node<T> other) {
    if (one.height > 0) {
      Node<T> a = one.left();
      Node<T> b = one.right();
      Node<T> c = other.left();
      Node<T> d = other.right();
      double straight = a.girthWith(c) + b.girthWith(d);
      double crossed = a.girthWith(d) + b.girthWith(c);
      if (Math.min(straight, crossed) < a.girthWith(b) + c.girthWith(d)) {
        one.join(a, straight < crossed ? c : d);
        other.join(b, straight < crossed ? d : c);
      }
    }
    node.join(one, other);
  }

  private void requireMember(Node<T> leaf) {
    if (leaf.parent == null && leaf != root) {
      throw new IllegalArgumentException("the item is not in the tree; it may have been removed");
    }
  }

  private static void requireFilled(Bounds box) {
    if (box.isEmpty()) {
      throw new IllegalArgumentException("the box is empty; it must hold a point");
    }
  }
}
