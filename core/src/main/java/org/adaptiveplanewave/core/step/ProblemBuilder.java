package org.adaptiveplanewave.core.step;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.BravaisLattice;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.grid.SampleGrid;
import org.adaptiveplanewave.core.io.grid.Scan;
import org.adaptiveplanewave.core.io.table.CoefficientTable;
import org.adaptiveplanewave.core.io.table.SampleColumns;
import org.adaptiveplanewave.core.io.table.SampleHints;
import org.adaptiveplanewave.core.io.table.ScanTable;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.problem.Definition;
import org.adaptiveplanewave.core.problem.Parameter;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.DefinePotential.FromCoefficients;
import org.adaptiveplanewave.core.step.DefinePotential.FromFormula;
import org.adaptiveplanewave.core.step.DefinePotential.FromMaterial;
import org.adaptiveplanewave.core.step.DefinePotential.FromPreset;
import org.adaptiveplanewave.core.step.DefinePotential.FromSamples;
import org.adaptiveplanewave.core.step.DefinePotential.Options;
import org.adaptiveplanewave.core.step.DefinePotential.Source;
import org.adaptiveplanewave.core.step.definition.BoxRanges;
import org.adaptiveplanewave.core.step.definition.BuiltInModels;
import org.adaptiveplanewave.core.step.definition.BuiltInModels.Model;
import org.adaptiveplanewave.core.step.definition.ConstantWarnings;
import org.adaptiveplanewave.core.step.definition.DataUnits;
import org.adaptiveplanewave.core.step.definition.NamedConstants;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The work of {@link DefinePotential}, for one set of options. */
final class ProblemBuilder {
    /** A longer cell of angles was most likely typed in degrees. */
    private static final double MOST_RADIANS = 29;

    private final Options options;
    private final Source source;
    private final List<Parameter> parameters;
    private final Map<String, Double> defaults;
    private final Map<String, String> assignments;
    private final BoxRanges box;
    private final Notes notes = new Notes();

    ProblemBuilder(Options options) {
        this.options = options;
        source = options.source();
        Map<String, Double> given = Map.of();
        if (source instanceof FromPreset from) {
            parameters = from.preset().parameters();
            given = from.parameters();
        } else if (source instanceof FromMaterial from) {
            parameters = from.material().parameters();
            given = from.parameters();
        } else {
            parameters = List.of();
        }
        defaults = BuiltInModels.values(parameters, given);
        assignments = NamedConstants.assignments(options.constants());
        box = BoxRanges.parse(options.box());
        if (!parameters.isEmpty() && !(options.cell().isBlank() && box.isEmpty())) {
            throw new InputException("A preset or material has its own cell. Leave the " + cellName()
                    + " out; its parameters are " + BuiltInModels.names(parameters) + ".");
        }
    }

    private String cellName() {
        return box.isEmpty() ? "cell" : "box";
    }

    boolean needsData() {
        return source instanceof FromSamples || source instanceof FromCoefficients;
    }

    /** The dimension, which no constant's value can change. */
    int dimension(Optional<List<ColumnSpec>> data, List<String> rowNames) {
        int ofCell = options.cell().isBlank()
                ? box.dimension()
                : NamedConstants.vectors(options.cell()).size();
        if (ofCell > 3) {
            throw new InputException("The cell has " + ofCell + " vectors. Give one for each dimension: 1, 2 or 3.");
        }
        int ofMatrix = UnitScale.typed(options).dimension();
        if (ofMatrix > 3) {
            throw new InputException(
                    "The kinetic matrix has " + ofMatrix + " rows. Give one for each dimension: 1, 2 or 3.");
        }
        int asked = agree(agree(options.dimension(), ofCell, "the " + cellName()), ofMatrix, "the kinetic matrix");
        if (source instanceof FromFormula from) {
            Map<String, Double> anyValues = new HashMap<>();
            Stream.concat(assignments.keySet().stream(), rowNames.stream())
                    .forEach(name -> anyValues.put(name, Math.E));
            ParsedFormula formula = ParsedFormula.parse(from.formula(), anyValues);
            int named = formula.highestVariable();
            if (asked > 0 && named > asked) {
                throw new InputException("The formula names the variable "
                        + formula.axisNames().get(named - 1)
                        + ", but the dimension"
                        + (ofCell > 0 ? " of the " + cellName() : ofMatrix > 0 ? " of the kinetic matrix" : "") + " is "
                        + asked
                        + ". Raise it, or remove that variable.");
            }
            return Math.max(1, Math.max(asked, named));
        } else if (source instanceof FromPreset from) {
            return Math.max(1, agree(asked, BuiltInModels.dimension(from.preset()), "this preset"));
        } else if (source instanceof FromMaterial) {
            return agree(asked, 3, "a material");
        }
        List<ColumnSpec> specs = data.orElseThrow(() -> new InputException("V is to come from a table of "
                + (source instanceof FromSamples ? "samples" : "Fourier coefficients")
                + ", but there is none. Connect the table, or choose a formula or a preset."));
        int ofTable = source instanceof FromSamples from
                ? new SampleColumns(specs, from.valueColumn(), asked).dimension()
                : new CoefficientTable(specs).dimension();
        agree(ofCell, ofTable, "the data, unlike the " + cellName() + ",");
        return agree(asked, ofTable, "the data");
    }

