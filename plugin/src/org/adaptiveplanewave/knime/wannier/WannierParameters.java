package org.adaptiveplanewave.knime.wannier;

import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.WannierFunction;
import org.adaptiveplanewave.knime.dialog.AutomaticField;
import org.adaptiveplanewave.knime.dialog.Choice;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Wannier Function. */
@LoadDefaultsForAbsentFields
final class WannierParameters implements StepParameters<WannierFunction.Options> {
    private static final WannierFunction.Options DEFAULT = WannierFunction.Options.DEFAULT;

    @Widget(title = "Band", description = "Which band, counted from 1 for the lowest. It must not touch another.")
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Band.class)
    String band = NumberField.text(DEFAULT.band());

    static final class Band extends NumberField.Whole {}

    @Persistor(StoredCells.class)
    Cells cells = new Cells();

    @Persistor(StoredPoints.class)
    Points points = new Points();

    @Persistor(StoredAccuracy.class)
    Accuracy accuracy = new Accuracy();

    @Widget(
            title = "Most k-points",
            description =
                    "The node stops, with a warning and its best result, rather than refine its grid to more solved k-points than this.",
            advanced = true)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(MaxKPoints.class)
    String maxKPoints = NumberField.text(DEFAULT.maxKPoints());

    static final class MaxKPoints extends NumberField.Whole {}

    @Widget(title = "Largest basis", description = "The most planewaves at one k-point.", advanced = true)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(MaxBasis.class)
    String maxBasis = NumberField.text(DEFAULT.loop().estimate().maxBasis());

    static final class MaxBasis extends NumberField.Whole {}

    @Override
    public WannierFunction.Options options() {
        AdaptiveSolve.Options loop = DEFAULT.loop();
        EstimateError.Options usual = loop.estimate();
        EstimateError.Options goal = new EstimateError.Options(
                usual.tolerance(),
                usual.zeta(),
                new MaxBasis().of(maxBasis),
                usual.checkMissed(),
                new StoredAccuracy().of(accuracy),
                usual.insistence());
        return new WannierFunction.Options(
                new Band().of(band),
                (int) new StoredCells().of(cells),
                (int) new StoredPoints().of(points),
                new MaxKPoints().of(maxKPoints),
                new AdaptiveSolve.Options(loop.initial(), goal, loop.mark()));
    }

    static final class Cells implements NodeParameters {
        @Widget(
                title = "Cells to show",
                description = "How much of the function the values and the picture cover. Automatic suits its spread.")
        @ValueSwitchWidget
        @ValueReference(HasCells.class)
        Choice choice = Choice.AUTOMATIC;

        @Widget(
                title = "Number of cells",
                description = "Along each axis, with the centre of the function in the middle.")
        @TextInputWidget(patternValidation = NumberField.Hint.class)
        @Effect(predicate = HasCells.class, type = EffectType.SHOW)
        String number = "5";
    }

    static final class HasCells extends Choice.IsManual {}

    static final class StoredCells extends AutomaticField<Cells> {
        StoredCells() {
            super(Cells.class, true);
        }
    }

    static final class Points implements NodeParameters {
        @Widget(
                title = "Resolution",
                description = "How fine the values and the picture are. The summary does not depend on it.",
                advanced = true)
        @ValueSwitchWidget
        @ValueReference(HasPoints.class)
        Choice choice = Choice.AUTOMATIC;

        @Widget(title = "Number of points in a cell", description = "Along each axis.", advanced = true)
        @TextInputWidget(patternValidation = NumberField.Hint.class)
        @Effect(predicate = HasPoints.class, type = EffectType.SHOW)
        String number = "32";
    }

    static final class HasPoints extends Choice.IsManual {}

    static final class StoredPoints extends AutomaticField<Points> {
        StoredPoints() {
            super(Points.class, true);
        }
    }

    static final class Accuracy implements NodeParameters {
        @Widget(
                title = "Accuracy of the energies",
                description = "Automatic aims at 1e-9 of the band's width, and settles for less where V has jumps.",
                advanced = true)
        @ValueSwitchWidget
        @ValueReference(HasAccuracy.class)
        Choice choice = Choice.AUTOMATIC;

        @Widget(
                title = "Accuracy",
                description = "The widest error bar that will do at each k-point, in the problem's unit of energy.",
                advanced = true)
        @TextInputWidget(patternValidation = NumberField.Hint.class)
        @Effect(predicate = HasAccuracy.class, type = EffectType.SHOW)
        String number = "1e-6";
    }

    static final class HasAccuracy extends Choice.IsManual {}

    static final class StoredAccuracy extends AutomaticField<Accuracy> {
        StoredAccuracy() {
            super(Accuracy.class, false);
        }
    }
}
