package org.adaptiveplanewave.core.potential;

import java.util.Map;
import org.adaptiveplanewave.core.lattice.Cell;

/** The ways to state a periodic function. Each is cheap: the work starts when it is expanded. */
public final class Potentials {
  private Potentials() {}

  /** A formula in Cartesian x, y, z and these named constants, taken on the cell and repeated. */
  public static Potential ofFormula(String formula, Map<String, Double> constants, Cell cell) {
    throw new UnsupportedOperationException();
  }

  /** The sum of (re + i im) exp(i G.x) over ascending keys of at least zero, and their mirrors. */
  public static Potential ofCoefficients(Cell cell, long[] keys, double[] re, double[] im) {
    throw new UnsupportedOperationException();
  }

  /**
   * The real trigonometric interpolant of samples on a uniform grid without repeated end points.
   *
   * @param shape the number of points along each lattice vector
   * @param origin the Cartesian position of the first sample
   * @param values the samples, with the last axis running fastest
   */
  public static Potential ofSamples(Cell cell, int[] shape, double[] origin, double[] values) {
    throw new UnsupportedOperationException();
  }
}