    private static int agree(int asked, int found, String what) {
        if (asked > 0 && found > 0 && asked != found) {
            throw new InputException("The dimension should be " + asked + ", but " + what + " has dimension " + found
                    + ". Make the two match, or leave one to follow from the other.");
        }
        return Math.max(asked, found);
    }

    DefinePotential.Result make(Optional<Table> data, Optional<Table> constantTable, Work work) {
        List<String> set = Stream.concat(defaults.keySet().stream(), assignments.keySet().stream())
                .toList();
        Map<String, Double> row =
                constantTable.map(table -> NamedConstants.ofRow(table, set)).orElse(Map.of());
        int dimension = dimension(data.map(Table::specs), List.copyOf(row.keySet()));
        Optional<String> formula = source instanceof FromFormula from ? Optional.of(from.formula()) : Optional.empty();
        Map<String, Double> constants = NamedConstants.evaluate(
                defaults,
                assignments,
                row,
                Stream.concat(formula.stream(), fields().stream()).toList());
        BuiltInModels.check(parameters, constants);
        if (data.isPresent() && !needsData()) {
            notes.warn("The data table is not used. To take V from it, choose samples or Fourier coefficients.");
        }
        new ConstantWarnings(formula, fields(), parameters, assignments, notes).check(constantTable, row, constants);
        if (NamedConstants.isDecimal(options.cell())) {
            notes.warn(
                    "The cell " + options.cell().strip()
                            + " is read as one length with a decimal comma. Write that with a point, or give one vector for each dimension, as in 2,0; 0,3.");
        }
        for (String text : UnitScale.typed(options).formulas()) {
            if (dimension == 2
                    && NamedConstants.isDecimal(text)
                    && !text.strip().startsWith("0")) {
                notes.warn(
                        "The kinetic term has " + text.strip() + ", which is read as one number with a decimal comma."
                                + " Write that with a point, or give a matrix row by row, as in 1,0; 0,2.");
            }
        }
        Optional<Cell> cell = statedCell(dimension, constants);
        if (source instanceof FromSamples from) {
            return fromSamples(from, data.orElseThrow(), dimension, cell, constants, work);
        }
        Cell plain = cell.orElse(Cell.standard(dimension));
        if (source instanceof FromCoefficients from) {
            CoefficientTable columns = new CoefficientTable(data.orElseThrow().specs());
            DataUnits units = new DataUnits(
                    List.of(), Optional.of(columns.value()), options.scales().valueUnit(), false);
            UnitScale scale = UnitScale.of(options, constants, units, notes);
            CoefficientTable.Half half =
                    columns.read(data.get(), units.energyFactor(scale.units(), notes), from.addMirrors(), notes);
            Definition definition = new Definition.Coefficients(half.keys(), half.re(), half.im());
            return finish("", new Model(definition, plain), scale, constants);
        }
        UnitScale scale = UnitScale.of(options, constants, DataUnits.NONE, notes);
        if (source instanceof FromPreset from) {
            Model model = BuiltInModels.of(from.preset(), dimension, constants, options.centred());
            return finish(from.preset().label(), model, scale, constants);
        } else if (source instanceof FromMaterial from) {
            return finish(
                    from.material().label(),
                    BuiltInModels.crystal(
                            constants,
                            scale.units().energy().orElseThrow(),
                            scale.units().length().orElseThrow()),
                    scale,
                    constants);
        }
        return finish("", new Model(new Definition.Formula(((FromFormula) source).formula()), plain), scale, constants);
    }

    private Optional<Cell> statedCell(int dimension, Map<String, Double> constants) {
        if (!box.isEmpty()) {
            Cell cell = box.toCell(dimension, constants);
            if (options.centred() && !cell.equals(cell.centred())) {
                throw new InputException("The cell is to be centred (--centred), but the box (--box) has its centre at "
                        + NumberText.brief(cell.pointAt(0.5, 0.5, 0.5)) + ". Set only one of the two.");
            }
            return Optional.of(cell);
        }
        return options.cell().isBlank()
                ? Optional.empty()
                : Optional.of(Cell.of(NamedConstants.vectors(options.cell()).stream()
                        .map(vector -> NamedConstants.vector(vector, dimension, constants, "the cell"))
                        .toArray(double[][]::new)));
    }

