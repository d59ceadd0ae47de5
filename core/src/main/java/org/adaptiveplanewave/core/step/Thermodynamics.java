package org.adaptiveplanewave.core.step;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.adapt.LoopStatus;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.observable.BoltzmannSum;
import org.adaptiveplanewave.core.observable.LevelSearch;
import org.adaptiveplanewave.core.observable.PotentialSamples;
import org.adaptiveplanewave.core.observable.Sectors;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.definition.NumberList;
import org.adaptiveplanewave.core.step.placement.ThermalEdges;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The partition function, entropy, heat capacity and thermal energy of one particle, from as many levels as they need. */
public final class Thermodynamics {
    /** In kelvin, or kT itself in a dimensionless problem. */
    public static final String TEMPERATURE = "Temperature";

    /** Q, with energies from the lowest level and divided by the symmetry number. The bounds are on this. */
    public static final String PARTITION_FUNCTION = "Partition function";

    /** The entropy over Boltzmann's constant. */
    public static final String ENTROPY = "Entropy S/k";

    /** The heat capacity over Boltzmann's constant. */
    public static final String HEAT_CAPACITY = "Heat capacity C/k";

    /** The mean energy above the lowest level, over kT. */
    public static final String THERMAL_ENERGY = "Thermal energy U/kT";

    /** Missing in a dimensionless problem, as are all molar columns. */
    public static final String MOLAR_ENTROPY = "Entropy in J/(mol K)";

    /** The molar heat capacity. */
    public static final String MOLAR_HEAT_CAPACITY = "Heat capacity in J/(mol K)";

    /** The molar energy above the lowest level. */
    public static final String MOLAR_THERMAL_ENERGY = "Thermal energy in kJ/mol";

    /** The height of the lowest level above the minimum of V, in the problem's unit. */
    public static final String ZERO_POINT_ENERGY = "Zero-point energy";

    /** The same for a mole. */
    public static final String MOLAR_ZERO_POINT_ENERGY = "Zero-point energy in kJ/mol";

    private static final List<ColumnSpec> COLUMNS = Stream.concat(
                    Stream.of(
                                    TEMPERATURE,
                                    PARTITION_FUNCTION,
                                    ENTROPY,
                                    HEAT_CAPACITY,
                                    THERMAL_ENERGY,
                                    MOLAR_ENTROPY,
                                    MOLAR_HEAT_CAPACITY,
                                    MOLAR_THERMAL_ENERGY,
                                    MOLAR_ZERO_POINT_ENERGY,
                                    ZERO_POINT_ENERGY,
                                    Columns.LOWER_BOUND,
                                    Columns.UPPER_BOUND)
                            .map(ColumnSpec::real),
                    Stream.of(
                            ColumnSpec.text(Columns.BOUNDS),
                            ColumnSpec.bool(Columns.CONVERGED),
                            ColumnSpec.text(Columns.UNIT)))
            .toList();

    private static final List<ColumnSpec> LEVELS = List.of(
            ColumnSpec.integer(Columns.NUMBER),
            ColumnSpec.real(Columns.EIGENVALUE),
            ColumnSpec.real(Columns.LOWER_BOUND),
            ColumnSpec.real(Columns.UPPER_BOUND),
            ColumnSpec.text(Columns.UNIT));

    /**
     * The step's options.
     *
     * @param temperatures in kelvin, or as kT in a dimensionless problem
     * @param symmetry the number by which the sum over states is divided
     * @param relativeError the widest error bar that will do, as a share of Q. It is far narrower where that is cheap.
     * @param loop for the levels. Its goal is tightened if Q needs that.
     */
    public record Options(List<Double> temperatures, int symmetry, double relativeError, AdaptiveSolve.Options loop) {
        /** Room temperature, no symmetry, and levels to the automatic accuracy. */
        public static final Options DEFAULT = new Options(
                List.of(298.15),
                1,
                1e-3,
                Equations.withGoal(
                        AdaptiveSolve.Options.DEFAULT, EstimateError.Options.AUTOMATIC, Insistence.IF_CHEAP));

