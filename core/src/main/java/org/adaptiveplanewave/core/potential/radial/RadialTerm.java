package org.adaptiveplanewave.core.potential.radial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Term;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.panel.LegendrePanel;
import org.adaptiveplanewave.core.potential.panel.PanelSubdivision;
import org.adaptiveplanewave.core.potential.range.RangeBounder;
import org.adaptiveplanewave.core.potential.symbolic.IntegerFrame;
import org.adaptiveplanewave.core.potential.symbolic.Periodicity;
import org.adaptiveplanewave.core.special.Bessel;
import org.adaptiveplanewave.core.special.GaussRule;
import org.adaptiveplanewave.core.special.Legendre;
import org.adaptiveplanewave.core.special.Turns;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Expands a {@link RadialShape}. Its Fourier coefficient at G is a phase for its centre, times the Hankel transform of
 * its profile at one number: the angle by which that wave turns along the radius. So a sharp edge costs no accuracy, as
 * it would on a grid.
 *
 * <p>The profile is fitted by panels, its transform is integrated by Gauss rules and tabulated as a piecewise
 * polynomial, and every coefficient is read from that table. The tail follows from Parseval's identity.
 */
public final class RadialTerm implements Term {
    /** The largest angle, in radians, by which a wave may turn within one Gauss rule. */
    private static final double RULE_PHASE = 10;

    /** The same for one polynomial piece of the table. */
    private static final double TABLE_PHASE = 3;

    /**
     * The error of the table, relative to the integral of |profile|. The transform is a mean of waves that turn by at most
     * z = 1.5 radians in half a piece, and for those interpolation at n = 16 Gauss nodes is off by (2z)^n n! / (2n)!.
     */
    private static final double TABLE_ERROR = 3.5e-15;

    /**
     * Rounding in the table, relative to the same. The kernel is off by 1e-15, and by 6e-15 more for the rounding of the
     * largest phase. Interpolation enlarges that by its Lebesgue constant, 7.
     */
    private static final double ROUNDING = 5e-14;

    /** The largest phase across the shape; the table's cost grows with its square. */
    private static final double LARGEST_PHASE = 3_000;

    /** It is exact for the square of a panel times the volume element. */
    private static final GaussRule GAUSS = GaussRule.of(Legendre.ORDER + 1);

    private final Cell cell;
    private final RadialShape shape;
    private final IntegerFrame frame;
    private final List<LegendrePanel> panels;
    private final ValueRange range;

    /** The radius t beyond which the profile is zero. */
    private final double support;

    /** The range of phases that one polynomial of the table covers. */
    private final double piece;

    /** The volume element is this times t^(d - 1) dt, in d = 2 or 3 variables. */
    private final double measure;

    private final double errorIntegral;
    private final double errorRms;
    private final boolean proven;

    /** The table so far, by the number of each piece. Every level uses those of the level before. */
    private final Map<Integer, TablePiece> pieces = new ConcurrentHashMap<>();