    private DefinePotential.Result fromSamples(
            FromSamples from,
            Table data,
            int dimension,
            Optional<Cell> cell,
            Map<String, Double> constants,
            Work work) {
        SampleColumns columns = new SampleColumns(data.specs(), from.valueColumn(), dimension);
        InputRows rows = new InputRows(data, "samples");
        DataUnits units = new DataUnits(
                columns.cartesian(),
                Optional.of(columns.value(rows)),
                options.scales().valueUnit(),
                columns.areOfGridFile());
        UnitScale scale = UnitScale.of(options, constants, units, notes);
        double length = units.lengthFactor(scale.units(), () -> columns.widestSpan(rows), notes);
        double energy = units.energyFactor(scale.units(), notes);
        Optional<Boolean> repeated = from.endPoints() == EndPoints.AUTOMATIC
                ? Optional.empty()
                : Optional.of(from.endPoints() == EndPoints.REPEATED);
        // Fractions count from the corner, so such samples move with the cell. Cartesian ones stay where they are.
        Optional<Cell> placed = options.centred() && columns.cartesian().isEmpty()
                ? Optional.of(cell.orElse(Cell.standard(columns.dimension())).centred())
                : cell;
        Scan.Symmetry symmetry = new Scan.Symmetry(from.folds(), from.even());
        SampleHints hints =
                new SampleHints(placed, repeated, symmetry, scale.units().length(), length, energy);
        ScanTable.Curve curve = ScanTable.read(rows, columns, hints, notes, work);
        SampleGrid grid = curve.samples().grid();
        units.warnOfTotalEnergies(scale.units(), grid.values(), notes);
        Definition.Samples samples = new Definition.Samples(grid.shape(), grid.origin(), grid.values());
        Definition definition = curve.scan()
                .<Definition>map(scan -> new Definition.Measured(scan.positions(), scan.values(), samples))
                .orElse(samples);
        return finish("", new Model(definition, curve.samples().cell()), scale, constants);
    }

    private DefinePotential.Result finish(String title, Model model, UnitScale scale, Map<String, Double> constants) {
        Cell placed = options.centred() ? model.cell().centred() : model.cell();
        Cell cell = scale.kinetic().anisotropy().map(placed::withAnisotropy).orElse(placed);
        if (scale.units().isAngle()
                && IntStream.range(0, cell.dimension()).anyMatch(i -> cell.length(i) > MOST_RADIANS)) {
            notes.warn("Angles are in radians, so this " + cellName()
                    + " spans many turns. Write degrees with their sign, as in 120°.");
        }
        Problem.Statement statement = new Problem.Statement(
                title, model.definition(), cell, constants, scale.energyUnit(), scale.lengthUnit());
        Problem problem = Problem.of(statement, scale.kinetic().factor(), blochVector(cell, constants));
        return new DefinePotential.Result(problem, notes.reported(), notes.warnings());
    }

    private double[] blochVector(Cell cell, Map<String, Double> constants) {
        String text = options.blochVector().strip();
        if (text.isEmpty() || text.equals("0")) {
            return new double[cell.dimension()];
        }
        if (text.matches("(?i)gamma|[a-zΓγ]'?") && !constants.containsKey(text.toLowerCase(Locale.ROOT))) {
            return BravaisLattice.of(cell).point(text);
        }
        double[] k = NamedConstants.vector(text, cell.dimension(), constants, "the Bloch vector k");
        if (k.length != cell.dimension()) {
            throw new InputException("The Bloch vector k has " + k.length
                    + " components, but the problem has dimension "
                    + cell.dimension() + ". Give one fraction for each reciprocal vector, with commas between them and"
                    + " decimal points, or set the dimension.");
        }
        if (k.length == 2 && NamedConstants.isDecimal(text) && k[1] > 1) {
            notes.warn("The Bloch vector k is read as the two components " + NumberText.brief(k)
                    + ", which is the same as k = 0. Write fractions with decimal points, as in 0.5, 0.");
        }
        return k;
    }

    /** The texts beside the formula that may name constants. */
    private List<String> fields() {
        return Stream.of(
                        List.of(options.cell(), options.blochVector()),
                        UnitScale.typed(options).formulas(),
                        box.ends())
                .flatMap(List::stream)
                .toList();
    }
}
