package org.adaptiveplanewave.core.potential.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.special.Legendre;
import org.adaptiveplanewave.core.special.Turns;

/**
 * The exact Fourier coefficients of a piecewise polynomial on [0, 1].
 *
 * <p>A panel contributes the sum of its Legendre coefficients times their <em>moments</em>, the Fourier integrals of
 * the Legendre polynomials, and times a phase for its centre. Moments depend only on the width, so panels are grouped
 * by width. Where many of a group lie on one uniform grid, the sum over them is an FFT for each degree.
 */
final class PanelTransform {
    /** Frequencies in one piece of parallel work. */
    private static final int BLOCK = 512;

    /**
     * The phase advances from one frequency to the next by a rotation, and is computed afresh this often, before
     * rounding builds up.
     */
    private static final int FRESH = 8;

    /**
     * The cost of one width's moments at one frequency. The unit of cost is one panel's contribution to one
     * coefficient.
     */
    private static final int MOMENT_COST = 8;

    private static final int FEWEST_FOR_FFT = 128;
    private static final int LONGEST_FFT = 1 << 17;

    private final List<List<LegendrePanel>> groups = new ArrayList<>();

    PanelTransform(List<LegendrePanel> panels) {
        Map<Double, List<LegendrePanel>> byWidth = new TreeMap<>();
        for (LegendrePanel panel : panels) {
            if (!panel.isZero()) {
                byWidth.computeIfAbsent(panel.width(), width -> new ArrayList<>())
                        .add(panel);
            }
        }
        groups.addAll(byWidth.values());
    }

    /** About the cost of one Fourier coefficient. */
    double cost() {
        return 1
                + groups.stream()
                        .mapToDouble(group -> MOMENT_COST + (suitsFft(group) ? 4 : group.size()))
                        .sum();
    }

    private static boolean suitsFft(List<LegendrePanel> group) {
        double slots = 1 / group.get(0).width();
        return group.size() >= FEWEST_FOR_FFT
                && slots <= LONGEST_FFT
                && slots == Math.rint(slots)
                && group.stream().allMatch(panel -> panel.from() * slots == Math.rint(panel.from() * slots));
    }

    /** Adds the coefficients of the frequencies 0, 1, 2, ... to the arrays, as many as those hold. */
    void transform(double[] re, double[] im, Work work) {
        int blocks = (re.length + BLOCK - 1) / BLOCK;
        for (List<LegendrePanel> group : groups) {
            List<PeriodicGrid> sums = suitsFft(group) ? sumsByDegree(group, work) : List.of();
            work.forEach(blocks, block -> {
                int end = Math.min(re.length, (block + 1) * BLOCK);
                if (sums.isEmpty()) {
                    addDirectly(group, block * BLOCK, end, re, im);
                } else {
                    addSums(sums, block * BLOCK, end, re, im);
                }
            });
        }
    }

    private static void addDirectly(List<LegendrePanel> group, int start, int end, double[] re, double[] im) {
        double width = group.get(0).width();
        double[][] moments = new double[end - start][Legendre.ORDER];
        for (int n = start; n < end; n++) {
            Legendre.moments(n * width / 2, moments[n - start]);
        }
        for (LegendrePanel panel : group) {
            double[] series = panel.series();
            double stepCos = Turns.cos(panel.centre());
            double stepSin = Turns.sin(panel.centre());
            double cos = 1;
            double sin = 0;
            for (int n = start; n < end; n++) {
                if (n % FRESH == 0) {
                    cos = Turns.cos(n * panel.centre());
                    sin = Turns.sin(n * panel.centre());
                }
                double[] moment = moments[n - start];
                double even = 0;
                double odd = 0;
                for (int k = 0; k < series.length; k += 2) {
                    even += series[k] * moment[k];
                    odd += k + 1 < series.length ? series[k + 1] * moment[k + 1] : 0;
                }
                re[n] += width * (even * cos + odd * sin);
                im[n] += width * (odd * cos - even * sin);
                double rotated = cos * stepCos - sin * stepSin;
                sin = sin * stepCos + cos * stepSin;
                cos = rotated;
            }
        }
    }

    private static List<PeriodicGrid> sumsByDegree(List<LegendrePanel> group, Work work) {
        int slots = (int) (1 / group.get(0).width());
        List<PeriodicGrid> sums = new ArrayList<>();
        for (int k = 0; k < Legendre.ORDER; k++) {
            PeriodicGrid grid = new PeriodicGrid(slots);
            for (LegendrePanel panel : group) {
                grid.data[2 * (int) (panel.from() * slots)] = k < panel.series().length ? panel.series()[k] : 0;
            }
            grid.transform(work);
            sums.add(grid);
        }
        return sums;
    }

    private static void addSums(List<PeriodicGrid> sums, int start, int end, double[] re, double[] im) {
        int slots = sums.get(0).shape[0];
        double[] moment = new double[Legendre.ORDER];
        for (int n = start; n < end; n++) {
            double turns = n / (2.0 * slots);
            Legendre.moments(turns, moment);
            int at = 2 * (n % slots);
            double real = 0;
            double imaginary = 0;
            for (int k = 0; k < Legendre.ORDER; k += 2) {
                double[] even = sums.get(k).data;
                double[] odd = sums.get(k + 1).data;
                real += even[at] * moment[k] - odd[at + 1] * moment[k + 1];
                imaginary += even[at + 1] * moment[k] + odd[at] * moment[k + 1];
            }
            re[n] += (real * Turns.cos(turns) + imaginary * Turns.sin(turns)) / slots;
            im[n] += (imaginary * Turns.cos(turns) - real * Turns.sin(turns)) / slots;
        }
    }
}