    /** One polynomial of the table, and the sum of the sizes of its rule's weights, which is about the integral of |profile|. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
    private record TablePiece(double[] series, double weight) {}

    public RadialTerm(Cell cell, RadialShape shape, Work work) {
        this.cell = cell;
        this.shape = shape;
        frame = IntegerFrame.ofAxes(shape.variables());
        PanelSubdivision subdivision = new PanelSubdivision(shape.profile(), work);
        panels = subdivision.panels().stream().filter(panel -> !panel.isZero()).toList();
        support = panels.isEmpty() ? 1 : panels.get(panels.size() - 1).to();
        piece = TABLE_PHASE / support;
        measure = (frame.rank() - 1) * Turns.RADIANS * Math.sqrt(CommonOps_DDRM.det(shape.inverse()));
        errorIntegral = measure
                * subdivision.panels().stream()
                        .mapToDouble(p -> (p.error() + p.rounding()) * p.width())
                        .sum();
        errorRms = Math.sqrt(measure
                * subdivision.panels().stream()
                        .mapToDouble(p -> Math.pow(p.error() + p.rounding(), 2) * p.width())
                        .sum());
        RangeBounder extremes = new RangeBounder(shape.profile());
        ValueRange inside = extremes.range(0.01, work);
        // Samples stand in where intervals fail, and may miss a well that the panels have found.
        range = panels.stream()
                .filter(panel -> !extremes.proven())
                .map(LegendrePanel::range)
                .reduce(inside.join(new ValueRange(0, 0)), ValueRange::join)
                .widened(RangeBounder.typicalRounding(shape.profile()));
        proven = subdivision.proven() && extremes.proven();
    }

    @Override
    public ValueRange range() {
        return range;
    }

    @Override
    public Expansion expand(int level, Work work) {
        double reach = Term.affordableReach(cell, level, this::affordable);
        boolean last = reach < Term.reach(cell, level);
        List<IntegerFrame.Run> runs = frame.runsWithin(cell, counts(reach), reach);
        double largest = runs.stream()
                .mapToDouble(run -> Math.max(phase(run.first(), 0), phase(run.first(), run.count() - 1)))
                .max()
                .orElseThrow();
        TablePiece[] table = new TablePiece[(int) (largest / piece) + 1];
        work.forEach(table.length, i -> table[i] = pieces.computeIfAbsent(i, this::tabulate));

        CoefficientCollector spectrum = new CoefficientCollector(
                runs.stream().mapToInt(IntegerFrame.Run::count).sum());
        double kept = 0;
        for (IntegerFrame.Run run : runs) {
            work.checkCancelled();
            kept += collect(run, table, spectrum);
        }
        Expansion sum = spectrum.toExpansion();
        double accuracy = ruleError()
                + (TABLE_ERROR + ROUNDING)
                        * Arrays.stream(table)
                                .mapToDouble(TablePiece::weight)
                                .max()
                                .orElseThrow();
        double meanSquare = rule(0).meanSquare();
        double aliasing = errorIntegral + accuracy;
        // What that error can add to the sum of squares, by the Cauchy-Schwarz inequality.
        double rounding = 2 * accuracy * Math.sqrt(2.0 * sum.keys().length * kept) + ROUNDING * meanSquare;
        double tail = Math.sqrt(Math.abs(meanSquare - kept) + rounding) + errorRms;
        return new Expansion(sum.keys(), sum.re(), sum.im(), 0, aliasing, reach, tail, reach, proven, last);
    }

    /**
     * Bounds the error of the Gauss rules. They are exact for P_k times the volume element times a polynomial of degree
     * below m = 32 - k, and such a polynomial is within 2 (z/2)^m / m! of a wave that turns by z in half a rule.
     */
    private double ruleError() {
        double error = 0;
        for (LegendrePanel panel : panels) {
            double remainder = 2;
            for (int m = 1; m <= 2 * Legendre.ORDER; m++) {
                remainder *= RULE_PHASE / 4 / m;
                int k = 2 * Legendre.ORDER - m;
                error += k < panel.series().length
                        ? 2 * measure * panel.width() * Math.abs(panel.series()[k]) * remainder
                        : 0;
            }
        }
        return error;
    }

    private int[] counts(double reach) {
        double[] spacings = frame.spacings(cell);
        return IntStream.range(0, 3)
                .map(j -> j < spacings.length ? (int) (reach / spacings[j]) : 0)
                .toArray();
    }

    private boolean affordable(double reach) {
        int[] counts = counts(reach);
        double keys = frame.rank() == 2 ? Math.PI / 8 : Math.PI / 12;
        for (int j = 0; j < frame.rank(); j++) {
            keys *= 2.0 * counts[j] + 1;
            int[] edge = new int[3];
            edge[j] = counts[j];
            if (counts[j] > frame.highest(j) || phase(edge, 0) * support > LARGEST_PHASE) {
                return false;
            }
        }
        return Term.affordable(keys);
    }

