package org.adaptiveplanewave.core.observable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.operator.Hamiltonian;

/**
 * Bounds on the lowest eigenvalues, grouped into multiplets: runs whose error bars overlap, or all but touch. Positions count from 0.
 *
 * @param levels with ascending lower and upper bounds
 * @param certainty what the bounds rest on
 * @param resolution bars that come this close count as touching
 */
public record Multiplets(List<Findings.Value> levels, Findings.Certainty certainty, double resolution) {
    /** Solves to find a gap above the cluster. Each one doubles the number of eigenvalues beyond it. */
    private static final int ATTEMPTS = 6;

    /** No solve is asked for bars below this multiple of the rounding, which it could not reach. */
    static final double LEAST_BAR = 1000;

    /** Rounding alone mixes the eigenfunctions of levels that are closer than this multiple of it. */
    private static final double MIXED = 300;

    /**
     * Bounds up to the first gap above a cluster. A solve's results do not say how far off the next eigenvalue is, so
     * the loop runs again for a few more, at first only roughly.
     *
     * @param known the bounds that a solve has given, one for each position up to the cluster's top; infinite where
     *     there are none
     */
    public static Multiplets around(Hamiltonian hamiltonian, Multiplets known, LevelSolver solver, Work work) {
        int top = known.levels.size();
        double accuracy = Double.POSITIVE_INFINITY;
        Multiplets found = known;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int count = Math.min(Limits.CLUSTER, top + (2 << attempt));
            Findings findings =
                    solver.solve(hamiltonian, count, accuracy, ATTEMPTS).last().findings();
            double rounding =
                    hamiltonian.rounding(findings.values().get(top - 1).value(), work);
            found = found.meet(findings, MIXED * rounding);
            double wanted = Math.max(LEAST_BAR * rounding, 2 * known.narrowestBar(findings.widestBar() / 1000));
            // What the rough solve cannot tell from the cluster may be a level of its own.
            boolean sharp = accuracy <= wanted || findings.widestBar() <= wanted;
            if (found.end(top - 1) < count && (sharp || !found.blurs(known))) {
                break;
            }
            accuracy = Math.min(accuracy, wanted);
        }
        return found;
    }

    private double narrowestBar(double ifUnknown) {
        return levels.stream()
                .mapToDouble(level -> level.upper() - level.lower())
                .filter(Double::isFinite)
                .min()
                .orElse(ifUnknown);
    }

    /** Whether a level of the known cluster is in a larger multiplet here than its own solve found. */
    private boolean blurs(Multiplets known) {
        return IntStream.range(0, known.levels.size())
                .anyMatch(j -> known.levels.get(j).multiplicity() > 0
                        && end(j) - start(j) > known.levels.get(j).multiplicity());
    }

    /** What follows from both sets of bounds. A value that is known already is kept. */
    private Multiplets meet(Findings more, double closest) {
        List<Findings.Value> both = new ArrayList<>(more.values());
        for (int j = 0; j < levels.size(); j++) {
            Findings.Value old = levels.get(j);
            Findings.Value other = both.get(j);
            double lower = Math.max(old.lower(), other.lower());
            double upper = Math.min(old.upper(), other.upper());
            if (lower > upper) {
                throw new InputException("Eigenvalue " + (j + 1) + " of this problem is "
                        + NumberText.brief(other.value()) + ", which lies outside its bounds in the results."
                        + " Connect the results of a converged solve of the same problem.");
            }
            both.set(j, new Findings.Value(Double.isNaN(old.value()) ? other.value() : old.value(), lower, upper, 1));
        }
        return new Multiplets(ordered(both), Collections.max(List.of(certainty, more.certainty())), closest);
    }

    /** Eigenvalues ascend, so a lower bound holds for those above it too, and an upper one for those below. */
    private static List<Findings.Value> ordered(List<Findings.Value> bars) {
        double[] lower = bars.stream().mapToDouble(Findings.Value::lower).toArray();
        double[] upper = bars.stream().mapToDouble(Findings.Value::upper).toArray();
        for (int j = 1, back = bars.size() - 2; back >= 0; j++, back--) {
            lower[j] = Math.max(lower[j], lower[j - 1]);
            upper[back] = Math.min(upper[back], upper[back + 1]);
        }
        return IntStream.range(0, bars.size())
                .mapToObj(j -> new Findings.Value(bars.get(j).value(), lower[j], upper[j], 1))
                .toList();
    }

    /** The first position of the multiplet that holds this one. */
    public int start(int position) {
        int start = position;
        while (start > 0 && touchesTheOneBelow(start)) {
            start--;
        }
        return start;
    }

    /** The position after its last. */
    public int end(int position) {
        int end = position + 1;
        while (end < levels.size() && touchesTheOneBelow(end)) {
            end++;
        }
        return end;
    }

    private boolean touchesTheOneBelow(int position) {
        return levels.get(position).lower() <= levels.get(position - 1).upper() + resolution;
    }

    /** A number that no eigenvalue from this position on falls below. */
    double floorFrom(int position) {
        return levels.get(Math.min(position, levels.size() - 1)).lower();
    }

    /** A number that no eigenvalue before this position exceeds; minus infinity if there is none. */
    double ceilingBefore(int position) {
        return position == 0
                ? Double.NEGATIVE_INFINITY
                : levels.get(position - 1).upper();
    }
}
