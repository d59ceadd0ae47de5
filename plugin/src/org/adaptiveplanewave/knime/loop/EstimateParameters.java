package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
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

/** The dialog of Estimate Error. */
@LoadDefaultsForAbsentFields
public final class EstimateParameters implements StepParameters<EstimateError.Options> {
    private static final EstimateError.Options DEFAULT = EstimateError.Options.DEFAULT;

    enum Stop {
        @Label(
                value = "Automatic",
                description =
                        "No error bar is wider than 1e-4 of the top eigenvalue's height above the least V, whatever the units. A smooth problem goes on to about ten digits, since they come cheaply.")
        AUTOMATIC,
        @Label(value = "Accuracy", description = "No error bar is wider than the accuracy.")
        ACCURACY,
        @Label(
                value = "Tolerance",
                description = "The error estimate η is below the tolerance. This is the paper's stop.")
        TOLERANCE,
        @Label(value = "Both", description = "The accuracy and the tolerance are both met.")
        BOTH
    }

    @Widget(title = "Stop at", description = "When the loop has converged.")
    @ValueSwitchWidget
    @ValueReference(StopChoice.class)
    @Migration(StopChoice.class)
    Stop stop = Stop.AUTOMATIC;

    /** A node that was saved without this choice stops at its tolerance. */
    static final class StopChoice implements ParameterReference<Stop>, DefaultProvider<Stop> {
        @Override
        public Stop getDefault() {
            return Stop.TOLERANCE;
        }
    }

    @Widget(
            title = "Accuracy",
            description =
                    "The widest error bar that will do, in the problem's unit of energy. For a source problem it bounds the error of the solution's norm.")
    @Effect(predicate = HasAccuracy.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Accuracy.class)
    String accuracy = "1e-6";

    static final class Accuracy extends NumberField.Real {}

    @Widget(
            title = "Tolerance",
            description = "The loop has converged when the error estimate η is below this and no error bar is wider. "
                    + "η measures the error of the functions; that of the eigenvalues is nearer to η².")
    @Effect(predicate = HasTolerance.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Tolerance.class)
    String tolerance = NumberField.text(DEFAULT.tolerance());

    static final class Tolerance extends NumberField.Real {}

    @Widget(
            title = "Largest basis",
            description =
                    "The loop stops, with a warning and its best result, rather than use more planewaves than this.",
            advanced = true)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(MaxBasis.class)
    String maxBasis = NumberField.text(DEFAULT.maxBasis());

    static final class MaxBasis extends NumberField.Whole {}

    @Widget(
            title = "Neglected share ζ",
            description = "The Fourier series of V is extended until the part left out changes η by at most this "
                    + "fraction, between 0 and 1. A smaller ζ makes η more exact and slower to compute.",
            advanced = true)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Zeta.class)
    String zeta = NumberField.text(DEFAULT.zeta());

    static final class Zeta extends NumberField.Real {}

    @Widget(
            title = "Check for missed eigenvalues",
            description = "Before reporting convergence, makes sure that the exact operator has no further "
                    + "eigenvalue below those found, and goes on if it has. Switch it off only to study the plain algorithm, which can "
                    + "converge to the wrong eigenvalues.",
            advanced = true)
    boolean checkMissed = DEFAULT.checkMissed();

    @Override
    public EstimateError.Options options() {
        boolean byTolerance = stop == Stop.TOLERANCE || stop == Stop.BOTH;
        double bar =
                switch (stop) {
                    case AUTOMATIC -> EstimateError.Options.AUTOMATIC;
                    case TOLERANCE -> Double.POSITIVE_INFINITY;
                    case ACCURACY, BOTH -> EstimateError.Options.chosenAccuracy(new Accuracy().of(accuracy));
                };
        return new EstimateError.Options(
                byTolerance ? new Tolerance().of(tolerance) : DEFAULT.tolerance(),
                new Zeta().of(zeta),
                new MaxBasis().of(maxBasis),
                checkMissed,
                bar,
                byTolerance ? Insistence.REQUIRED : stop == Stop.AUTOMATIC ? Insistence.IF_CHEAP : Insistence.NONE);
    }

    static final class HasAccuracy implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(StopChoice.class).isOneOf(Stop.ACCURACY, Stop.BOTH);
        }
    }

    static final class HasTolerance implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(StopChoice.class).isOneOf(Stop.TOLERANCE, Stop.BOTH);
        }
    }
}
