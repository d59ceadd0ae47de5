package org.adaptiveplanewave.knime.potential;

import java.util.Map;
import org.adaptiveplanewave.core.problem.Material;
import org.adaptiveplanewave.core.problem.Preset;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.adaptiveplanewave.knime.potential.Choices.Crystal;
import org.adaptiveplanewave.knime.potential.Choices.Dimension;
import org.adaptiveplanewave.knime.potential.Choices.MassUnit;
import org.adaptiveplanewave.knime.potential.Choices.Model;
import org.adaptiveplanewave.knime.potential.Choices.Source;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Define Potential. A faulty formula is kept, and refused when the node is configured. */
@LoadDefaultsForAbsentFields
final class DefinePotentialParameters implements StepParameters<DefinePotential.Options> {
    private static final String CONSTANTS_HELP =
            "Numbers that the formula, the cell and k can use by name. A and a are two constants if you set both. One with the name of a preset's or a "
                    + "material's parameter overrides it. For a sweep, drive a value by a flow variable, or use the Constants input.";

    @Section(title = "Potential")
    interface PotentialSection {}

    // KNIME does not show the title and help of a list, so the list has a section for them.
    @Section(title = "Named constants", description = CONSTANTS_HELP)
    @After(PotentialSection.class)
    interface ConstantsSection {}

    @Section(title = "Cell and units")
    @After(ConstantsSection.class)
    interface CellSection {}

    @Widget(title = "Potential from", description = "Where V comes from.")
    @ValueReference(Rules.SourceReference.class)
    @Layout(PotentialSection.class)
    Source source = Source.FORMULA;

