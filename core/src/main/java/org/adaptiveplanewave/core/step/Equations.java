package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.adapt.Basis;
import org.adaptiveplanewave.core.adapt.EigenEquation;
import org.adaptiveplanewave.core.adapt.Equation;
import org.adaptiveplanewave.core.adapt.SourceEquation;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Dispersion;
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

    private static FourierSeries series(Problem problem, String formula) {
        try {
            return new FourierSeries(problem.function(formula));
        } catch (InputException e) {
            throw new InputException("In a right-hand side: " + e.getMessage(), e);
        }
    }
}