        /** Checks the ranges. */
        public Options {
            temperatures = List.copyOf(temperatures);
            if (temperatures.isEmpty()) {
                throw new InputException("The temperatures (--temperatures) are missing. Give a list such as 300, 500"
                        + " or a range such as 100..2000 step 100.");
            }
            for (double temperature : temperatures) {
                if (!(temperature >= 0 && temperature <= Potential.LARGEST)) {
                    throw new InputException(
                            "One of the temperatures (--temperatures) is " + NumberText.brief(temperature)
                                    + ". Choose from 0 to 1e100: in kelvin, or as kT in a dimensionless problem.");
                }
            }
            if (symmetry < 1) {
                throw new InputException("The symmetry number (--symmetry) is " + symmetry
                        + ". Choose at least 1, such as 3 for a methyl group.");
            } else if (!(relativeError >= 1e-8 && relativeError < 1)) {
                throw new InputException("The relative error (--relative-error) is " + NumberText.brief(relativeError)
                        + ". Choose from 1e-8 to below 1, such as 1e-3.");
            }
        }
    }

    /**
     * The step's output.
     *
     * @param functions a row for each temperature, in their order
     * @param levels those that were solved
     * @param converged whether every error bar is as narrow as was asked
     * @param stopReason "converged", or the cause and the remedy
     * @param warnings for the user
     */
    public record Result(Table functions, Table levels, boolean converged, String stopReason, List<String> warnings) {}

    private Thermodynamics() {}

    /** The columns of the functions, which are the same in all units. */
    public static List<ColumnSpec> columns() {
        return COLUMNS;
    }

    /** The columns of the levels. */
    public static List<ColumnSpec> levelColumns() {
        return LEVELS;
    }

    /** Reads temperatures as they are typed: "300, 500 K" or "100..2000 step 100". A range has 50 steps by default. */
    public static List<Double> temperatures(String typed) {
        String title = "Temperatures";
        return NumberList.parse(
                typed,
                title,
                text -> TypedNumber.real(text.strip().replaceFirst("(?<=[\\d.])\\s*K$", ""), title),
                span -> span / 50);
    }

    /** Solves for the levels, and sums over them. */
    public static Result run(Problem problem, Options options, Work work) {
        double[] kT = options.temperatures().stream()
                .mapToDouble(temperature -> temperature * boltzmann(problem))
                .toArray();
        Sectors sectors = new Sectors(
                Equations.hamiltonian(problem),
                ThermalEdges.areSeamless(problem) ? problem.potential().repetition(work) : Optional.empty());
        PotentialSamples samples = new PotentialSamples(problem.potential(), work);
        LevelSearch search = new LevelSearch(
                sectors, samples, kT, options.relativeError(), Equations.thermalSolver(options.loop(), work), work);

        requireReach(search, kT, problem);
        Sectors.LowestLevels solved = search.run();
        double lowest = solved.levels().get(0).value();
        double zeroPoint = Math.max(0, lowest - samples.minimum(work));

        BoltzmannSum.ThermalState[] states = new BoltzmannSum.ThermalState[kT.length];
        work.forEach(kT.length, i -> states[i] = search.at(kT[i]));
        List<List<Object>> rows = new ArrayList<>();
        Optional<String> failure = Optional.empty();
        for (int i = 0; i < kT.length; i++) {
            double temperature = options.temperatures().get(i);
            boolean narrow = states[i].width() <= options.relativeError();
            List<Object> row = new ArrayList<>(numbers(temperature, states[i], options.symmetry(), zeroPoint, problem));
            row.addAll(List.of(search.certainty(solved).label(), narrow, problem.energyUnit()));
            rows.add(row);
            if (!narrow && failure.isEmpty()) {
                failure = Optional.of(tooWide(temperature, states[i], solved));
            }
        }
        List<String> warnings = new ArrayList<>();
        failure.ifPresent(reason -> warnings.add("Not converged; " + reason));
        warnings.addAll(
                ThermalEdges.warnings(problem, solved, Arrays.stream(kT).max().orElseThrow(), work));
        return new Result(
                Table.ofRows(COLUMNS, rows),
                levels(solved.levels(), problem),
                failure.isEmpty(),
                failure.orElse(new LoopStatus.Converged().text()),
                List.copyOf(warnings));
    }

