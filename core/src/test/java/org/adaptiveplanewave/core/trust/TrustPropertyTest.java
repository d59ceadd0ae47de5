package org.adaptiveplanewave.core.trust;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.trust.Model.Factor;
import org.adaptiveplanewave.core.trust.Model.Part;
import org.adaptiveplanewave.core.trust.Model.Profile;
import org.adaptiveplanewave.core.trust.RandomProblems.Drawn;
import org.adaptiveplanewave.core.trust.RandomProblems.Kind;
import org.junit.jupiter.api.Test;

/**
 * No wrong "converged" and no violated bound, on random problems against dense solves. The system
 * properties "trust.cases" and "trust.first" choose how many seeds are run, and from which.
 */
class TrustPropertyTest {
    private static final int CASES = Integer.getInteger("trust.cases", 32);
    private static final int FIRST = Integer.getInteger("trust.first", 0);
    private static final Work WORK = Work.silent().serial();

    /** Whether to run the paper's plain algorithm too, to show that the problems do mislead it. */
    private static final boolean CONTRAST = Boolean.getBoolean("trust.contrast");

    @Test
    void neverConvergesWronglyOrViolatesABound() {
        List<String> failures = new ArrayList<>();
        int starved = 0;
        int unconverged = 0;
        int vague = 0;
        int misled = 0;
        for (int seed = FIRST; seed < FIRST + CASES; seed++) {
            Drawn drawn = new RandomProblems(seed).draw(Kind.values()[seed % Kind.values().length]);
            Run run = drawn.run();
            String name = "seed " + seed + " " + drawn.kind() + ": ";
            vague += drawn.reference().excess() > run.options().estimate().tolerance() ? 1 : 0;
            List<String> faults;
            try {
                AdaptiveSolve.Result result = run.solve(WORK);
                faults = run.faults(result, drawn.reference());
                if (!result.converged() && drawn.starved()) {
                    starved++;
                } else if (!result.converged()) {
                    unconverged++;
                    System.out.println("unconverged " + name + result.stopReason() + "\n  " + run.command());
                }
            } catch (RuntimeException e) {
                faults = List.of(e + " at " + e.getStackTrace()[0]);
            }
            if (!faults.isEmpty()) {
                failures.add(name + faults.get(0) + "\n  " + run.command());
                System.out.println("failed " + failures.get(failures.size() - 1));
            }
            misled += CONTRAST && misleads(run, drawn.reference()) ? 1 : 0;
        }
        System.out.printf(
                "trust: %d cases, %d failed, %d stopped by a small basis limit, %d otherwise unconverged, %d with a reference coarser than the tolerance%s%n",
                CASES,
                failures.size(),
                starved,
                unconverged,
                vague,
                CONTRAST ? ", " + misled + " wrong without the check" : "");
        assertEquals(List.of(), failures);
        assertTrue(unconverged <= CASES / 100, unconverged + " did not converge");
    }

    private static boolean misleads(Run run, Model.Reference reference) {
        EstimateError.Options goal = run.options().estimate();
        EstimateError.Options plain = new EstimateError.Options(goal.tolerance(), goal.zeta(), goal.maxBasis(), false);
        Run unguarded = new Run(
                run.formula(),
                run.cell(),
                run.k(),
                run.kinetic(),
                run.cluster(),
                new AdaptiveSolve.Options(
                        run.options().initial(), plain, run.options().mark()));
        AdaptiveSolve.Result result = unguarded.solve(WORK);
        double[] values = result.results().column(Columns.EIGENVALUE).numbers();
        return result.converged()
                && IntStream.range(0, values.length)
                        .anyMatch(i -> values[i]
                                > reference.values()[run.cluster().skip() + i]
                                        + goal.tolerance()
                                        + reference.rounding());
    }

    private static Model line(double k, Part... parts) {
        return new Model(1, new double[][] {{2 * Math.PI, 0}, {0, 1}}, 1, new double[] {k, 0}, List.of(parts));
    }

    @Test
    void theReferenceGivesKnownValues() {
        Model mathieu = line(0.3, new Part(10, new Factor(Profile.COSINE, 2, 0, 0.7)));
        assertArrayEquals(
                new double[] {-5.7979997790386255, -5.792142284394793, 1.9044765902811451},
                mathieu.solve(3, 40).values(),
                1e-11);
        Model honeycomb = new Model(
                2,
                new double[][] {{1, 0}, {0.5, Math.sqrt(3) / 2}},
                1,
                new double[] {2.0 / 3, 1.0 / 3},
                List.of(
                        new Part(20, new Factor(Profile.COSINE, 1, 0, 1)),
                        new Part(20, new Factor(Profile.COSINE, 0, 1, 2)),
                        new Part(20, new Factor(Profile.COSINE, 1, 1, 3))));
        assertArrayEquals(
                new double[] {4.6134317175, 4.6134317175}, honeycomb.solve(2, 9).values(), 1e-9);
    }

    @Test
    void theVerdictCatchesAMissedWell() {
        Model model = line(
                0,
                new Part(-150, new Factor(Profile.well(2), 1, 0, 0)),
                new Part(-305, new Factor(Profile.well(300), 1, 0, 3.2)));
        Model.Reference reference = model.solve(1, 140);
        assertEquals(-149.28846090793309, reference.values()[0], 1e-9);
        Run run = new Run(
                model.formula(),
                "2*pi",
                "0",
                1,
                new SolveCluster.Options(1, 0),
                new AdaptiveSolve.Options(
                        new InitialBasis.Options(InitialBasis.Start.BALL, 4),
                        new EstimateError.Options(1e-4, 0.1, 10_000, true),
                        Mark.Options.DEFAULT));

        assertEquals(List.of(), run.faults(run.solve(WORK), reference));
        Run wideWellOnly = Run.of("-150*exp(2*(cos(x)-1))", "2*pi", "0", 1, 1e-4, 10_000);
        assertFalse(run.faults(wideWellOnly.solve(WORK), reference).isEmpty());
    }
}
