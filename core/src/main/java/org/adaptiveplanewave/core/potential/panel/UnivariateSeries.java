package org.adaptiveplanewave.core.potential.panel;

import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.potential.RoundoffFilter;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.special.Legendre;
import org.adaptiveplanewave.core.special.Turns;

/**
 * The Fourier series of a function of one variable, taken on [0, 1) and repeated. Its coefficients are those of a
 * piecewise polynomial fit, and so are right to rounding even at kinks and jumps. Only the tail is left, and for that
 * it takes the smaller of two proven bounds: Parseval's identity, and integration by parts.
 *
 * <p>Panels whose fit did not reach rounding are called <em>rough</em>. Their errors are reported apart.
 */
public final class UnivariateSeries {
    /**
     * The coefficients from frequency 0 up to some highest one.
     *
     * @param noise bounds the maximum norm of the dropped coefficients and of the fit's rounding
     * @param tail bounds the root mean square of the higher frequencies; zero if they are all at the level of rounding
     */
    public record PartialSum(double[] re, double[] im, double noise, double tail) {
        public int highest() {
            return re.length - 1;
        }

        /** Bounds the values of their sum. */
        public double size() {
            double sum = 0;
            for (int n = 0; n < re.length; n++) {
                sum += (n == 0 ? 1 : 2) * Math.sqrt(re[n] * re[n] + im[n] * im[n]);
            }
            return sum;
        }
    }

    /** Coefficients below this share of the function's size are rounding. */
    private static final double ROUNDOFF = 1.5e-16;

    /** An integral of the error below this share of the size is as if a kink were moved by rounding. */
    private static final double NEGLIGIBLE = 2e-14;

    /** Rounding beyond this share of the size comes from terms that cancel, and makes a panel rough. */
    private static final double CANCELLED = 1e-10;

    /** Panels times coefficients that one expansion may take: a few seconds. */
    private static final double EFFORT = 2e8;

    /** The share of that effort that is not worth splitting into levels. */
    private static final double CHEAP_SHARE = 0.02;

    private static final int LONGEST = 1 << 20;

    private final PanelTransform transform;
    private final double scale;
    private final boolean proven;
    private final ValueRange range;

    /**
     * For each order of derivative, the sum of the sizes of its jumps between panels, the one from 1 back to 0
     * included.
     */
    private final double[] jumps = new double[Legendre.ORDER];

    /** For each order of derivative, the sum of the squares of those jumps. */
    private final double[] squaredJumps = new double[Legendre.ORDER];

    /** The width of the narrowest panel. */
    private final double narrowest;

    /** For each order of derivative, its root mean square. Order 0 is the function less its mean. */
    private final double[] norms = new double[Legendre.ORDER + 1];

    /** The size up to which a coefficient is dropped as rounding. */
    private final double roundoff;

    /** The size up to which a bound on the tail cannot be told from rounding. */
    private final double floor;

    private final double noise;
    private final double roughIntegral;
    private final double roughRms;

    public UnivariateSeries(Program program, Work work) {
        PanelSubdivision subdivision = new PanelSubdivision(program, work);
        List<LegendrePanel> panels = subdivision.panels();
        transform = new PanelTransform(panels);
        scale = subdivision.scale();
        proven = subdivision.proven();
        narrowest = panels.stream().mapToDouble(LegendrePanel::width).min().orElseThrow();
        range = panels.stream()
                .map(LegendrePanel::range)
                .reduce(ValueRange::join)
                .orElseThrow();
        double smooth = 0;
        double integral = 0;
        double squares = 0;
        double jitter = 0;
        double coefficientJitter = 0;
        double rounding = 0;
        for (LegendrePanel panel : panels) {
            if (panel.error() <= 4 * PanelSubdivision.ROUNDING * scale) {
                smooth = Math.max(smooth, panel.error());
            } else {
                integral += panel.error() * panel.width();
                squares += panel.error() * panel.error() * panel.width();
            }
            if (panel.rounding() <= CANCELLED * scale) {
                rounding += panel.rounding() * panel.rounding() * panel.width();
            } else {
                integral += panel.rounding() * panel.width();
                squares += panel.rounding() * (panel.rounding() + 2 * panel.error()) * panel.width();
            }
            jitter += panel.jitter() * panel.jitter() * panel.width();
            coefficientJitter += Math.pow(panel.jitter() * panel.width(), 2) / Legendre.ORDER;
        }
        roughIntegral = integral > NEGLIGIBLE * scale ? integral : 0;
        roughRms = Math.sqrt(squares);
        noise = smooth + Math.sqrt(rounding) + integral - roughIntegral;
        roundoff = Math.max(ROUNDOFF * scale, 6 * Math.sqrt(coefficientJitter));
        floor = 2 * PanelSubdivision.ROUNDING * scale + 4 * Math.sqrt(panels.size() * jitter);
        measureDerivatives(panels, work);
    }