    /** The energy kT of one unit of temperature. */
    private static double boltzmann(Problem problem) {
        return problem.physicalEnergy().map(PhysicalUnit.KELVIN::in).orElse(1.0);
    }

    /** Refuses the lowest temperature that would need too many levels, and says how high one can go. */
    private static void requireReach(LevelSearch search, double[] kT, Problem problem) {
        OptionalDouble hot = Arrays.stream(kT)
                .sorted()
                .filter(t -> t > 0 && !search.reaches(t))
                .findFirst();
        if (hot.isPresent()) {
            double reached = DoubleStream.iterate(hot.getAsDouble(), t -> t > 0, t -> t / 1.25)
                    .filter(search::reaches)
                    .findFirst()
                    .orElse(0);
            double shown = NumberText.rounded(reached / boltzmann(problem), 2, RoundingMode.DOWN);
            throw new LimitException("The temperature " + NumberText.brief(hot.getAsDouble() / boltzmann(problem))
                    + " would need more levels than the limit of " + search.mostLevels() + ". Choose temperatures"
                    + " (--temperatures) up to about " + NumberText.brief(shown) + ", or a larger relative error"
                    + " (--relative-error)."
                    + (problem.physicalEnergy().isEmpty()
                            ? " The problem is dimensionless, so a temperature is kT; for kelvin, choose units (--units)."
                            : "")
                    + (problem.dimension() > 1
                            ? " If V is a sum of one term for each coordinate, solve each alone, multiply their"
                                    + " partition functions and add the other functions."
                            : ""));
        }
    }

    private static List<Double> numbers(
            double temperature, BoltzmannSum.ThermalState state, int symmetry, double zeroPoint, Problem problem) {
        if (!Double.isFinite(state.upper() + state.heatCapacity())) {
            throw Limits.overflow();
        }
        double molar = problem.physicalEnergy()
                .map(unit -> unit.in(PhysicalUnit.KILOJOULE_PER_MOLE))
                .orElse(Double.NaN);
        double gasConstant = 1000 * molar * boltzmann(problem);
        double entropy = Math.log(state.value() / symmetry) + state.energy();
        return List.of(
                temperature,
                state.value() / symmetry,
                entropy,
                state.heatCapacity(),
                state.energy(),
                gasConstant * entropy,
                gasConstant * state.heatCapacity(),
                gasConstant * temperature * state.energy() / 1000,
                molar * zeroPoint,
                zeroPoint,
                state.lower() / symmetry,
                state.upper() / symmetry);
    }

    private static String tooWide(double temperature, BoltzmannSum.ThermalState state, Sectors.LowestLevels solved) {
        List<Findings.Value> levels = solved.levels();
        boolean multiple = levels.get(1).lower() <= levels.get(0).upper();
        String cause = multiple && state.value() < levels.size()
                ? "The lowest levels cannot be told apart, and any splitting of theirs would count here. They were taken"
                        + " as one multiple level. Choose higher temperatures (--temperatures)."
                : "Choose a larger relative error (--relative-error).";
        return String.format(
                Locale.ROOT,
                "wide error bar: at the temperature %s the partition function is certain only to %.1e of its value. %s",
                NumberText.brief(temperature),
                state.width(),
                solved.failure()
                        .map(reason -> "The levels stopped at: " + reason)
                        .orElse(cause));
    }

    private static Table levels(List<Findings.Value> levels, Problem problem) {
        return Table.ofRows(
                LEVELS,
                IntStream.range(0, levels.size())
                        .mapToObj(n -> List.<Object>of(
                                n + 1,
                                levels.get(n).value(),
                                levels.get(n).lower(),
                                levels.get(n).upper(),
                                problem.energyUnit()))
                        .toList());
    }
}
