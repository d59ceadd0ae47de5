package org.adaptiveplanewave.core.adapt;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.warning.Warning;

/** What the loop solves: an eigenvalue problem or a source problem. It supplies the two steps in which they differ. */
public sealed interface Equation permits EigenEquation, SourceEquation {
    /**
     * A solve stops when its residual inside the basis is this share of the eta that is expected. More accuracy would
     * be lost beside the residual outside.
     */
    double INNER_SHARE = 0.33;

    /** The same share where no eta is expected, as on a first basis, and the residual outside is measured instead. */
    double FIRST_SHARE = 0.1;

    /**
     * The result of a solve.
     *
     * @param basis with the new functions
     * @param values the wanted eigenvalues, or the solutions' norms
     * @param warnings for the user
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Solution(Basis basis, double[] values, List<Warning> warnings) {
        /** The solution as it comes back from a table; see {@link Basis#asStored}. */
        Solution asStored() {
            return new Solution(basis.asStored(), values, warnings);
        }
    }

    /**
     * How good a solution is. Error bars are costly, so each of the three kinds is computed only if it is asked for.
     *
     * @param residual that of the wanted functions
     * @param rounding the eta that rounding alone would give
     * @param threshold the eta that meets the goal's tolerance
     * @param accuracy the widest bar that the goal allows
     * @param forecast about the widest bar that {@code converged} would give
     * @param order the power of eta like which the bars fall
     * @param preliminary unchecked bars, for an iteration that is not the last
     * @param converged for a solution that may meet the goal: runs the check, which may yet find a miss
     * @param stopped for a loop that ends above the tolerance: the bars that can be had quickly
     */
    record Assessment(
            Residual residual,
            double rounding,
            double threshold,
            double accuracy,
            DoubleSupplier forecast,
            int order,
            Supplier<Findings> preliminary,
            Supplier<Findings> converged,
            Supplier<Findings> stopped) {}

    /** The operator. */
    Hamiltonian hamiltonian();

    /** The number of vectors that a solve works on. */
    int vectors();

    /** The factor, at least 1, by which eta must lie below the tolerance for the error bars to be within it too. */
    default double slack(Work work) {
        return 1;
    }

    /**
     * The Galerkin solution on a basis. It starts from the basis's functions, and is only as accurate as the expected
     * eta warrants.
     */
    Solution solve(Basis basis, Work work);

    /** Measures the residual of the functions of a basis. */
    Assessment assess(Basis solved, Goal goal, Work work);
}
