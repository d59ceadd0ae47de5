package org.adaptiveplanewave.core.potential.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.DiscArithmetic;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.formula.RoundingError;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.range.FinitenessCheck;
import org.adaptiveplanewave.core.potential.range.RangeBounder;
import org.adaptiveplanewave.core.potential.range.RemovableSingularity;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.special.GaussRule;
import org.adaptiveplanewave.core.special.Legendre;

/**
 * Approximates a function on [0, 1] by a piecewise polynomial, with a proven error on each panel.
 *
 * <p>First, interval arithmetic locates every <em>switch</em>: a point where abs, min, max, floor or a comparison
 * changes its branch. Between switches the function is analytic, and a panel is halved until Bernstein's bound proves
 * its fit: if f varies by at most M inside the ellipse with parameter rho around the panel, the interpolant at n nodes
 * is off by at most a constant times M rho^-n. {@link DiscArithmetic} gives M. A spike or a short wave makes M huge, so
 * neither can hide between the nodes.
 */
public final class PanelSubdivision {
    /** The error of a fit that counts as rounding, relative to the function's size. */
    static final double ROUNDING = 1e-15;

    /** The width, a few units in the last place, to which a switch is located. */
    private static final double NARROWEST = 0x1p-51;

    /**
     * A panel this narrow passes if the integral of its error is negligible. That ends the halving beside a singularity
     * such as that of sqrt(x) at 0, where no polynomial fits.
     */
    private static final double NARROW = 0x1p-20;

    private static final double NEGLIGIBLE_INTEGRAL = 1e-17;

    /**
     * Around a removable singularity neither arithmetic gives a bound. A panel there may pass without proof once it is
     * this narrow, if nothing else in it is sharp.
     */
    private static final double UNPROVEN_WIDTH = 0x1p-6;

    /**
     * The largest relative error of such a panel that may be put down to cancellation, as in (1 - cos x)/x^2 near 0.
     */
    private static final double CANCELLATION = 1e-5;

    /**
     * The radii of the complex discs that are tried, in half widths of the panel. A disc of radius s holds the ellipse
     * with rho = s + sqrt(s^2 - 1).
     */
    private static final double[] STRETCHES = {6, 12, 24, 3};

    /**
     * The constant in Bernstein's bound: 2 (1 + the nodes' Lebesgue constant), with room for the sum of the geometric
     * series.
     */
    private static final double INTERPOLATION = 20;

    private static final int MOST_PANELS = 1 << 16;

    /** The most panels times steps of the program. It keeps a long formula to seconds. */
    private static final int EFFORT = 4_000_000;

    private record Span(double from, double to) {
        double width() {
            return to - from;
        }
    }

    private final Program program;
    private final IntervalArithmetic intervals;
    private final DiscArithmetic discs;
    private final Work work;
    private final int budget;
    private final List<LegendrePanel> panels = new ArrayList<>();
    private double scale;
    private boolean proven = true;

    public PanelSubdivision(Program program, Work work) {
        this.program = program;
        this.work = work;
        intervals = new IntervalArithmetic(program);
        discs = new DiscArithmetic(program);
        budget = Math.max(256, Math.min(MOST_PANELS, EFFORT / program.length()));
        for (int i = 0; i < Legendre.ORDER; i++) {
            valueAt(RangeBounder.scattered(i)[0]);
        }
        refine(smoothSpans());
        panels.sort(Comparator.comparingDouble(LegendrePanel::from));
    }

    /** The panels, from left to right. */
    public List<LegendrePanel> panels() {
        return panels;
    }

    /** The largest |f| that was seen. All tolerances are relative to it. */
    double scale() {
        return scale;
    }

    /** Whether every panel's error is proven. */
    public boolean proven() {
        return proven;
    }

    private double valueAt(double t) {
        double value = FinitenessCheck.valueAt(program, t);
        scale = Math.max(scale, Math.abs(value));
        return value;
    }

    /** Bounds max f - min f on a span, and leaves {@link #intervals} on that span. */
    private double oscillation(Span span) {
        intervals.over(new double[] {span.from()}, new double[] {span.to()});
        return intervals.high() - intervals.low();
    }

    /**
     * The spans between switches. Where switches lie too densely to be told apart, it adds panels at once, with the
     * whole oscillation as their error.
     */
    private List<Span> smoothSpans() {
        List<Span> suspects = switching();
        List<Span> smooth = new ArrayList<>();
        double start = 0;
        int first = 0;
        while (first < suspects.size()) {
            int end = first + 1;
            while (end < suspects.size()
                    && suspects.get(end).from() == suspects.get(end - 1).to()) {
                end++;
            }
            Span run =
                    new Span(suspects.get(first).from(), suspects.get(end - 1).to());
            if (run.width() <= 64 * NARROWEST) {
                double cut = run.from() == 0 ? 0 : run.to() == 1 ? 1 : roundest(run);
                smooth.add(new Span(start, cut));
                start = cut;
            } else {
                smooth.add(new Span(start, run.from()));
                boolean negligible = oscillation(run) * run.width() <= ROUNDING * scale;
                (negligible ? List.of(run) : suspects.subList(first, end))
                        .forEach(span -> add(span, oscillation(span)));
                start = run.to();
            }
            first = end;
        }
        smooth.add(new Span(start, 1));
        smooth.removeIf(span -> span.width() <= 0);
        return smooth;
    }