    private void measureDerivatives(List<LegendrePanel> panels, Work work) {
        double mean = panels.stream()
                .mapToDouble(p -> p.isZero() ? 0 : p.series()[0] * p.width())
                .sum();
        double[] before = new double[Legendre.ORDER];
        for (int i = -1; i < panels.size(); i++) {
            work.checkCancelled();
            LegendrePanel panel = panels.get(Math.floorMod(i, panels.size()));
            double[] series = Arrays.copyOf(panel.series(), Legendre.ORDER);
            series[0] -= mean;
            for (int order = 0; order < Legendre.ORDER; order++) {
                double left = 0;
                double right = 0;
                for (int k = 0; k < Legendre.ORDER - order; k++) {
                    left += k % 2 == 0 ? series[k] : -series[k];
                    right += series[k];
                }
                if (i >= 0) {
                    jumps[order] += Math.abs(left - before[order]);
                    squaredJumps[order] += (left - before[order]) * (left - before[order]);
                    norms[order] += panel.width() * Legendre.meanSquare(series);
                }
                before[order] = right;
                Legendre.differentiate(series, 2 / panel.width());
            }
        }
        Arrays.setAll(norms, order -> Math.sqrt(norms[order]));
    }

    /** Whether the errors of all panels are proven. */
    public boolean proven() {
        return proven;
    }

    /** Bounds on the values of the panels. */
    public ValueRange range() {
        return range;
    }

    /** Bounds the integral of the rough panels' error, and so each of its Fourier coefficients. */
    public double roughIntegral() {
        return roughIntegral;
    }

    /** Bounds the root mean square of the rough panels' error. */
    public double roughRms() {
        return roughRms;
    }

    /** The highest frequency that is affordable. */
    public int affordable() {
        return (int) Math.min(LONGEST, EFFORT / transform.cost());
    }

    /** Whether the series up to the bandwidth is cheap, and leaves nothing but noise. */
    public boolean isCheaplyComplete() {
        return roughRms == 0 && bandwidth() <= CHEAP_SHARE * affordable();
    }

    /**
     * A frequency beyond which the whole tail is rounding. If there is none, as at a jump, one that is not affordable.
     */
    public int bandwidth() {
        int highest = 4;
        while (highest <= LONGEST && tailByParts(highest) > floor) {
            highest += highest / 4;
        }
        // What is left counts as noise, so it is worth going on while that falls quickly.
        while (tailByParts(highest)
                > Math.max(PanelSubdivision.ROUNDING * scale, 2 * tailByParts(highest + highest / 4))) {
            highest += highest / 4;
        }
        return highest;
    }

    /**
     * Bounds the tail beyond a frequency by integrating by parts. Each integration gains a factor 1/(2 pi n) and leaves
     * a term for the jumps of that derivative; the number of integrations that gives the least is taken.
     */
    private double tailByParts(int highest) {
        double least = Double.POSITIVE_INFINITY;
        double boundary = 0;
        double power = 1;
        for (int order = 0; order <= Legendre.ORDER; order++) {
            double bound = boundary + norms[order] * power;
            least = bound < least ? bound : least;
            if (order < Legendre.ORDER) {
                // Jumps that lie apart cannot add up at every frequency: this is the large sieve inequality.
                double sieved = Math.sqrt(squaredJumps[order] * (1 + (2 * order + 1) / (narrowest * (highest + 0.5))));
                boundary += (sieved > 0 && sieved < jumps[order] ? sieved : jumps[order])
                        * power
                        / Turns.RADIANS
                        * Math.sqrt(2 / ((2 * order + 1) * (highest + 0.5)));
                power /= Turns.RADIANS * (highest + 0.5);
            }
        }
        return least;
    }

    /** The coefficients up to this frequency, or fewer if the rest is rounding. */
    public PartialSum series(int highest, Work work) {
        int count = Math.min(highest, bandwidth()) + 1;
        double[] re = new double[count];
        double[] im = new double[count];
        transform.transform(re, im, work);
        im[0] = 0;
        double missing = 0;
        RoundoffFilter filter = new RoundoffFilter(roundoff);
        for (int n = count - 1; n >= 0; n--) {
            missing -= n == 0 ? 0 : 2 * (re[n] * re[n] + im[n] * im[n]);
            re[n] = filter.sift(re[n]);
            im[n] = filter.sift(im[n]);
        }
        // Parseval's identity, with room for the rounding in its difference.
        missing += norms[0] * (norms[0] + NEGLIGIBLE * scale);
        double tail = Math.min(tailByParts(count - 1), Math.sqrt(Math.abs(missing)));
        if (tail > floor) {
            return new PartialSum(re, im, noise + filter.noise(), tail);
        }
        while (count > 1 && re[count - 1] == 0 && im[count - 1] == 0) {
            count--;
        }
        return new PartialSum(Arrays.copyOf(re, count), Arrays.copyOf(im, count), noise + filter.noise() + tail, 0);
    }
}
