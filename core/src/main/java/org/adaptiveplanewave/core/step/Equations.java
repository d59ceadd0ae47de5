package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.adapt.Basis;
import org.adaptiveplanewave.core.adapt.EigenEquation;
import org.adaptiveplanewave.core.adapt.Equation;
import org.adaptiveplanewave.core.adapt.LoopRecorder;
import org.adaptiveplanewave.core.adapt.LoopResult;
import org.adaptiveplanewave.core.adapt.SourceEquation;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.observable.LevelSearch;
import org.adaptiveplanewave.core.observable.LevelSolver;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.BasisTable;
import org.adaptiveplanewave.core.step.codec.FunctionColumns;
import org.adaptiveplanewave.core.step.codec.TableKind;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.core.warning.Warning;

/** From the user's problem to what the numerics solve. */
final class Equations {
    private Equations() {}

    static Dispersion dispersion(Problem problem) {
        return new Dispersion(problem.cell(), problem.kinetic(), problem.blochVector());
    }

    static Hamiltonian hamiltonian(Problem problem) {
        return new Hamiltonian(dispersion(problem), new FourierSeries(problem.potential()));
    }

    static Equation of(Problem problem, FunctionColumns functions) {
        return functions.isSource()
                ? source(problem, functions)
                : new EigenEquation(hamiltonian(problem), functions.cluster());
    }

    static SourceEquation source(Problem problem, FunctionColumns functions) {
        return new SourceEquation(
                hamiltonian(problem),
                functions.rightHandSides().stream()
                        .map(formula -> series(problem, formula))
                        .toList());
    }

    /** Solves on the basis in a table, and adds the warnings of reading and of solving. */
    static Equation.Solution solve(Equation equation, Table basis, List<String> warnings, Work work) {
        Dispersion dispersion = equation.hamiltonian().dispersion();
        Basis read = BasisTable.read(
                basis, dispersion.cell().dimension(), dispersion.paired(), TableKind.BASIS, warnings, work);
        work.monitor().progress(Double.NaN, "Solving on " + read.set().size() + " planewaves");
        Equation.Solution solution = equation.solve(read, work);
        warnings.addAll(Warning.texts(solution.warnings()));
        return solution;
    }

    /** Runs the whole loop for the lowest eigenvalues, as one of so many loops in a run. */
    private static LoopResult lowest(
            Hamiltonian hamiltonian, int count, AdaptiveSolve.Options options, int loops, Work work) {
        EigenEquation equation = new EigenEquation(hamiltonian, new Cluster(count, 0));
        Basis first = InitialBasis.basis(
                hamiltonian, options.initial(), options.estimate().maxBasis(), work);
        return LoopRecorder.run(AdaptiveSolve.loop(equation, options, loops), equation.padded(first), work);
    }

    /** Solves only as far as it takes to see the gaps, unless an accuracy is named. */
    static LevelSolver roughSolver(Work work) {
        return (hamiltonian, count, accuracy, loops) -> {
            double bar = Double.isFinite(accuracy) ? accuracy : EstimateError.Options.AUTOMATIC;
            return lowest(
                    hamiltonian, count, withGoal(AdaptiveSolve.Options.DEFAULT, bar, Insistence.NONE), loops, work);
        };
    }

    /** Many levels are solved only as accurately as a sum over states needs, unless the user has named a tolerance. */
    static LevelSolver thermalSolver(AdaptiveSolve.Options loop, Work work) {
        EstimateError.Options goal = loop.estimate();
        return (hamiltonian, count, accuracy, loops) -> {
            boolean automatic = goal.accuracy() == EstimateError.Options.AUTOMATIC;
            double bar = automatic && Double.isFinite(accuracy) ? accuracy : Math.min(accuracy, goal.accuracy());
            boolean cheap =
                    LevelSearch.isCheap(count, hamiltonian.dispersion().cell().dimension());
            Insistence insistence = goal.insistence() == Insistence.REQUIRED || goal.insistence() == Insistence.NONE
                    ? goal.insistence()
                    : cheap ? Insistence.IF_CHEAP : Insistence.NONE;
            return lowest(hamiltonian, count, withGoal(loop, bar, insistence), loops, cheap ? work.quiet() : work);
        };
    }

    /** The same options with another accuracy and insistence. */
    static AdaptiveSolve.Options withGoal(AdaptiveSolve.Options loop, double accuracy, Insistence insistence) {
        EstimateError.Options goal = loop.estimate();
        return new AdaptiveSolve.Options(
                loop.initial(),
                new EstimateError.Options(
                        goal.tolerance(), goal.zeta(), goal.maxBasis(), goal.checkMissed(), accuracy, insistence),
                loop.mark());
    }

    private static FourierSeries series(Problem problem, String formula) {
        try {
            return new FourierSeries(problem.function(formula));
        } catch (InputException e) {
            throw new InputException("In a right-hand side: " + e.getMessage(), e);
        }
    }
}
