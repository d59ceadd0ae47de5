package org.adaptiveplanewave.core.problem;

import java.util.Arrays;
import java.util.Map;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.Potentials;

/** The operator H = -c Laplacian + V on a periodic cell, with a Bloch vector. Immutable. */
public final class Problem {
  private final Potential potential;
  private final double kinetic;
  private final double[] blochVector;

  private Problem(Potential potential, double kinetic, double[] blochVector) {
    this.potential = potential;
    this.kinetic = kinetic;
    this.blochVector = Arrays.copyOf(blochVector, potential.cell().dimension());
  }

  /** A dimensionless problem; k is in fractions of the reciprocal vectors, and zero if left out. */
  public static Problem of(Potential potential, double kinetic, double... blochVector) {
    return new Problem(potential, kinetic, blochVector);
  }

  /** The same problem at another k. It shares the potential and what that has remembered. */
  public Problem at(double... otherBlochVector) {
    return new Problem(potential, kinetic, otherBlochVector);
  }

  /** 1, 2 or 3. */
  public int dimension() {
    return cell().dimension();
  }

  /** The cell, in the problem's unit of length. */
  public Cell cell() {
    return potential.cell();
  }

  /** V, in the problem's unit of energy. */
  public Potential potential() {
    return potential;
  }

  /** The factor c. */
  public double kinetic() {
    return kinetic;
  }

  /** k, in fractions of the reciprocal vectors. */
  public double[] blochVector() {
    return blochVector.clone();
  }

  /** Another function on the same cell, with the same named constants: a right-hand side. */
  public Potential function(String formula) {
    return Potentials.ofFormula(formula, Map.of(), cell());
  }

  /** The name of the unit of energy, or "dimensionless". */
  public String energyUnit() {
    return "dimensionless";
  }

  /** The name of the unit of length, or "dimensionless". */
  public String lengthUnit() {
    return "dimensionless";
  }
}
