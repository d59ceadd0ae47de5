package org.adaptiveplanewave.core.residual;

import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.KeyMap;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.FourierTerms;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.SpectralProfile;

/**
 * The right-hand sides of a source problem, each cut to a finite sum. Away from k = 0 they are f(x) exp(i k.x).
 *
 * @param cuts one for each right-hand side; none for an eigenvalue problem
 * @param scale the root of the cell's volume, which turns Fourier means into coefficients of unit planewaves
 */
public record RightHandSides(List<FourierSeries.Cut> cuts, double scale) {
    /** Cuts the functions so that all that is left out has at most this H^-1 norm, if that can be done. */
    public static RightHandSides of(List<FourierSeries> functions, Dispersion dispersion, double budget, Work work) {
        double scale = Math.sqrt(dispersion.cell().volume());
        PlanewaveSpace origin = new PlanewaveSpace(dispersion, IndexSet.of(new long[] {0}, dispersion.paired()));
        SpectralProfile constant = new SpectralProfile(origin, new double[][] {{scale, 0}});
        double share = budget / Math.sqrt(functions.size());
        return new RightHandSides(
                functions.stream()
                        .map(f -> f.cut(constant::residualError, share, work))
                        .toList(),
                scale);
    }

    /** Bounds the H^-1 norm of what is left out. */
    public double neglected() {
        return Math.sqrt(
                cuts.stream().mapToDouble(cut -> cut.cost() * cut.cost()).sum());
    }

    /** Whether that bound is proven. */
    public boolean guaranteed() {
        return cuts.stream().allMatch(cut -> cut.omitted().guaranteed());
    }

    /** The rows of a set, followed by the other indices that the right-hand sides have. */
    IndexSet extend(IndexSet set) {
        if (cuts.isEmpty()) {
            return set;
        }
        KeyMap map = new KeyMap(set.keys());
        for (FourierSeries.Cut cut : cuts) {
            for (long key : cut.terms().keys()) {
                map.add(key);
                map.add(set.paired() ? key : -key);
            }
        }
        return IndexSet.inOrder(map.keys(), set.paired());
    }

    /** One right-hand side, projected onto a set. */
    public double[] vector(int number, IndexSet set) {
        FourierTerms terms = cuts.get(number).terms();
        double[] vector = new double[2 * set.rows()];
        for (int row = 0; row < set.rows(); row++) {
            long key = set.keys()[row];
            int term = Arrays.binarySearch(terms.keys(), Math.abs(key));
            if (term >= 0) {
                double factor = scale * Math.sqrt(set.sizeOf(row));
                vector[2 * row] = factor * terms.re()[term];
                vector[2 * row + 1] = factor * Long.signum(key) * terms.im()[term];
            }
        }
        return vector;
    }
}
