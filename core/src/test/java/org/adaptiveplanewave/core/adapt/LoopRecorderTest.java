package org.adaptiveplanewave.core.adapt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.warning.Warning;
import org.junit.jupiter.api.Test;

class LoopRecorderTest {
    private static final Work WORK = Work.silent();
    private static final Cell CELL = Cell.standard(1);
    private static final Hamiltonian MATHIEU = new Hamiltonian(
            new Dispersion(CELL, 1, new double[1]),
            new FourierSeries(Potentials.ofFormula("10*cos(2*x)", Map.of(), CELL)));

    /** Mathieu's characteristic value a0 at q = 5. */
    private static final double LOWEST = -5.800046020851508;

    private static LoopResult run(Function<Indicators, Marked> marking) {
        Loop loop = new Loop(new EigenEquation(MATHIEU, new Cluster(2, 0)), new Goal(1e-9, 0.2, 1000, true), marking);
        return LoopRecorder.run(loop, Basis.first(MATHIEU.dispersion().lowest(9)), WORK);
    }

    @Test
    void aRefusedIterationLeavesTheOneBeforeItAsTheResult() {
        AtomicInteger markings = new AtomicInteger();
        LoopResult result = run(indicators -> {
            if (markings.incrementAndGet() == 2) {
                throw new LimitException("Too large.");
            }
            return Marking.dorfler(indicators, 0.998, true);
        });
        assertEquals(
                List.of(0, 1),
                result.history().stream().map(Estimate::iteration).toList());
        assertEquals(result.basis().set().size(), result.last().basisSize());
        assertEquals(
                List.of(new Warning(Warning.Kind.ITERATION_REFUSED, "Not converged; basis limit: Too large.")),
                result.warnings());
        Findings.Value lowest = result.last().findings().values().get(0);
        assertTrue(lowest.lower() <= LOWEST && LOWEST <= lowest.upper(), lowest.toString());
    }

    @Test
    void onlyTheLastIterationOfAConvergedRunSaysSo() {
        LoopResult result = run(indicators -> Marking.dorfler(indicators, 0.998, true));
        assertEquals(
                List.of(result.last()),
                result.history().stream().filter(Estimate::converged).toList());
        assertEquals(List.of(), result.warnings());
    }
}
