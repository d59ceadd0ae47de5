package org.adaptiveplanewave.core.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.potential.assembly.ClosedForms;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.SolveSource;
import org.adaptiveplanewave.core.trust.Model.Factor;
import org.adaptiveplanewave.core.trust.Model.Part;
import org.adaptiveplanewave.core.trust.Model.Profile;
import org.adaptiveplanewave.core.trust.Model.Reference;
import org.junit.jupiter.api.Test;

/** Jumps, kinks, spikes and short waves from the formula to the eigenvalues. */
class RoughPotentialsTest {
    private static final int ROOM = 200_000;

    private static AdaptiveSolve.Result solves(Run run, Reference reference) {
        AdaptiveSolve.Result result = run.solve(Work.silent());
        assertEquals(List.of(), run.faults(result, reference), run.command());
        assertTrue(result.converged(), result.stopReason() + "\n" + run.command());
        return result;
    }

    /** The top row of the transfer matrix across a stretch on which the energy above V is constant. */
    private static double[] stretch(double energy, double length) {
        double root = Math.sqrt(Math.abs(energy));
        return energy > 0
                ? new double[] {Math.cos(root * length), Math.sin(root * length) / root}
                : new double[] {Math.cosh(root * length), Math.sinh(root * length) / root};
    }

    private static double halfTrace(double energy, double height, double width, double period) {
        double[] a = stretch(energy - height, width);
        double[] b = stretch(energy, period - width);
        return a[0] * b[0] - (2 * energy - height) / 2 * a[1] * b[1];
    }

    /** Kronig and Penney's levels: where half the trace equals cos(2 pi k). */
    private static Reference kronigPenney(double height, double width, double period, double k, int count) {
        double[] values = new double[count];
        double step = 1e-3;
        double target = Math.cos(2 * Math.PI * k);
        int found = 0;
        for (double from = Math.max(-100, Math.min(0, height)) + step / Math.PI; found < count; from += step) {
            double low = from;
            double high = from + step;
            boolean above = halfTrace(low, height, width, period) > target;
            if (above != halfTrace(high, height, width, period) > target) {
                for (int i = 0; i < 60; i++) {
                    values[found] = (low + high) / 2;
                    if (above == halfTrace(values[found], height, width, period) > target) {
                        low = values[found];
                    } else {
                        high = values[found];
                    }
                }
                found++;
            }
        }
        return new Reference(values, 0, 1e-12);
    }

    private static Reference sums(Reference a, Reference b) {
        double[] all = Arrays.stream(a.values())
                .flatMap(u -> Arrays.stream(b.values()).map(v -> u + v))
                .sorted()
                .toArray();
        return new Reference(all, a.excess() + b.excess(), a.rounding() + b.rounding());
    }

    private static Model line(Part... parts) {
        return new Model(1, new double[][] {{2 * Math.PI, 0}, {0, 1}}, 1, new double[2], List.of(parts));
    }

    @Test
    void kronigPenneyMatchesItsTransferMatrix() {
        AdaptiveSolve.Result result =
                solves(Run.of("if(x<1,10,0)", "3", "0", 3, 1e-5, ROOM), kronigPenney(10, 1, 3, 0, 3));
        assertTrue(
                result.warnings().toString().contains("jumps by 10 near x = 1."),
                result.warnings().toString());
        assertEquals("guaranteed", result.results().column(Columns.BOUNDS).text(0));
        solves(Run.of("-25*(0.7<x<1.9)", "5", "0.3", 4, 1e-4, ROOM), kronigPenney(-25, 1.2, 5, 0.3, 4));
    }

    @Test
    void aWellBetweenTheSamplesIsFound() {
        solves(
                Run.of("if(abs(x-2.1)<5e-4,-3000,0)", "2*pi", "0.25", 2, 1e-3, ROOM),
                kronigPenney(-3000, 1e-3, 2 * Math.PI, 0.25, 2));
    }

