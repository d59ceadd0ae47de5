package org.adaptiveplanewave.core.step;

import org.adaptiveplanewave.core.adapt.EigenEquation;
import org.adaptiveplanewave.core.adapt.Equation;
import org.adaptiveplanewave.core.adapt.SourceEquation;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.Series;
import org.adaptiveplanewave.core.problem.Problem;

/** From the user's problem to what the numerics solve. */
final class Equations {
    private Equations() {}

    static Dispersion dispersion(Problem problem) {
        return new Dispersion(problem.cell(), problem.kinetic(), problem.blochVector());
    }

    static Hamiltonian hamiltonian(Problem problem) {
        return new Hamiltonian(dispersion(problem), new Series(problem.potential()));
    }

    static Equation of(Problem problem, Functions functions) {
        return functions.isSource()
                ? source(problem, functions)
                : new EigenEquation(hamiltonian(problem), functions.cluster());
    }

    static SourceEquation source(Problem problem, Functions functions) {
        return new SourceEquation(
                hamiltonian(problem),
                functions.rightHandSides().stream()
                        .map(formula -> series(problem, formula))
                        .toList());
    }

    private static Series series(Problem problem, String formula) {
        try {
            return new Series(problem.function(formula));
        } catch (InputException e) {
            throw new InputException("In a right-hand side: " + e.getMessage(), e);
        }
    }
}
