package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.problem.Material;
import org.adaptiveplanewave.core.problem.Preset;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.definition.NamedConstants;
import org.adaptiveplanewave.core.step.placement.FormulaWarnings;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** States the problem: V, the cell, c, k and the units. */
public final class DefinePotential {
    private static final int MOST_FOLDS = 100;

    /** Where V comes from. */
    public sealed interface Source {}

    /** A formula in x, y, z, r and the named constants. */
    public record FromFormula(String formula) implements Source {}

    /** A model potential. Parameters that the map leaves out keep their defaults. */
    public record FromPreset(Preset preset, Map<String, Double> parameters) implements Source {}

    /** A semiconductor. Parameters that the map leaves out keep their published values. */
    public record FromMaterial(Material material, Map<String, Double> parameters) implements Source {}

    /**
     * The data table holds samples: columns x[, y, z] or fractions f1[, f2, f3], and a value.
     *
     * @param valueColumn the value's heading; blank to find it
     * @param folds in 1D, how often V repeats within its cell: 3 for a methyl group
     * @param even in 1D, whether V(-x) = V(x)
     */
    public record FromSamples(EndPoints endPoints, String valueColumn, int folds, boolean even) implements Source {
        /** Checks the range. */
        public FromSamples {
            if (folds < 1 || folds > MOST_FOLDS) {
                throw new InputException("The n-fold symmetry (--n-fold) is " + folds + ". Choose a number from 1 to "
                        + MOST_FOLDS + ".");
            }
        }

        /** Samples of a whole period. */
        public FromSamples(EndPoints endPoints, String valueColumn) {
            this(endPoints, valueColumn, 1, false);
        }
    }

    /**
     * The data table holds Fourier coefficients: columns g1[, g2, g3], re and im.
     *
     * @param addMirrors whether a term at G alone also stands for its conjugate at -G; if not, it is refused
     */
    public record FromCoefficients(boolean addMirrors) implements Source {
        /** A table that lists both G and -G. */
        public FromCoefficients() {
            this(false);
        }
    }

    /**
     * Units and masses as they are typed. Blank text is not set.
     *
     * @param units of energy and length, such as "kJ/mol,angle" or "meV,nm", in place of the options' named system
     * @param mass in electron masses, or such as "1.008 amu"; it may be a matrix. The options' effective mass multiplies it.
     * @param inertia the moment of inertia in amu Å²; it may be a matrix
     * @param valueUnit the unit of a table's values, where its heading names none
     */
    public record Scales(String units, String mass, String inertia, String valueUnit) {
        /** None is set. */
        public static final Scales NONE = new Scales("", "", "", "");
    }

    /**
     * Blank text means the default. Numbers in text may be constant formulas, which may use the named constants.
     *
     * @param dimension 1, 2 or 3; or 0 to take it from the cell, the data or the highest variable named
     * @param cell lattice vectors such as "1,0; 1/2,sqrt(3)/2"; by default [0, 2 pi)^d, or what the source brings
     * @param blochVector fractions of the reciprocal vectors such as "1/3, 0", or a labelled point such as "X"
     * @param effectiveMass in electron masses; it divides the c that the units imply
     * @param kinetic the factor c itself, or a matrix such as "1,0.5; 0.5,2", in place of what the units and the mass imply
     * @param constants such as "depth = 10; w = depth/4"; they override a preset's parameters
     * @param box a rectangular cell as ranges such as "-8..8, 0..2*pi", in place of the lattice vectors; one range serves
     *     every axis
     * @param centred whether the centre of the cell lies at the origin, and not its corner
     */
    public record Options(
            Source source,
            int dimension,
            String cell,
            String blochVector,
            Units units,
            double effectiveMass,
            String kinetic,
            String constants,
            String box,
            boolean centred,
            Scales scales) {
        /** Checks what can be checked without the tables. */
        public Options {
            if (dimension < 0 || dimension > 3) {
                throw new InputException("The dimension is " + dimension + ". Choose 1, 2 or 3.");
            }
            if (!(effectiveMass > 0 && Double.isFinite(effectiveMass))) {
                throw new InputException("The effective mass is " + NumberText.brief(effectiveMass)
                        + ". Choose a positive number of electron masses.");
            }
            if (effectiveMass != 1 && !kinetic.isBlank()) {
                throw new InputException(
                        "Both the effective mass and the kinetic factor c are set, but each fixes the other. Set only one.");
            }
            if (!box.isBlank() && !cell.isBlank()) {
                throw new InputException("Both the box (--box) and the lattice vectors (--cell) are set, but each"
                        + " states the cell. Set only one.");
            }
        }

        /** Options in one of the named systems of units. */
        public Options(
                Source source,
                int dimension,
                String cell,
                String blochVector,
                Units units,
                double effectiveMass,
                String kinetic,
                String constants,
                String box,
                boolean centred) {
            this(
                    source,
                    dimension,
                    cell,
                    blochVector,
                    units,
                    effectiveMass,
                    kinetic,
                    constants,
                    box,
                    centred,
                    Scales.NONE);
        }

        /** Such options for a cell that starts at the origin. */
        public Options(
                Source source,
                int dimension,
                String cell,
                String blochVector,
                Units units,
                double effectiveMass,
                String kinetic,
                String constants) {
            this(source, dimension, cell, blochVector, units, effectiveMass, kinetic, constants, "", false);
        }

        /** This source, with every other option at its default. */
        public static Options of(Source source) {
            return new Options(source, 0, "", "", Units.AUTOMATIC, 1, "", "");
        }
    }

    /**
     * The problem, and what the user should know.
     *
     * @param report sentences on how the data was read; none for a formula or a preset
     */
    public record Result(Problem problem, List<String> report, List<String> warnings) {}

    private DefinePotential() {}

    /** The dimension that {@link #run} will give. Refuses whatever is wrong and can be seen without the rows. */
    public static int dimension(
            Options options, Optional<List<ColumnSpec>> data, Optional<List<ColumnSpec>> constants) {
        ProblemBuilder maker = new ProblemBuilder(options);
        if (constants.isEmpty() && !maker.needsData()) {
            return maker.make(Optional.empty(), Optional.empty(), Work.silent())
                    .problem()
                    .dimension();
        }
        return maker.dimension(data, constants.map(NamedConstants::names).orElse(List.of()));
    }

    /**
     * States the problem.
     *
     * @param data samples or coefficients, if the source asks for them
     * @param constants one row, whose number columns override the named constants and a preset's parameters
     */
    public static Result run(Options options, Optional<Table> data, Optional<Table> constants, Work work) {
        Result result = new ProblemBuilder(options).make(data, constants, work);
        List<String> warnings = new ArrayList<>(result.warnings());
        FormulaWarnings.ofPotential(result.problem(), work).ifPresent(warnings::add);
        return new Result(result.problem(), result.report(), List.copyOf(warnings));
    }
}
