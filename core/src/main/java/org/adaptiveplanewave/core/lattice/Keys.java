package org.adaptiveplanewave.core.lattice;

/**
 * An index (g1, g2, g3) packed into one long, with unused components zero. The packing is linear:
 * keys add, subtract and negate as their indices do, and they sort in lexicographic order. It holds
 * components below 2^20 in size, so the sum of two indices within {@code Limits.INDEX} is safe.
 */
public final class Keys {
  private static final int BITS = 21;
  private static final long HALF = 1L << (BITS - 1);
  private static final long MASK = (1L << BITS) - 1;
  private static final long BIAS = (HALF << (2 * BITS)) + (HALF << BITS) + HALF;

  private Keys() {}

  /** The key of an index. */
  public static long of(int g1, int g2, int g3) {
    return ((long) g1 << (2 * BITS)) + ((long) g2 << BITS) + g3;
  }

  /** Component 0, 1 or 2 of a key's index. */
  public static int component(long key, int axis) {
    return (int) ((((key + BIAS) >>> ((2 - axis) * BITS)) & MASK) - HALF);
  }
}
