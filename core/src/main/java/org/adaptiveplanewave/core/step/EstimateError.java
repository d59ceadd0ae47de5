package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.adapt.Basis;
import org.adaptiveplanewave.core.adapt.EigenEquation;
import org.adaptiveplanewave.core.adapt.Equation;
import org.adaptiveplanewave.core.adapt.Estimate;
import org.adaptiveplanewave.core.adapt.Estimator;
import org.adaptiveplanewave.core.adapt.Goal;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.BoundedRitzPairs;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.BasisTable;
import org.adaptiveplanewave.core.step.codec.FunctionColumns;
import org.adaptiveplanewave.core.step.codec.IndexRows;
import org.adaptiveplanewave.core.step.codec.IndicatorTable;
import org.adaptiveplanewave.core.step.codec.ResultTables;
import org.adaptiveplanewave.core.step.codec.TableKind;
import org.adaptiveplanewave.core.step.placement.EdgeWarnings;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.core.warning.Warning;

/** Residual indicators, error bars, and the decision whether the loop goes on. */
public final class EstimateError {
    /** Eigenvectors further than this from orthonormal are made so again. */
    private static final double EXACT = 1e-11;

    /** Further than this, rounded digits do not explain it. */
    private static final double ROUNDED = 1e-5;

    /** KNIME's loop ends after this many iterations by default, and does not say so. */
    private static final int KNIME_ITERATIONS = 100;

    /**
     * The step's options.
     *
     * @param tolerance for the H^-1 norm of the true residual, and for the width of the error bars
     * @param zeta the most that is left out of the residual, as a share of eta
     * @param maxBasis the most planewaves in the basis
     * @param checkMissed whether to prove that no eigenvalue is missed; without it this is the paper's plain algorithm
     * @param accuracy the widest error bar that will do: an energy, {@link #AUTOMATIC}, or infinite
     * @param insistence how far the loop goes to meet the tolerance
     */
    public record Options(
            double tolerance, double zeta, int maxBasis, boolean checkMissed, double accuracy, Insistence insistence) {
        /** As the accuracy, this stands for 1e-4 of the cluster's height above min V. */
        public static final double AUTOMATIC = Goal.AUTOMATIC;

        /** The paper's stop, with the default tolerance. */
        public static final Options DEFAULT = new Options(1e-6, 0.2, 1_000_000, true);

        /** The paper's stop: a tolerance alone. */
        public Options(double tolerance, double zeta, int maxBasis, boolean checkMissed) {
            this(tolerance, zeta, maxBasis, checkMissed, Double.POSITIVE_INFINITY, Insistence.REQUIRED);
        }

        /** Checks the ranges. */
        public Options {
            if (!(accuracy >= 0) || (accuracy == Double.POSITIVE_INFINITY && insistence != Insistence.REQUIRED)) {
                throw noAccuracy(accuracy);
            } else if (!(tolerance > 0 && Double.isFinite(tolerance))) {
                throw new InputException(
                        "The tolerance (--tol) is " + tolerance + ". Choose a positive number, such as 1e-6.");
            } else if (!(zeta > 0 && zeta < 1)) {
                throw new InputException("The neglected share ζ (--zeta) is " + zeta
                        + ". Choose a number between 0 and 1, such as 0.2.");
            } else if (maxBasis < 1 || maxBasis > Limits.BASIS) {
                throw new InputException("The largest basis (--max-basis) is " + maxBasis
                        + ". Choose from 1 up to the limit of " + Limits.BASIS + ".");
            }
        }

        /** An accuracy that the user has typed, which must not be mistaken for {@link #AUTOMATIC}. */
        public static double chosenAccuracy(double typed) {
            if (!(typed > 0)) {
                throw noAccuracy(typed);
            }
            return typed;
        }

        private static InputException noAccuracy(double accuracy) {
            return new InputException(
                    "The accuracy (--accuracy) is " + accuracy + ". Choose a positive energy, such as 1e-6.");
        }

        /** The error in a result that the user has said will do. */
        double acceptedError() {
            double asked = accuracy == AUTOMATIC ? tolerance : accuracy;
            return insistence == Insistence.NONE ? asked : Math.min(asked, tolerance);
        }

        Goal goal() {
            return new Goal(tolerance, insistence, accuracy, zeta, maxBasis, checkMissed);
        }
    }

