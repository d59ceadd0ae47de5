package org.adaptiveplanewave.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.adaptiveplanewave.cli.OptionRules.StatesPotential;
import org.adaptiveplanewave.cli.OptionValues.NotBlank;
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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that state the problem. */
final class ProblemOptions {
    @Option(
            names = "--potential",
            paramLabel = "F",
            description = "V as a formula in x, y, z, r, such as \"10*cos(2*x)\".")
    @StatesPotential
    @Nullable
    String formula;

    @Option(
            names = "--samples",
            paramLabel = "FILE",
            description = "V on a grid: a table x[,y,z],V, or a cube, XSF or LOCPOT file.")
    @StatesPotential
    @Nullable
    Path samples;

    @Option(
            names = "--coefficients",
            paramLabel = "FILE",
            description = "V as Fourier coefficients: a table g1[,g2,g3],re,im.")
    @StatesPotential
    @Nullable
    Path coefficients;

    @Option(names = "--material", paramLabel = "NAME", description = "A Cohen-Bergstresser crystal.")
    @StatesPotential
    @Nullable
    Material material;

    @Option(names = "--preset", paramLabel = "NAME", description = "A model potential.")
    @StatesPotential
    @Nullable
    Preset preset;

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
            description = "Lattice vectors, such as \"1,0;1/2,sqrt(3)/2\". Default: 2*pi along each axis.",
            converter = NotBlank.class)
    String cell = "";

    @Option(
            names = "--box",
            paramLabel = "\"a..b,c..d\"",
            description =
                    "A rectangular cell as ranges, such as -5..5, in place of --cell. One range serves every axis.",
            converter = NotBlank.class)
    String box = "";

    @Option(names = "--centred", description = "Put the centre of the cell at the origin, and not its corner.")
    boolean centred;

    @Option(
            names = "--kinetic",
            paramLabel = "C",
            description = "The factor c, or a matrix such as \"1,0.5;0.5,2\". Default: 1, or what the units imply.",
            converter = NotBlank.class)
    String kinetic = "";

    @Option(
            names = "--k",
            paramLabel = "\"f1,f2\"",
            description = "The Bloch vector in fractions of the reciprocal vectors, or a label such as X.",
            converter = NotBlank.class)
    String blochVector = "";

    @Option(
            names = "--units",
            paramLabel = "ENERGY[,LENGTH]",
            description =
                    "Such as eV,nm or kJ/mol,angle. Energy: Hartree, Rydberg, eV, meV, kJ/mol, kcal/mol, cm-1, K, GHz, MHz, J."
                            + " Length: bohr, angstrom, nm, um, m, or angle for radians. Default: dimensionless.",
            converter = NotBlank.class)
    String units = "";

    @Option(
            names = "--mass",
            paramLabel = "M",
            description = "The effective mass in electron masses, or such as \"1.008 amu\". Default: 1.",
            converter = NotBlank.class)
    String mass = "";

    @Option(
            names = "--inertia",
            paramLabel = "I",
            description = "A rotor's moment of inertia, in amu times square angstroms.",
            converter = NotBlank.class)
    String inertia = "";

    @Mixin
    FileOptions file = new FileOptions();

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
        if (dimension != null && (dimension < 1 || dimension > 3)) {
            throw new InputException("The dimension is " + dimension + ". Choose --dim 1, 2 or 3.");
        }
        boolean gridFile = samples != null && InputFiles.isGrid(samples, work);
        ReadGrid.Options grid = file.grid(gridFile);
        Optional<Table> data = files().stream()
                .findFirst()
                .map(path -> gridFile ? InputFiles.grid(path, grid, notes, work) : InputFiles.table(path, notes, work));
        DefinePotential.Source source = source(gridFile ? EndPoints.AUTOMATIC : file.endPoints);
        DefinePotential.Result defined =
                DefinePotential.run(options(source, dimension == null ? 0 : dimension), data, Optional.empty(), work);
        if (formula != null && dimension == null && cell.isEmpty()) {
            defined = widened(defined, source, rightHandSides, work);
        }
        defined.report().forEach(notes::report);
        defined.warnings().forEach(notes::warn);
        return defined.problem();
    }

    private DefinePotential.Result widened(
            DefinePotential.Result defined, DefinePotential.Source source, List<String> formulas, Work work) {
        int named = formulas.stream()
                .mapToInt(f -> ParsedFormula.parse(
                                f,
                                defined.problem().constants(),
                                3,
                                defined.problem().axisNames())
                        .highestVariable())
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
            return new DefinePotential.FromMaterial(material, Map.of());
        } else if (preset != null) {
            return new DefinePotential.FromPreset(preset, Map.of());
        }
        return samples != null
                ? new DefinePotential.FromSamples(ends, file.valueColumn, file.folds, file.even)
                : new DefinePotential.FromCoefficients(file.addMirrors);
    }

    private DefinePotential.Options options(DefinePotential.Source source, int chosenDimension) {
        return new DefinePotential.Options(
                source,
                chosenDimension,
                cell,
                blochVector,
                Units.AUTOMATIC,
                1,
                kinetic,
                String.join(";", constants),
                box,
                centred,
                new DefinePotential.Scales(units, mass, inertia, file.valueUnit));
    }
}
