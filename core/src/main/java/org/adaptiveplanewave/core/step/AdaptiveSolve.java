package org.adaptiveplanewave.core.step;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.adaptiveplanewave.core.adapt.Basis;
import org.adaptiveplanewave.core.adapt.EigenEquation;
import org.adaptiveplanewave.core.adapt.Equation;
import org.adaptiveplanewave.core.adapt.Estimate;
import org.adaptiveplanewave.core.adapt.KPointSweep;
import org.adaptiveplanewave.core.adapt.Loop;
import org.adaptiveplanewave.core.adapt.LoopRecorder;
import org.adaptiveplanewave.core.adapt.LoopResult;
import org.adaptiveplanewave.core.adapt.SourceEquation;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.BasisTable;
import org.adaptiveplanewave.core.step.codec.FunctionColumns;
import org.adaptiveplanewave.core.step.codec.ResultTables;
import org.adaptiveplanewave.core.step.placement.EdgeWarnings;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.core.warning.Warning;

/** The whole loop in one call, with the same results as the single steps. */
public final class AdaptiveSolve {
    /**
     * The options of the steps around the solve.
     *
     * @param initial the first basis
     * @param estimate when to stop
     * @param mark how to choose new indices
     */
    public record Options(InitialBasis.Options initial, EstimateError.Options estimate, Mark.Options mark) {
        /** The defaults of each step. */
        public static final Options DEFAULT =
                new Options(InitialBasis.Options.DEFAULT, EstimateError.Options.DEFAULT, Mark.Options.DEFAULT);
    }

    /**
     * A finished run.
     *
     * @param results as Estimate Error gives them in the last iteration
     * @param coefficients the last basis and its functions
     * @param history the summary of each iteration
     * @param converged whether the tolerance is met and the check has passed
     * @param stopReason "converged", or the cause and the remedy
     * @param eta the last estimate
     * @param basisSize G and -G both count
     * @param warnings for the user
     */
    public record Result(
            Table results,
            Table coefficients,
            Table history,
            boolean converged,
            String stopReason,
            double eta,
            int basisSize,
            List<String> warnings) {}

    private AdaptiveSolve() {}

    /** The columns of an eigenvalue problem's results. */
    public static List<ColumnSpec> eigenvalueColumns() {
        return ResultTables.EIGENVALUES;
    }

    /** The columns of a source problem's results. */
    public static List<ColumnSpec> normColumns() {
        return ResultTables.NORMS;
    }

    /** Solves for a cluster of eigenvalues. */
    public static Result eigenvalues(Problem problem, SolveCluster.Options cluster, Options options, Work work) {
        FunctionColumns functions = cluster.functions();
        Equation equation = Equations.of(problem, functions);
        LoopResult outcome = LoopRecorder.run(loop(equation, options, 1), first(equation, options, work), work);
        return result(
                edges(problem, functions, options, false).addTo(outcome, work),
                BasisTable.write(outcome.basis(), problem.dimension(), functions, work),
                functions,
                problem,
                work);
    }

    /** Solves H u = f. */
    public static Result source(Problem problem, SolveSource.Options source, Options options, Work work) {
        FunctionColumns functions = FunctionColumns.ofSources(source.rightHandSides());
        SourceEquation equation = Equations.source(problem, functions);
        LoopResult outcome = LoopRecorder.run(loop(equation, options, 1), first(equation, options, work), work);
        return result(
                edges(problem, functions, options, false).addTo(outcome, work),
                SolveSource.coefficients(outcome.basis(), equation, functions, work),
                functions,
                problem,
                work);
    }

    /** Solves for a cluster at each Bloch vector. The results' coefficient tables have no rows. */
    public static List<Result> sweep(
            Problem problem, List<double[]> blochVectors, SolveCluster.Options cluster, Options options, Work work) {
        return sweep(problem, blochVectors, cluster, options, (result, outcome) -> result, work);
    }

    /** The same, keeping what the caller makes of each point's result and of the loop's own outcome. */
    static <T> List<T> sweep(
            Problem problem,
            List<double[]> blochVectors,
            SolveCluster.Options cluster,
            Options options,
            BiFunction<Result, LoopResult, T> keep,
            Work work) {
        FunctionColumns functions = cluster.functions();
        Hamiltonian shared = Equations.hamiltonian(problem);
        List<Loop> loops = blochVectors.stream()
                .map(k -> new Hamiltonian(Equations.dispersion(problem.at(k)), shared.potential()))
                .map(hamiltonian ->
                        loop(new EigenEquation(hamiltonian, functions.cluster()), options, blochVectors.size()))
                .toList();
        Table none = Table.ofRows(SolveCluster.coefficientColumns(problem.dimension(), cluster), List.of());
        return KPointSweep.run(
                loops,
                loop -> first(loop.equation(), options, work),
                solved -> {
                    LoopResult outcome =
                            edges(problem, functions, options, true).addTo(solved, work);
                    return keep.apply(result(outcome, none, functions, problem, work), outcome);
                },
                work);
    }

    /** The loop for an equation that is one of this many in a run. */
    static Loop loop(Equation equation, Options options, int loops) {
        Optional<Dispersion> dispersion = Optional.of(equation.hamiltonian().dispersion());
        return new Loop(
                equation,
                options.estimate().goal().forRun(options.mark().theta(), loops),
                indicators -> options.mark().mark(indicators, dispersion));
    }

    private static EdgeWarnings edges(Problem problem, FunctionColumns functions, Options options, boolean sweep) {
        return new EdgeWarnings(problem, functions, options.estimate().acceptedError(), sweep);
    }

    private static Basis first(Equation equation, Options options, Work work) {
        int maxBasis = options.estimate().maxBasis();
        Basis basis = InitialBasis.basis(equation.hamiltonian(), options.initial(), maxBasis, work);
        Basis padded = equation instanceof EigenEquation eigen ? eigen.padded(basis) : basis;
        if (padded.set().size() > maxBasis) {
            throw new InputException("The first basis has " + padded.set().size()
                    + " planewaves, more than the largest basis (--max-basis) of " + maxBasis
                    + ". Raise that, or choose fewer eigenvalues (--count) or a smaller radius (--m0).");
        }
        // Only a ball that the user chose deserves the warning that comes with padding it.
        return options.initial().start() == InitialBasis.Start.AUTOMATIC ? padded : basis;
    }

    private static Result result(
            LoopResult outcome, Table coefficients, FunctionColumns functions, Problem problem, Work work) {
        Estimate last = outcome.last();
        return new Result(
                ResultTables.results(last, functions, problem),
                coefficients,
                ResultTables.summary(outcome.history(), problem, work),
                last.converged(),
                last.status().text(),
                last.eta(),
                last.basisSize(),
                Warning.texts(outcome.warnings()));
    }
}
