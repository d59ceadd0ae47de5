package org.adaptiveplanewave.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.problem.Material;
import org.adaptiveplanewave.core.problem.Preset;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.EndPoints;
import org.adaptiveplanewave.core.step.ReadGrid;
import org.adaptiveplanewave.core.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that state the problem. */
final class ProblemOptions {
    @Option(
            names = "--potential",
            paramLabel = "F",
            description = "V as a formula in x, y, z, such as \"10*cos(2*x)\".")
    @Nullable
    String formula;

    @Option(
            names = "--samples",
            paramLabel = "FILE",
            description = "V on a grid: a table x[,y,z],V, or a cube or XSF file.")
    @Nullable
    Path samples;

    @Option(
            names = "--coefficients",
            paramLabel = "FILE",
            description = "V as Fourier coefficients: a table g1[,g2,g3],re,im.")
    @Nullable
    Path coefficients;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            description = "A Cohen-Bergstresser crystal, such as Si, Ge, Sn or GaAs.")
    @Nullable
    String material;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "mathieu, kronig-penney, square, honeycomb, kagome or gaussian-wells.")
    @Nullable
    String preset;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A named constant, or a parameter of the preset or material. Repeatable.")
    List<String> constants = new ArrayList<>();

    @Option(
            names = "--dim",
            paramLabel = "D",
            description = "1, 2 or 3. Default: from the cell, the file or the variables.")
    @Nullable
    Integer dimension;

    @Option(
            names = "--cell",
            paramLabel = "\"a;b;c\"",
            description = "Lattice vectors, such as \"1,0;1/2,sqrt(3)/2\". Default: 2*pi along each axis.")
    @Nullable
    String cell;

    @Option(names = "--kinetic", paramLabel = "C", description = "The factor c. Default: 1, or what the units imply.")
    @Nullable
    String kinetic;

    @Option(
            names = "--k",
            paramLabel = "\"f1,f2\"",
            description = "The Bloch vector in fractions of the reciprocal vectors, or a label such as X.")
    @Nullable
    String blochVector;

    @Option(
            names = "--units",
            paramLabel = "NAME",
            description = "dimensionless, hartree, rydberg, ev-angstrom or ev-nm.")
    String units = "automatic";

    @Option(names = "--mass", paramLabel = "M", description = "The effective mass, in electron masses. Default: 1.")
    double mass = 1;

    @Option(
            names = "--end-points",
            paramLabel = "HOW",
            description = "repeated or distinct: whether the last samples repeat the first.")
    String endPoints = "automatic";

    @Option(names = "--value-column", paramLabel = "NAME", description = "The column of V in a table of samples.")
    String valueColumn = "";

    @Option(
            names = "--length-unit",
            paramLabel = "UNIT",
            description = "bohr or angstrom: the unit in a cube or XSF file.")
    String lengthUnit = "automatic";

    @Option(names = "--data-set", paramLabel = "N", description = "Which of several data sets in a cube or XSF file.")
    int dataSet;

    @Option(names = "--add-mirrors", description = "Give a coefficient at G alone its conjugate at -G.")
    boolean addMirrors;

    /** The files that will be read. */
    List<Path> files() {
        return Stream.of(samples, coefficients).filter(Objects::nonNull).toList();
    }

    /**
     * Reads the potential anew.
     *
     * @param rightHandSides further formulas, whose variables count towards the default dimension
     */
    Problem define(List<String> rightHandSides, Notes notes, Work work) {
        long sources = Stream.of(formula, samples, coefficients, material, preset)
                .filter(Objects::nonNull)
                .count();
        if (sources != 1) {
            throw new InputException(
                    (sources == 0 ? "The potential is missing." : "The potential is given more than once.")
                            + " Give exactly one of --potential, --samples, --coefficients, --material and --preset.");
        }
        if (dimension != null && (dimension < 1 || dimension > 3)) {
            throw new InputException("The dimension is " + dimension + ". Choose --dim 1, 2 or 3.");
        }
        EndPoints ends = Choices.pick(endPoints, "setting of the end points", EndPoints.values());
        ReadGrid.Options grid = new ReadGrid.Options(
                0, Choices.pick(lengthUnit, "unit of length", ReadGrid.LengthUnit.values()), ends, dataSet);
        boolean gridFile = samples != null && InputFiles.isGrid(samples, work);
        refuseIdle(
                grid.lengthUnit() != ReadGrid.LengthUnit.AUTOMATIC || dataSet != 0,
                gridFile,
                "--length-unit and --data-set apply to a cube or XSF file");
        refuseIdle(
                ends != EndPoints.AUTOMATIC || !valueColumn.isEmpty(),
                samples != null,
                "--end-points and --value-column apply to --samples");
        refuseIdle(addMirrors, coefficients != null, "--add-mirrors applies to --coefficients");
        Optional<Table> data = files().stream()
                .findFirst()
                .map(file -> gridFile ? InputFiles.grid(file, grid, notes, work) : InputFiles.table(file, notes, work));
        DefinePotential.Source source = source(gridFile ? EndPoints.AUTOMATIC : ends);
        DefinePotential.Result defined =
                DefinePotential.run(options(source, dimension == null ? 0 : dimension), data, Optional.empty(), work);
        if (formula != null && dimension == null && cell == null) {
            defined = widened(defined, source, rightHandSides, work);
        }
        defined.report().forEach(notes::report);
        defined.warnings().forEach(notes::warn);
        return defined.problem();
    }

    private DefinePotential.Result widened(
            DefinePotential.Result defined, DefinePotential.Source source, List<String> formulas, Work work) {
        int named = formulas.stream()
                .mapToInt(f ->
                        ParsedFormula.parse(f, defined.problem().constants()).highestVariable())
                .max()
                .orElse(0);
        return named > defined.problem().dimension()
                ? DefinePotential.run(options(source, named), Optional.empty(), Optional.empty(), work)
                : defined;
    }

    private DefinePotential.Source source(EndPoints ends) {
        if (formula != null) {
            return new DefinePotential.FromFormula(formula);
        } else if (material != null) {
            return new DefinePotential.FromMaterial(
                    Choices.pick(material, "material", Material.values(), Material::label, false), Map.of());
        } else if (preset != null) {
            return new DefinePotential.FromPreset(Choices.pick(preset, "preset", Preset.values()), Map.of());
        }
        return samples != null
                ? new DefinePotential.FromSamples(ends, valueColumn)
                : new DefinePotential.FromCoefficients(addMirrors);
    }

    private DefinePotential.Options options(DefinePotential.Source source, int chosenDimension) {
        return new DefinePotential.Options(
                source,
                chosenDimension,
                text(cell, "--cell"),
                text(blochVector, "--k"),
                Choices.pick(units, "system of units", Units.values()),
                mass,
                text(kinetic, "--kinetic"),
                String.join(";", constants));
    }

    /** An empty value is more likely an unset shell variable than a wish for the default. */
    private static String text(@Nullable String value, String flag) {
        if (value != null && value.isBlank()) {
            throw new InputException("The value of " + flag + " is empty. Give one, or leave the option out.");
        }
        return value == null ? "" : value;
    }

    static void refuseIdle(boolean given, boolean applies, String rule) {
        if (given && !applies) {
            throw new InputException(rule + " only. Leave that out here.");
        }
    }
}