    @Test
    void stripesAndKinksAddUpAcrossDimensions() {
        solves(
                Run.of("10*(x<1)+4*(y>2)", "3,0;0,3", "0.2,0.1", 3, 1e-2, ROOM),
                sums(kronigPenney(10, 1, 3, 0.2, 3), kronigPenney(4, 1, 3, 0.1, 3)));
        Reference kink = line(new Part(3, new Factor(Profile.KINK, 2, 0, 0))).solve(4, 140);
        String cube = "2*pi,0,0;0,2*pi,0;0,0,2*pi";
        solves(
                Run.of("3*(abs(sin(x))+abs(sin(y))+abs(cos(z)))", cube, "0,0,0", 4, 1e-2, ROOM),
                sums(sums(kink, kink), kink));
    }

    /**
     * A deep disc binds as it would alone. Its level solves k J1(k)/J0(k) = q K1(q)/K0(q) with k^2 + q^2 =
     * 30; its neighbours, 4.3 apart, move that by less than 1e-8.
     */
    @Test
    void aDiscBindsAtItsBesselRoot() {
        double low = 1;
        double high = 2.4;
        for (int i = 0; i < 50; i++) {
            double k = (low + high) / 2;
            double q = Math.sqrt(30 - k * k);
            double[] j = new double[2];
            double[] decaying = new double[2];
            for (int n = 0; n < 100; n++) {
                double t = Math.PI * (n + 0.5) / 100;
                for (int order = 0; order < 2; order++) {
                    j[order] += Math.cos(order * t - k * Math.sin(t));
                    decaying[order] += Math.exp(-q * Math.cosh(t)) * Math.cosh(order * t);
                }
            }
            if (k * j[1] / j[0] < q * decaying[1] / decaying[0]) {
                low = k;
            } else {
                high = k;
            }
        }
        solves(
                Run.of("if(hypot(x-3,y-3)<1,-30,0)", "2*pi,0;0,2*pi", "0,0", 1, 0.1, ROOM),
                new Reference(new double[] {low * low - 30}, 0, 1e-8));
    }

    @Test
    void aShortWaveInsideAFunctionIsFound() {
        Model model = line(
                new Part(1, new Factor(Profile.COSINE, 2, 0, 0)), new Part(900, new Factor(Profile.well(1), 64, 0, 0)));
        solves(Run.of("cos(2x)+900*exp(cos(64x)+0*tanh(x)-1)", "2*pi", "0", 3, 1e-6, ROOM), model.solve(3, 500));
    }

    /** With V = 2, coefficient n of the solution is that of the right-hand side over n^2 + 2. */
    @Test
    void roughRightHandSidesGiveEnclosedNorms() {
        Run run = Run.of("2", "2*pi", "0", 1, 1e-5, ROOM);
        Map<String, IntToDoubleFunction> sources = Map.of(
                "abs(x-2)<0.5", n -> ClosedForms.box(0.5, n),
                "10*(abs(x-2)<5e-4)", n -> 10 * ClosedForms.box(5e-4, n),
                "900*cos(256x)", n -> n == 256 ? 450 : 0,
                "exp(1e5*(cos(x-1)-1))", n -> ClosedForms.well(1e5, n));
        sources.forEach((formula, coefficient) -> {
            double squares = IntStream.range(0, 100_000)
                    .mapToDouble(n ->
                            (n == 0 ? 1 : 2) * Math.pow(coefficient.applyAsDouble(n) / (2 + (double) n * n), 2))
                    .sum();
            double norm = Math.sqrt(2 * Math.PI * squares);
            AdaptiveSolve.Result result = AdaptiveSolve.source(
                    run.problem(Work.silent()),
                    new SolveSource.Options(List.of(formula)),
                    run.options(),
                    Work.silent());
            assertTrue(result.converged(), formula + ": " + result.stopReason());
            assertEquals(norm, result.results().column(Columns.NORM).number(0), 1e-5, formula);
            assertTrue(result.results().column(Columns.LOWER_BOUND).number(0) <= norm + 1e-13, formula);
            assertTrue(result.results().column(Columns.UPPER_BOUND).number(0) >= norm - 1e-13, formula);
        });
    }

    @Test
    void whatCannotBeResolvedIsReported() {
        Run run = Run.of("if(x<1,10,0)", "3", "0", 1, 1e-10, 2_000);
        AdaptiveSolve.Result result = run.solve(Work.silent());
        assertFalse(result.converged());
        assertEquals(List.of(), run.faults(result, kronigPenney(10, 1, 3, 0, 1)));
    }
}