    private TablePiece tabulate(int number) {
        Rule rule = rule((number + 1) * piece);
        return new TablePiece(
                Legendre.fit(phase -> transform(rule, phase), number * piece, (number + 1) * piece),
                Arrays.stream(rule.weights()).map(Math::abs).sum());
    }

    /** Reads a run's coefficients from the table, and returns the mean square of their waves. */
    private double collect(IntegerFrame.Run run, TablePiece[] table, CoefficientCollector spectrum) {
        int last = frame.rank() - 1;
        int[] n = run.first();
        double[] centre = shape.centre();
        double start = n[0] * centre[0] + (last == 2 ? n[1] * centre[1] : 0);
        long step = frame.key(last);
        double squares = 0;
        for (int i = 0; i < run.count(); i++) {
            double position = phase(n, i) / piece;
            int number = Math.min(table.length - 1, (int) position);
            double value = Legendre.valueAt(table[number].series(), 2 * (position - number) - 1);
            long key = run.key() + i * step;
            double turns = start + (n[last] + i) * centre[last];
            squares += (key == 0 ? 1 : 2) * value * value;
            if (Periodicity.isWhole(2 * turns)) {
                spectrum.add(key, ((long) Math.rint(2 * turns) & 1) == 0 ? value : -value, 0);
            } else {
                spectrum.add(key, value * Turns.cos(turns), -value * Turns.sin(turns));
            }
        }
        return squares;
    }

    /** The angle by which a wave turns from t = 0 to t = 1. Its frequencies are n, with some more in the last variable. */
    private double phase(int[] n, int more) {
        double[] m = shape.inverse().data;
        double x = n[0];
        if (m.length == 4) {
            double y = n[1] + more;
            return Turns.RADIANS * Math.sqrt(m[0] * x * x + (m[1] + m[2]) * x * y + m[3] * y * y);
        }
        double y = n[1];
        double z = n[2] + more;
        return Turns.RADIANS
                * Math.sqrt(x * (m[0] * x + (m[1] + m[3]) * y + (m[2] + m[6]) * z)
                        + y * (m[4] * y + (m[5] + m[7]) * z)
                        + m[8] * z * z);
    }

    /**
     * A quadrature rule in t for the transform: nodes, and weights that include the profile. It also gives the
     * function's mean square on the cell.
     */
    private record Rule(double[] nodes, double[] weights, double meanSquare) {}

    /** A rule that is fine enough for all waves up to this phase. */
    private Rule rule(double phase) {
        DoubleStream.Builder nodes = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        double meanSquare = 0;
        for (LegendrePanel panel : panels) {
            int parts = 1 + (int) (phase * panel.width() / RULE_PHASE);
            for (int part = 0; part < parts; part++) {
                for (int i = 0; i < GAUSS.count(); i++) {
                    double share = (part + (1 + GAUSS.node(i)) / 2) / parts;
                    double t = panel.from() + share * panel.width();
                    double value = Legendre.valueAt(panel.series(), 2 * share - 1);
                    double weight =
                            measure * Math.pow(t, frame.rank() - 1.0) * GAUSS.weight(i) * panel.width() / (2 * parts);
                    nodes.add(t);
                    weights.add(weight * value);
                    meanSquare += weight * value * value;
                }
            }
        }
        return new Rule(nodes.build().toArray(), weights.build().toArray(), meanSquare);
    }

    /** The Hankel transform. The mean of a planewave over a circle is J0(z), and over a sphere sin(z)/z. */
    private double transform(Rule rule, double phase) {
        double sum = 0;
        for (int i = 0; i < rule.nodes().length; i++) {
            double z = phase * rule.nodes()[i];
            sum += rule.weights()[i] * (frame.rank() == 2 ? Bessel.j0(z) : z == 0 ? 1 : Math.sin(z) / z);
        }
        return sum;
    }
}
