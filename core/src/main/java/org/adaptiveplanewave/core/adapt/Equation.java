package org.adaptiveplanewave.core.adapt;

import java.util.List;
import java.util.function.Supplier;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.warning.Warning;

/** What the loop solves: an eigenvalue problem or a source problem. */
public sealed interface Equation permits EigenEquation, SourceEquation {
    /** The inner residual that a solve aims at, as a share of the eta that is expected. */
    double INNER_SHARE = 0.33;

    /** The same share where nothing is expected and the outer residual is measured instead. */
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
     * How good a solution is.
     *
     * @param residual that of the wanted functions
     * @param rounding the eta that rounding alone would give
     * @param preliminary findings for an iteration that is not the last
     * @param converged findings for a residual within the tolerance, which may yet be refuted
     * @param stopped findings for a loop that ends above the tolerance
     */
    record Assessment(
            Residual residual,
            double rounding,
            Supplier<Findings> preliminary,
            Supplier<Findings> converged,
            Supplier<Findings> stopped) {}

    /** The operator. */
    Hamiltonian hamiltonian();

    /** The number of vectors that a solve works on. */
    int vectors();

    /** By which factor the residual must stay below the tolerance, for the error bars to be within it. */
    default double slack(Work work) {
        return 1;
    }

    /** Solves on a basis, from its functions, and only as far as the expected eta warrants. */
    Solution solve(Basis basis, Work work);

    /** Measures the functions of a basis. */
    Assessment assess(Basis solved, Goal goal, Work work);
}
