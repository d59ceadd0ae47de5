package org.adaptiveplanewave.core.step.placement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.adapt.Estimate;
import org.adaptiveplanewave.core.adapt.LoopResult;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.observable.Sectors;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.FunctionColumns;
import org.adaptiveplanewave.core.warning.Warning;

/** The warnings about a sum over states that depends on where the cell ends. */
public final class ThermalEdges {
    /** The edge matters to a sum over states once its Boltzmann factor passes this. */
    private static final double REACHED = 1e-5;

    /** The levels whose Boltzmann factor passes this are asked whether they have decayed at the edge of a box. */
    private static final double POPULATED = 1e-3;

    private ThermalEdges() {}

    /** Whether V goes on beyond the cell as it is repeated, so that no warning about an edge can arise. */
    public static boolean areSeamless(Problem problem) {
        return problem.typedFormula()
                .flatMap(text -> OperatorEdges.facesThatDoNotRepeat(new ContinuedFormula(text, problem), problem)
                        .findAny())
                .isEmpty();
    }

    /** The warning that a particle which V confines gets as far as the cell's edge at this kT, if it does. */
    private static Optional<String> reachedAt(double kT, double lowestLevel, Problem problem) {
        if (Arrays.stream(problem.blochVector()).anyMatch(k -> k != 0)) {
            return Optional.empty();
        }
        return problem.typedFormula()
                .map(text -> new ContinuedFormula(text, problem))
                .flatMap(formula -> OperatorEdges.facesThatDoNotRepeat(formula, problem)
                        .filter(face -> lowestLevel < face.confiningEnergy(formula)
                                && face.values(formula).anyMatch(v -> Math.exp((lowestLevel - v) / kT) > REACHED))
                        .findFirst())
                .map(face -> "At the highest temperature the particle reaches the edge of the box "
                        + Face.direction(problem.cell(), face.axis())
                        + ", so the results depend on the size of the box,"
                        + " which the error bars leave out. Choose a larger box (--box) if V rises further, or else lower"
                        + " temperatures (--temperatures). If the cell is meant to repeat, write the formula as a"
                        + " periodic one, as with mod().");
    }

    /** The loop's warnings about the edge of a box, for the levels that are populated. */
    public static List<String> warnings(Problem problem, Sectors.LowestLevels solved, double kT, Work work) {
        double lowest = solved.levels().get(0).value();
        if (areSeamless(problem)) {
            return Warning.texts(problem.potential().warnings(work));
        }
        Optional<String> reached = reachedAt(kT, lowest, problem);
        if (reached.isPresent()) {
            return List.of(reached.get());
        }
        int populated = (int) solved.levels().stream()
                .filter(level -> level.value() <= lowest - kT * Math.log(POPULATED))
                .count();
        LoopResult loop = solved.loops().get(0);
        Estimate last = loop.last();
        Findings all = last.findings();
        Findings few = new Findings(all.values().subList(0, populated), all.certainty(), all.obstacle(), List.of());
        Estimate estimate = new Estimate(
                last.iteration(),
                last.basisSize(),
                last.eta(),
                last.etas(),
                last.neglected(),
                few,
                Optional.empty(),
                last.status(),
                List.of());
        FunctionColumns columns = FunctionColumns.of(new Cluster(populated, 0));
        return Warning.texts(
                new EdgeWarnings(problem, columns, Double.POSITIVE_INFINITY, false).of(loop.basis(), estimate, work));
    }
}
