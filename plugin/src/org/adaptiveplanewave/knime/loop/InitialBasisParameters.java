package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.step.InitialBasis;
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

/** The dialog of Initial Basis. */
@LoadDefaultsForAbsentFields
public final class InitialBasisParameters implements StepParameters<InitialBasis.Options> {
    enum Start {
        @Label(value = "Automatic", description = "A small ball that suits the potential.")
        AUTOMATIC,
        @Label(value = "Ball", description = "All planewaves up to a radius that you choose.")
        BALL,
        @Label(value = "Empty", description = "No planewaves at all, as the source problem starts.")
        EMPTY
    }

    @Widget(title = "First basis", description = "The planewaves that the loop starts from.")
    @ValueSwitchWidget
    @ValueReference(IsBall.class)
    Start start = Start.AUTOMATIC;

    @Widget(
            title = "Radius",
            description = "The ball holds the planewaves with |k + G| at most this, in inverse units of length. "
                    + "On the default cell the G are the points with whole coordinates.")
    @Effect(predicate = IsBall.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Radius.class)
    String radius = NumberField.text(InitialBasis.Options.DEFAULT.radius());

    static final class Radius extends NumberField.Real {}

    @Override
    public InitialBasis.Options options() {
        return new InitialBasis.Options(
                InitialBasis.Start.valueOf(start.name()),
                start == Start.BALL ? new Radius().of(radius) : InitialBasis.Options.DEFAULT.radius());
    }

    static final class IsBall implements ParameterReference<Start>, EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(IsBall.class).isOneOf(Start.BALL);
        }
    }
}
