package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Dörfler Mark. */
@LoadDefaultsForAbsentFields
public final class MarkParameters implements StepParameters<Mark.Options> {
    private static final Mark.Options DEFAULT = Mark.Options.DEFAULT;

    enum Strategy {
        @Label(value = "Dörfler", description = "The fewest planewaves that carry a given share of the error.")
        DORFLER,
        @Label(
                value = "Uniform",
                description = "All planewaves up to a higher cutoff, as an ordinary planewave code takes them.")
        UNIFORM
    }

    @Widget(title = "Marking", description = "How the planewaves to add are chosen.")
    @ValueSwitchWidget
    @ValueReference(IsDorfler.class)
    Strategy strategy = Strategy.DORFLER;

    @Widget(
            title = "Share θ",
            description =
                    "The marked planewaves carry at least this fraction of η, between 0 and 1. A small θ adds few at a "
                            + "time and needs many iterations.")
    @Effect(predicate = IsDorfler.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Theta.class)
    String theta = NumberField.text(DEFAULT.theta());

    static final class Theta extends NumberField.Real {}

    @Widget(
            title = "Mark no more than the tolerance needs",
            description = "Marks less than the share θ when less is expected to reach the tolerance, "
                    + "which keeps the last basis small.",
            advanced = true)
    @Effect(predicate = IsDorfler.class, type = EffectType.SHOW)
    boolean stopAtTolerance = DEFAULT.stopAtTolerance();

    @Widget(
            title = "Cutoff growth",
            description = "The factor, above 1, by which the radius of the ball of planewaves grows in each iteration.")
    @Effect(predicate = IsDorfler.class, type = EffectType.HIDE)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Growth.class)
    String growth = NumberField.text(DEFAULT.growth());

    static final class Growth extends NumberField.Real {}

    @Override
    public Mark.Options options() {
        return strategy == Strategy.DORFLER
                ? new Mark.Options(Mark.Strategy.DORFLER, new Theta().of(theta), stopAtTolerance, DEFAULT.growth())
                : new Mark.Options(
                        Mark.Strategy.UNIFORM, DEFAULT.theta(), DEFAULT.stopAtTolerance(), new Growth().of(growth));
    }

    static final class IsDorfler implements ParameterReference<Strategy>, EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(IsDorfler.class).isOneOf(Strategy.DORFLER);
        }
    }
}
