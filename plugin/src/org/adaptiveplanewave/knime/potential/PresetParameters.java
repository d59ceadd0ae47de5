package org.adaptiveplanewave.knime.potential;

import java.util.Map;
import org.adaptiveplanewave.core.problem.Preset;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The parameters of every preset. Each keeps its own, so switching between presets loses nothing. */
@LoadDefaultsForAbsentFields
final class PresetParameters implements NodeParameters {
    @Widget(title = "Mathieu parameter (q)", description = "Half the amplitude of the cosine.")
    @Effect(predicate = Rules.IsMathieu.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(MathieuQ.class)
    String mathieuQ = usual(Preset.MATHIEU, "q");

    static final class MathieuQ extends NumberField.Real {}

    @Widget(title = "Barrier height (height)", description = "The value of V on the barrier; between barriers it is 0.")
    @Effect(predicate = Rules.IsKronigPenney.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(BarrierHeight.class)
    String barrierHeight = usual(Preset.KRONIG_PENNEY, "height");

    static final class BarrierHeight extends NumberField.Real {}

    @Widget(title = "Barrier width (width)", description = "It must be less than the period.")
    @Effect(predicate = Rules.IsKronigPenney.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(BarrierWidth.class)
    String barrierWidth = usual(Preset.KRONIG_PENNEY, "width");

    static final class BarrierWidth extends NumberField.Real {}

    @Widget(title = "Period (a)", description = "The distance from one barrier to the next.")
    @Effect(predicate = Rules.IsKronigPenney.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(BarrierPeriod.class)
    String barrierPeriod = usual(Preset.KRONIG_PENNEY, "a");

    static final class BarrierPeriod extends NumberField.Real {}

    @Widget(title = "Square lattice depth (depth)", description = "The depth of each standing wave.")
    @Effect(predicate = Rules.IsSquare.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(SquareDepth.class)
    String squareDepth = usual(Preset.SQUARE_LATTICE, "depth");

    static final class SquareDepth extends NumberField.Real {}

    @Widget(
            title = "Square lattice constant (a)",
            description = "With a = π and no units, energies are in recoil energies.")
    @Effect(predicate = Rules.IsSquare.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(SquareConstant.class)
    String squareConstant = usual(Preset.SQUARE_LATTICE, "a");

    static final class SquareConstant extends NumberField.Real {}

    @Widget(title = "Honeycomb depth (depth)", description = "The amplitude of each of the three waves.")
    @Effect(predicate = Rules.IsHoneycomb.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(HoneycombDepth.class)
    String honeycombDepth = usual(Preset.HONEYCOMB_LATTICE, "depth");

    static final class HoneycombDepth extends NumberField.Real {}

    @Widget(title = "Honeycomb lattice constant (a)", description = "The edge of the hexagonal cell.")
    @Effect(predicate = Rules.IsHoneycomb.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(HoneycombConstant.class)
    String honeycombConstant = usual(Preset.HONEYCOMB_LATTICE, "a");

    static final class HoneycombConstant extends NumberField.Real {}

    @Widget(title = "Kagome depth (depth)", description = "The amplitude of each short wave.")
    @Effect(predicate = Rules.IsKagome.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(KagomeDepth.class)
    String kagomeDepth = usual(Preset.KAGOME_LATTICE, "depth");

    static final class KagomeDepth extends NumberField.Real {}

    @Widget(
            title = "Kagome amplitude ratio (ratio)",
            description = "The amplitude of the long waves over that of the short ones.")
    @Effect(predicate = Rules.IsKagome.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(KagomeRatio.class)
    String kagomeRatio = usual(Preset.KAGOME_LATTICE, "ratio");

    static final class KagomeRatio extends NumberField.Real {}

    @Widget(title = "Kagome lattice constant (a)", description = "The edge of the hexagonal cell.")
    @Effect(predicate = Rules.IsKagome.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(KagomeConstant.class)
    String kagomeConstant = usual(Preset.KAGOME_LATTICE, "a");

    static final class KagomeConstant extends NumberField.Real {}

    @Widget(title = "Well depth (depth)", description = "A single well is −depth · exp(−r² / (2 width²)).")
    @Effect(predicate = Rules.IsWells.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(WellDepth.class)
    String wellDepth = usual(Preset.GAUSSIAN_WELLS, "depth");

    static final class WellDepth extends NumberField.Real {}

    @Widget(title = "Well width (width)", description = "The standard deviation of the Gaussian.")
    @Effect(predicate = Rules.IsWells.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(WellWidth.class)
    String wellWidth = usual(Preset.GAUSSIAN_WELLS, "width");

    static final class WellWidth extends NumberField.Real {}

    @Widget(title = "Well spacing (a)", description = "The edge of the cell.")
    @Effect(predicate = Rules.IsWells.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(WellSpacing.class)
    String wellSpacing = usual(Preset.GAUSSIAN_WELLS, "a");

    static final class WellSpacing extends NumberField.Real {}

    private static String usual(Preset preset, String name) {
        double value = preset.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
        return value == Math.PI ? "pi" : value == 2 * Math.PI ? "2*pi" : NumberField.text(value);
    }

    Map<String, Double> of(Preset preset) {
        return switch (preset) {
            case MATHIEU -> Map.of("q", new MathieuQ().of(mathieuQ));
            case KRONIG_PENNEY ->
                Map.of(
                        "height",
                        new BarrierHeight().of(barrierHeight),
                        "width",
                        new BarrierWidth().of(barrierWidth),
                        "a",
                        new BarrierPeriod().of(barrierPeriod));
            case SQUARE_LATTICE ->
                Map.of("depth", new SquareDepth().of(squareDepth), "a", new SquareConstant().of(squareConstant));
            case HONEYCOMB_LATTICE ->
                Map.of(
                        "depth",
                        new HoneycombDepth().of(honeycombDepth),
                        "a",
                        new HoneycombConstant().of(honeycombConstant));
            case KAGOME_LATTICE ->
                Map.of(
                        "depth",
                        new KagomeDepth().of(kagomeDepth),
                        "ratio",
                        new KagomeRatio().of(kagomeRatio),
                        "a",
                        new KagomeConstant().of(kagomeConstant));
            case GAUSSIAN_WELLS ->
                Map.of(
                        "depth",
                        new WellDepth().of(wellDepth),
                        "width",
                        new WellWidth().of(wellWidth),
                        "a",
                        new WellSpacing().of(wellSpacing));
        };
    }
}
