package org.adaptiveplanewave.core.trust;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.junit.jupiter.api.Test;

/**
 * No wrong "converged" and no violated bound, on random problems against dense solves and exact ground states. The system
 * properties "trust.cases" and "trust.first" choose how many seeds are run, and from which.
 */
class TrustPropertyTest {
    private static final int CASES = Integer.getInteger("trust.cases", 34);
    private static final int FIRST = Integer.getInteger("trust.first", 0);
    private static final Work WORK = Work.silent().serial();

    /** Whether to run the paper's plain algorithm too, to show that the problems do mislead it. */
    private static final boolean CONTRAST = Boolean.getBoolean("trust.contrast");

    /** The kinds of problem, which the seeds take in turn. */
    private static final List<Enum<?>> KINDS = Stream.<Enum<?>>concat(
                    Arrays.stream(RandomProblems.Kind.values()), Arrays.stream(RandomFormulaProblems.Kind.values()))
            .toList();

    /** How one case ended. With {@code vague}, its reference is less accurate than what was asked for. */
    private record Verdict(
            Enum<?> kind,
            List<String> faults,
            boolean starved,
            boolean unconverged,
            boolean guaranteed,
            boolean vague,
            boolean misled,
            double[] overstatements) {}

    @Test
    void neverConvergesWronglyOrViolatesABound() {
        Verdict[] verdicts = new Verdict[CASES];
        Work.silent().forEach(CASES, i -> verdicts[i] = verdict(FIRST + i));
        List<Verdict> all = List.of(verdicts);
        KINDS.forEach(kind -> report(
                kind.name(), all.stream().filter(v -> v.kind().equals(kind)).toList()));
        report("all", all);
        assertEquals(List.of(), all.stream().flatMap(v -> v.faults().stream()).toList());
        assertTrue(
                count(all, Verdict::unconverged) <= CASES / 100,
                count(all, Verdict::unconverged) + " did not converge");
        assertEquals(
                0,
                count(all, v -> !v.guaranteed() && !v.starved() && !v.unconverged()),
                "converged without a guarantee");
    }

    private static Verdict verdict(int seed) {
        Enum<?> kind = KINDS.get(seed % KINDS.size());
        Drawn drawn = kind instanceof RandomProblems.Kind ofSolver
                ? new RandomProblems(seed).draw(ofSolver)
                : new RandomFormulaProblems(seed).draw((RandomFormulaProblems.Kind) kind);
        Run run = drawn.run();
        UnaryOperator<String> described = text -> "seed " + seed + " " + kind + ": " + text + "\n  " + run.command();
        Verdict verdict;
        try {
            AdaptiveSolve.Result result = run.solve(WORK);
            verdict = new Verdict(
                    kind,
                    run.faults(result, drawn.reference()).stream()
                            .limit(1)
                            .map(described)
                            .toList(),
                    !result.converged() && drawn.starved(),
                    !result.converged() && !drawn.starved(),
                    result.results().column(Columns.BOUNDS).text(0).equals("guaranteed"),
                    drawn.reference().excess() > run.allowed(),
                    CONTRAST && kind instanceof RandomProblems.Kind && misleads(run, drawn.reference()),
                    result.converged() ? run.overstatements(result, drawn.reference()) : new double[0]);
            if (verdict.unconverged()) {
                System.out.println("unconverged " + described.apply(result.stopReason()));
            }
        } catch (RuntimeException e) {
            List<String> faults = List.of(described.apply(e + " at " + e.getStackTrace()[0]));
            verdict = new Verdict(kind, faults, false, false, false, false, false, new double[0]);
        }
        verdict.faults().forEach(fault -> System.out.println("failed " + fault));
        return verdict;
    }

    private static long count(List<Verdict> verdicts, Predicate<Verdict> condition) {
        return verdicts.stream().filter(condition).count();
    }

    private static void report(String name, List<Verdict> verdicts) {
        double[] ratios = verdicts.stream()
                .flatMapToDouble(v -> Arrays.stream(v.overstatements()))
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "trust %s: %d cases, %d failed, %.1f %% guaranteed, median bar over true error %.1f of %d, %d stopped by a small basis limit, %d otherwise unconverged, %d with a coarse reference%s%n",
                name,
                verdicts.size(),
                count(verdicts, v -> !v.faults().isEmpty()),
                100.0 * count(verdicts, Verdict::guaranteed) / verdicts.size(),
                ratios.length == 0 ? Double.NaN : ratios[ratios.length / 2],
                ratios.length,
                count(verdicts, Verdict::starved),
                count(verdicts, Verdict::unconverged),
                count(verdicts, Verdict::vague),
                CONTRAST ? ", " + count(verdicts, Verdict::misled) + " wrong without the check" : "");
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
    void theClippedReferenceGivesAKnownValue() {
        assertEquals(-89.929151, new ClippedCosines(50, 0.03).solve(24).values()[0], 1e-5);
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