    /**
     * The step's output.
     *
     * @param indicators where the error is; no rows once the loop is over
     * @param summary one row
     * @param results the eigenvalues, or the norms of a source problem, with their bounds
     * @param warnings repairs, and in the last iteration all that the user should know of the result
     */
    public record Result(Table indicators, Table summary, Table results, List<String> warnings) {}

    private EstimateError() {}

    /** The columns of the indicators. */
    public static List<ColumnSpec> indicatorColumns(int dimension) {
        return IndicatorTable.specs(dimension);
    }

    /** The columns of the summary. */
    public static List<ColumnSpec> summaryColumns() {
        return ResultTables.SUMMARY;
    }

    /** The columns of the results. Refuses the columns of a table that no solve has made. */
    public static List<ColumnSpec> resultColumns(int dimension, List<ColumnSpec> coefficients) {
        return functions(dimension, coefficients).isSource() ? ResultTables.NORMS : ResultTables.EIGENVALUES;
    }

    private static FunctionColumns functions(int dimension, List<ColumnSpec> coefficients) {
        IndexRows.require(
                coefficients,
                dimension,
                TableKind.COEFFICIENTS,
                "Connect the coefficients of Solve Cluster or Solve Source for the same problem.");
        return FunctionColumns.solvedIn(coefficients);
    }

    /** Estimates. The result is true of the functions as they stand in the table, whoever made them. */
    public static Result run(Problem problem, Table coefficients, Options options, Work work) {
        FunctionColumns functions = functions(problem.dimension(), coefficients.specs());
        Equation equation = Equations.of(problem, functions);
        Dispersion dispersion = equation.hamiltonian().dispersion();
        List<String> warnings = new ArrayList<>();
        Basis basis = BasisTable.read(
                coefficients, problem.dimension(), dispersion.paired(), TableKind.COEFFICIENTS, warnings, work);
        work.monitor()
                .progress(Double.NaN, "Measuring the residual on " + basis.set().size() + " planewaves");
        if (equation instanceof EigenEquation eigen) {
            basis = orthonormal(basis, eigen, options.tolerance(), warnings, work);
        }
        Estimate estimate = Estimator.estimate(equation, basis, options.goal(), work);
        warnings.addAll(Warning.texts(estimate.warnings()));
        EdgeWarnings edges = new EdgeWarnings(problem, functions, options.acceptedError(), false);
        warnings.addAll(Warning.texts(edges.of(basis, estimate, work)));
        if (estimate.iteration() == KNIME_ITERATIONS - 1
                && estimate.indicators().isPresent()) {
            warnings.add("Not converged in " + KNIME_ITERATIONS
                    + " iterations, after which Recursive Loop End stops unless told otherwise."
                    + " Raise its maximum number of iterations, the share θ, or the radius of the first basis.");
        }
        return new Result(
                IndicatorTable.write(estimate.indicators(), dispersion),
                ResultTables.summary(List.of(estimate), problem, work),
                ResultTables.results(estimate, functions, problem),
                warnings);
    }

    private static Basis orthonormal(
            Basis basis, EigenEquation equation, double tolerance, List<String> warnings, Work work) {
        int top = equation.cluster().top();
        double[][] wanted = Arrays.copyOf(basis.vectors(), top);
        Matrix gram = new Blocks(basis.set().paired(), work).hermitian(wanted, wanted);
        double deviation = 0;
        for (int i = 0; i < top; i++) {
            for (int j = 0; j <= i; j++) {
                deviation = Math.max(deviation, Math.hypot(gram.re(i, j) - (i == j ? 1 : 0), gram.im(i, j)));
            }
        }
        if (deviation <= EXACT) {
            return basis;
        }
        Hamiltonian hamiltonian = equation.hamiltonian();
        double[][] repaired = new Blocks(basis.set().paired(), work).orthonormalised(basis.vectors(), new double[0][]);
        if (repaired.length < top) {
            throw new InputException("The coefficients table is empty, or its functions are zero or not independent."
                    + " Connect the coefficients of Solve Cluster, with all their rows.");
        } else if (deviation > ROUNDED) {
            warnings.add(
                    "The functions in the coefficients table are not orthonormal; perhaps rows were removed or changed."
                            + " The best eigenvectors among their combinations were used.");
        }
        return basis.with(BoundedRitzPairs.of(hamiltonian, hamiltonian.on(basis.set()), repaired, top, tolerance, work)
                .pairs()
                .vectors());
    }
}
