package org.adaptiveplanewave.core.step.definition;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.problem.Definition;
import org.adaptiveplanewave.core.problem.Parameter;
import org.adaptiveplanewave.core.problem.Preset;

/** The potentials and cells of the presets and materials. */
public final class BuiltInModels {
    /** Beyond this many standard deviations a Gaussian is below the rounding of its peak. */
    private static final double GAUSSIAN_REACH = 9;

    /** The components of a fcc index with |G|^2 up to 11 (2 pi / a)^2 are no larger. */
    private static final int CRYSTAL_REACH = 3;

    /** A potential with its own cell. */
    public record Model(Definition definition, Cell cell) {}

    private BuiltInModels() {}

    /** The defaults of these parameters, replaced by the given values. */
    public static Map<String, Double> values(List<Parameter> parameters, Map<String, Double> given) {
        Map<String, Double> values = new HashMap<>();
        parameters.forEach(parameter -> values.put(parameter.name(), parameter.value()));
        given.forEach((name, value) -> {
            if (values.replace(name.toLowerCase(Locale.ROOT), value) == null) {
                throw new InputException("The parameter " + NumberText.quote(name) + " is unknown. Choose among "
                        + names(parameters) + ".");
            }
        });
        return values;
    }

    public static String names(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::name).collect(Collectors.joining(", "));
    }

    public static void check(List<Parameter> parameters, Map<String, Double> constants) {
        for (Parameter parameter : parameters) {
            double value = get(constants, parameter.name());
            if (!Double.isFinite(value) || (parameter.positive() && value <= 0)) {
                throw new InputException("The parameter " + parameter.name() + ", " + parameter.meaning() + ", is "
                        + NumberText.brief(value) + ". Choose a " + (parameter.positive() ? "positive" : "finite")
                        + " number.");
            }
        }
    }

    /** The dimension of a preset; 0 if it may have any. */
    public static int dimension(Preset preset) {
        return switch (preset) {
            case MATHIEU, KRONIG_PENNEY -> 1;
            case SQUARE_LATTICE, HONEYCOMB_LATTICE, KAGOME_LATTICE -> 2;
            case GAUSSIAN_WELLS -> 0;
        };
    }

    /**
     * A preset on its cell at the origin.
     *
     * @param centred whether the formula must give the same periodic V on the centred cell instead
     */
    public static Model of(Preset preset, int dimension, Map<String, Double> constants, boolean centred) {
        double a = preset == Preset.MATHIEU ? 2 * Math.PI : get(constants, "a");
        String formula =
                switch (preset) {
                    case MATHIEU -> "2*q*cos(2*x)";
                    case KRONIG_PENNEY -> {
                        requireWidth(constants, a);
                        yield "if(" + (centred ? "mod(x, a)" : "x") + "<width, height, 0)";
                    }
                    case SQUARE_LATTICE -> "depth*(sin(pi*x/a)^2+sin(pi*y/a)^2)";
                    case HONEYCOMB_LATTICE -> "depth*" + threeWaves(1);
                    case KAGOME_LATTICE -> "depth*(ratio*" + threeWaves(1) + "-" + threeWaves(2) + ")";
                    case GAUSSIAN_WELLS -> gaussians(dimension, requireWidth(constants, a) / a, centred);
                };
        double[][] vectors = new double[dimension][dimension];
        IntStream.range(0, dimension).forEach(axis -> vectors[axis][axis] = a);
        if (preset == Preset.HONEYCOMB_LATTICE || preset == Preset.KAGOME_LATTICE) {
            vectors[1] = new double[] {a / 2, a * Math.sqrt(3) / 2};
        }
        return new Model(new Definition.Formula(formula), Cell.of(vectors));
    }

    private static double requireWidth(Map<String, Double> constants, double a) {
        double width = get(constants, "width");
        if (width > a) {
            throw new InputException("The width, " + NumberText.brief(width) + ", is larger than the period a, "
                    + NumberText.brief(a) + ". Choose a smaller width or a longer period.");
        }
        return width;
    }

    private static String threeWaves(int harmonic) {
        return "(cos(N*pi*(x-y/sqrt(3))/a)+cos(N*pi*(x+y/sqrt(3))/a)+cos(N*pi*2*y/sqrt(3)/a))"
                .replace("N", Integer.toString(2 * harmonic));
    }

    /** The sum over all cells of a Gaussian is a product of such sums along the axes. */
    private static String gaussians(int dimension, double relativeWidth, boolean centred) {
        int images = (int) Math.ceil(GAUSSIAN_REACH * relativeWidth - 0.5);
        return "-depth*"
                + List.of("x", "y", "z").subList(0, dimension).stream()
                        .map(variable -> IntStream.rangeClosed(centred ? -images - 1 : -images, images)
                                .mapToObj(n -> "exp(-((" + variable + "-(" + (n + 0.5) + ")*a)/width)^2/2)")
                                .collect(Collectors.joining("+", "(", ")")))
                        .collect(Collectors.joining("*"));
    }

    /** V(G) = S cos(G.tau) + i A sin(G.tau) with tau = a (1, 1, 1) / 8, from ångströms and Rydberg into these units. */
    public static Model crystal(Map<String, Double> constants, PhysicalUnit energy, PhysicalUnit length) {
        double half = get(constants, "a") / 2 * length.atomicUnit() / PhysicalUnit.ANGSTROM.atomicUnit();
        double rydberg = PhysicalUnit.RYDBERG.in(energy);
        Map<Long, double[]> terms = new TreeMap<>();
        for (int g1 = 0; g1 <= CRYSTAL_REACH; g1++) {
            for (int g2 = -CRYSTAL_REACH; g2 <= CRYSTAL_REACH; g2++) {
                for (int g3 = -CRYSTAL_REACH; g3 <= CRYSTAL_REACH; g3++) {
                    // In units of 2 pi / a, G has the components sum - 2 g.
                    int sum = g1 + g2 + g3;
                    int shell = 4 * (g1 * g1 + g2 * g2 + g3 * g3) - sum * sum;
                    double symmetric = shell == 3 || shell == 8 || shell == 11 ? get(constants, "s" + shell) : 0;
                    double antisymmetric = shell == 3 || shell == 4 || shell == 11 ? get(constants, "a" + shell) : 0;
                    double phase = Math.PI * sum / 4;
                    if (Keys.of(g1, g2, g3) > 0 && (symmetric != 0 || antisymmetric != 0)) {
                        terms.put(Keys.of(g1, g2, g3), new double[] {
                            rydberg * symmetric * Math.cos(phase), rydberg * antisymmetric * Math.sin(phase)
                        });
                    }
                }
            }
        }
        return new Model(
                new Definition.Coefficients(
                        terms.keySet().stream().mapToLong(Long::longValue).toArray(),
                        terms.values().stream().mapToDouble(term -> term[0]).toArray(),
                        terms.values().stream().mapToDouble(term -> term[1]).toArray()),
                Cell.of(new double[] {0, half, half}, new double[] {half, 0, half}, new double[] {half, half, 0}));
    }

    private static double get(Map<String, Double> constants, String name) {
        return Objects.requireNonNull(constants.get(name));
    }
}
