package org.adaptiveplanewave.core.operator;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;

/**
 * The operator H = c |k + G|^2 + V on all planewaves.
 *
 * @param dispersion the kinetic part
 * @param potential V
 */
public record Hamiltonian(Dispersion dispersion, FourierSeries potential) {
    /** The functions on a set. */
    public PlanewaveSpace on(IndexSet set) {
        return new PlanewaveSpace(dispersion, set);
    }

    /** A number that V never falls below. */
    public double floor(Work work) {
        return potential.function().lowerBound(work);
    }

    /** A number that V never exceeds. */
    public double ceiling(Work work) {
        return potential.function().upperBound(work);
    }

    /** A number that |V| never exceeds. */
    public double largest(Work work) {
        return potential.function().largest(work);
    }

    /** How far the wells of V reach below its mean. */
    public double wellDepth(Work work) {
        return Math.max(0, potential.mean(work) - floor(work));
    }

    /** The error that rounding leaves in H u for a unit vector u with about this eigenvalue. */
    public double rounding(double eigenvalue, Work work) {
        return 4 * Math.ulp(1.0) * (largest(work) + Math.abs(eigenvalue));
    }
}