    @Widget(
            title = "Formula",
            description =
                    "V in the Cartesian coordinates x, y and z and the distance r from the origin, such as "
                            + "<tt>10 cos(2x) + y^2</tt> or <tt>if(r &lt; 1, -5, 0)</tt>. "
                            + "To name the variables yourself, start like <tt>V(phi) = </tt>. "
                            + "It is evaluated on one cell and repeated. It may use pi, the usual functions and the named constants.")
    @TextAreaWidget(rows = 3)
    @ValueReference(Messages.FormulaReference.class)
    @Effect(predicate = Rules.IsFormula.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    String formula = "10*cos(2*x)";

    @TextMessage(Messages.FormulaFault.class)
    @Effect(predicate = Rules.IsFormula.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    @Nullable
    Void formulaFault;

    @Widget(
            title = "Preset",
            description =
                    "The model potential. The word in brackets after each of its parameters is that parameter's name as a constant.")
    @ValueReference(Rules.ModelReference.class)
    @Effect(predicate = Rules.IsPreset.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    Model preset = Model.MATHIEU;

    @Layout(PotentialSection.class)
    PresetParameters parameters = new PresetParameters();

    @Widget(
            title = "Material",
            description =
                    "A diamond or zinc-blende crystal, on its fcc cell. The dialog shows its lattice constant a and its "
                            + "form factors s3, s8, s11, a3, a4 and a11, which named constants override.")
    @ValueReference(Messages.CrystalReference.class)
    @Effect(predicate = Rules.IsMaterial.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    Crystal material = Crystal.SI;

    @TextMessage(Messages.MaterialValues.class)
    @Effect(predicate = Rules.IsMaterial.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    @Nullable
    Void materialValues;

    @Widget(title = "Value column", description = "The column that holds V. Leave it empty to have it found.")
    @TextInputWidget(placeholder = "Automatic")
    @Effect(predicate = Rules.IsSamples.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    String valueColumn = "";

    @Widget(title = "End points", description = "Whether the samples include both ends of the period.")
    @ValueSwitchWidget
    @Effect(predicate = Rules.IsSamples.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    EndPointsChoice endPoints = EndPointsChoice.AUTOMATIC;

    @Widget(
            title = "n-fold symmetry",
            description =
                    "For a scan of one coordinate: how often V repeats in one turn, or in the cell. With 3, for a methyl group, a scan from 0° to 120° is enough.")
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Folds.class)
    @Effect(predicate = Rules.IsSamples.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    String folds = "1";

    static final class Folds extends NumberField.Whole {}

    @Widget(
            title = "Even symmetry",
            description = "For a scan of one coordinate: V(−x) = V(x), so that a scan from 0° to 180° is enough.")
    @Effect(predicate = Rules.IsSamples.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    boolean even;

    @Widget(
            title = "Unit of the values",
            description =
                    "The unit of V in the table, such as <tt>Rydberg</tt> or <tt>kcal/mol</tt>, where its heading names none. Cube and XSF files do not.")
    @TextInputWidget(placeholder = "From the heading")
    @Effect(predicate = Rules.IsData.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    String valueUnit = "";

    @Widget(
            title = "Add missing mirror terms",
            description = "A real V has, with each term at G, its complex conjugate at −G. "
                    + "Switch this on if the table lists only one of each such pair.")
    @Effect(predicate = Rules.IsCoefficients.class, type = EffectType.SHOW)
    @Layout(PotentialSection.class)
    boolean addMirrors;

    @Widget(title = "Named constants", description = CONSTANTS_HELP)
    @ArrayWidget(addButtonText = "Add constant", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @ValueReference(Messages.ConstantsReference.class)
    @Layout(ConstantsSection.class)
    Constant[] constants = {};

    @Widget(
            title = "Dimension",
            description =
                    "By default that of the box or cell, or else of the last of x, y and z that the formula names.")
    @ValueSwitchWidget
    @Effect(predicate = Rules.TakesDimension.class, type = EffectType.SHOW)
    @Layout(CellSection.class)
    Dimension dimension = Dimension.AUTOMATIC;

    @Widget(
            title = "Box",
            description =
                    "A rectangular cell, as a range for each axis: <tt>-8..8, 0..2*pi</tt>. One range, such as <tt>-5..5</tt>, "
                            + "serves every axis. Use it for a well around the origin, and leave the lattice vectors empty.")
    @TextInputWidget(placeholder = "For example -5..5")
    @Effect(predicate = Rules.TakesCell.class, type = EffectType.SHOW)
    @Layout(CellSection.class)
    String box = "";

    @Widget(
            title = "Lattice vectors",
            description =
                    "In place of a box: the edges of the cell, split by semicolons, with commas between components: "
                            + "<tt>1,0; 1/2,sqrt(3)/2</tt> is hexagonal. If empty, each edge is 2π long, or the cell follows from the samples.")
    @TextInputWidget(placeholder = "Automatic")
    @Effect(predicate = Rules.TakesCell.class, type = EffectType.SHOW)
    @Layout(CellSection.class)
    String cell = "";

    @Widget(
            title = "Centred cell",
            description =
                    "Puts the centre of the cell at the origin, and not its corner. A skew cell can be centred too.")
    @Layout(CellSection.class)
    boolean centred;

    @Persistor(UnitParameters.Stored.class)
    @Layout(CellSection.class)
    UnitParameters units = new UnitParameters();

    @Widget(title = "Effective mass", description = "The particle's mass. For a vibrating bond it is the reduced mass.")
    @Effect(predicate = Rules.TakesMass.class, type = EffectType.SHOW)
    @Layout(CellSection.class)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(EffectiveMass.class)
    String effectiveMass = "1";

    static final class EffectiveMass extends NumberField.Real {}

    @Widget(title = "Unit of the mass", description = "Electron masses, or atomic mass units.")
    @ValueSwitchWidget
    @Effect(predicate = Rules.TakesMass.class, type = EffectType.SHOW)
    @Layout(CellSection.class)
    MassUnit massUnit = MassUnit.ELECTRON;

    @Widget(
            title = "Moment of inertia (amu Å²)",
            description =
                    "The rotor's reduced moment of inertia I, for c = ħ²/2I. For coupled rotors it may be a matrix, such as <tt>3.1,0.4; 0.4,3.1</tt>. If you know the rotational constant instead, leave this empty and give that as the kinetic factor c.")
    @TextInputWidget(placeholder = "For example 1.57")
    @Effect(predicate = Rules.IsAngle.class, type = EffectType.SHOW)
    @Layout(CellSection.class)
    String inertia = "";

    @Widget(
            title = "Bloch vector k",
            description =
                    "Fractions of the reciprocal vectors, such as <tt>1/3, 0</tt>, or a labelled point, such as <tt>X</tt>. "
                            + "If empty it is zero, and the eigenfunctions are periodic.",
            advanced = true)
    @TextInputWidget(placeholder = "0")
    @Layout(CellSection.class)
    String blochVector = "";

    @Widget(
            title = "Kinetic factor c",
            description =
                    "The c in H = −cΔ + V, if you would rather give it than have it follow from the units and the mass. "
                            + "A symmetric matrix A, such as <tt>1,0.5; 0.5,2</tt>, gives H = −∇·A∇ + V.",
            advanced = true)
    @TextInputWidget(placeholder = "From the units")
    @Layout(CellSection.class)
    String kinetic = "";

    @Override
    public DefinePotential.Options options() {
        boolean takesMass = source == Source.MATERIAL || units.takeMass();
        DefinePotential.Scales scales = new DefinePotential.Scales(
                units.text(),
                takesMass && massUnit == MassUnit.AMU ? "1 amu" : "",
                units.length == Choices.LengthUnit.ANGLE ? inertia : "",
                source == Source.SAMPLES || source == Source.COEFFICIENTS ? valueUnit : "");
        boolean takesDimension =
                source == Source.FORMULA || (source == Source.PRESET && preset == Model.GAUSSIAN_WELLS);
        boolean takesCell = source != Source.PRESET && source != Source.MATERIAL;
        return new DefinePotential.Options(
                source(),
                takesDimension ? dimension.ordinal() : 0,
                takesCell ? cell : "",
                blochVector,
                Units.AUTOMATIC,
                takesMass ? new EffectiveMass().of(effectiveMass) : 1,
                kinetic,
                Constant.join(constants),
                takesCell ? box : "",
                centred,
                scales);
    }

    private DefinePotential.Source source() {
        Preset model = Preset.valueOf(preset.name());
        return switch (source) {
            case FORMULA -> new DefinePotential.FromFormula(formula);
            case PRESET -> new DefinePotential.FromPreset(model, parameters.of(model));
            case MATERIAL -> new DefinePotential.FromMaterial(Material.valueOf(material.name()), Map.of());
            case SAMPLES ->
                new DefinePotential.FromSamples(endPoints.toCore(), valueColumn, new Folds().of(folds), even);
            case COEFFICIENTS -> new DefinePotential.FromCoefficients(addMirrors);
        };
    }
}