    /** The narrow spans in which a switch cannot be ruled out, from left to right. */
    private List<Span> switching() {
        List<Span> suspects = List.of(new Span(0, 1));
        while (true) {
            List<Span> kept = new ArrayList<>();
            for (Span span : suspects) {
                work.checkCancelled();
                oscillation(span);
                if (intervals.maySwitch()) {
                    kept.add(span);
                }
            }
            if (kept.isEmpty() || kept.size() > budget / 4 || kept.get(0).width() <= NARROWEST) {
                return kept;
            }
            suspects = new ArrayList<>();
            for (Span span : kept) {
                double middle = (span.from() + span.to()) / 2;
                suspects.add(new Span(span.from(), middle));
                suspects.add(new Span(middle, span.to()));
            }
        }
    }

    /** The point inside with the fewest binary digits. Cutting there gives many panels of equal width. */
    private static double roundest(Span span) {
        double step = 0.5;
        while ((Math.floor(span.from() / step) + 1) * step >= span.to()) {
            step /= 2;
        }
        return (Math.floor(span.from() / step) + 1) * step;
    }

    private void refine(List<Span> spans) {
        List<Span> open = spans;
        while (!open.isEmpty()) {
            boolean last = panels.size() + open.size() > budget;
            List<Span> next = new ArrayList<>();
            for (Span span : open) {
                work.checkCancelled();
                double error = error(span);
                if (last || span.width() <= 4 * NARROWEST || isGood(span, error)) {
                    add(span, error);
                } else {
                    double cut = roundest(span);
                    next.add(new Span(span.from(), cut));
                    next.add(new Span(cut, span.to()));
                }
            }
            open = next;
        }
    }

    /** A bound on the error of the fit; infinite if neither arithmetic gives one. */
    private double error(Span span) {
        double centre = Math.abs(discs.centre(new double[] {span.from()}, new double[] {span.to()}));
        scale = centre <= Potential.LARGEST ? Math.max(scale, centre) : scale;
        double error = Double.POSITIVE_INFINITY;
        for (double stretch : STRETCHES) {
            double decay = Math.pow(stretch + Math.sqrt(stretch * stretch - 1), -Legendre.ORDER);
            error = Math.min(error, INTERPOLATION * decay * discs.variation(stretch, span.width() / 2));
            if (error <= ROUNDING / 4 * scale) {
                return error;
            }
        }
        double oscillation = oscillation(span);
        return oscillation < error ? oscillation : error;
    }

    private boolean isGood(Span span, double error) {
        if (error > Potential.LARGEST) {
            SearchBox box = new SearchBox(new double[] {span.from(), 0, 0}, new double[] {span.to(), 0, 0});
            return span.width() <= UNPROVEN_WIDTH && RemovableSingularity.isAlone(program, box) && looksGood(span);
        }
        return error <= ROUNDING / 4 * scale
                || span.width() <= NARROW && error * span.width() <= NEGLIGIBLE_INTEGRAL * scale;
    }

    /** Whether the fit has converged, or has reached the cancellation that grows towards a removable point. */
    private boolean looksGood(Span span) {
        double middle = (span.from() + span.to()) / 2;
        double error = apparentError(span.from(), span.to());
        return error * span.width() <= ROUNDING * scale
                || error <= CANCELLATION * scale
                        && 2 * error <= apparentError(span.from(), middle) + apparentError(middle, span.to());
    }

    private double apparentError(double from, double to) {
        return apparentError(Legendre.fit(this::valueAt, from, to));
    }

    /** An estimate of a fit's error, from its last two coefficients. It proves nothing. */
    private static double apparentError(double[] series) {
        return 4 * (Math.abs(series[Legendre.ORDER - 1]) + Math.abs(series[Legendre.ORDER - 2]));
    }

    private void add(Span span, double bound) {
        work.checkCancelled();
        double[] series = Legendre.fit(this::valueAt, span.from(), span.to());
        double error = bound;
        if (!(bound <= Potential.LARGEST)) {
            proven = false;
            error = isGood(span, bound) ? apparentError(series) : 2 * scale;
        }
        double jitter = error <= ROUNDING * scale ? apparentError(series) / 8 : 0;
        int length = series.length;
        double trimmed = 0;
        while (length > 0 && trimmed + Math.abs(series[length - 1]) <= ROUNDING / 16 * scale) {
            trimmed += Math.abs(series[--length]);
        }
        panels.add(new LegendrePanel(
                span.from(), span.to(), Arrays.copyOf(series, length), error + trimmed, rounding(span), jitter));
    }

    /** The Gauss rule is exact for the square of the polynomial through the nodes' errors. */
    private double rounding(Span span) {
        GaussRule gauss = GaussRule.of(Legendre.ORDER);
        double squares = 0;
        for (int i = 0; i < gauss.count(); i++) {
            double error =
                    Math.min(Potential.LARGEST, RoundingError.at(program, gauss.node(i, span.from(), span.to())));
            squares += gauss.weight(i) / 2 * error * error;
        }
        return Math.sqrt(squares);
    }
}
