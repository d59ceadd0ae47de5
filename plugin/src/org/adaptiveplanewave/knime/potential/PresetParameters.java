package org.adaptiveplanewave.knime.potential;

import java.util.Map;
import org.adaptiveplanewave.core.problem.Preset;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;

/** The parameters of every preset. Each keeps its own, so switching between presets loses nothing. */
@LoadDefaultsForAbsentFields
final class PresetParameters implements NodeParameters {
    @Widget(title = "Mathieu parameter (q)", description = "Half the amplitude of the cosine.")
    @Effect(predicate = Rules.IsMathieu.class, type = EffectType.SHOW)
    double mathieuQ = usual(Preset.MATHIEU, "q");

    @Widget(title = "Barrier height (height)", description = "The value of V on the barrier; between barriers it is 0.")
    @Effect(predicate = Rules.IsKronigPenney.class, type = EffectType.SHOW)
    double barrierHeight = usual(Preset.KRONIG_PENNEY, "height");

    @Widget(title = "Barrier width (width)", description = "It must be less than the period.")
    @Effect(predicate = Rules.IsKronigPenney.class, type = EffectType.SHOW)
    double barrierWidth = usual(Preset.KRONIG_PENNEY, "width");

    @Widget(title = "Period (a)", description = "The distance from one barrier to the next.")
    @Effect(predicate = Rules.IsKronigPenney.class, type = EffectType.SHOW)
    double barrierPeriod = usual(Preset.KRONIG_PENNEY, "a");

    @Widget(title = "Square lattice depth (depth)", description = "The depth of each standing wave.")
    @Effect(predicate = Rules.IsSquare.class, type = EffectType.SHOW)
    double squareDepth = usual(Preset.SQUARE_LATTICE, "depth");

    @Widget(
            title = "Square lattice constant (a)",
            description = "With a = π and no units, energies are in recoil energies.")
    @Effect(predicate = Rules.IsSquare.class, type = EffectType.SHOW)
    double squareConstant = usual(Preset.SQUARE_LATTICE, "a");

    @Widget(title = "Honeycomb depth (depth)", description = "The amplitude of each of the three waves.")
    @Effect(predicate = Rules.IsHoneycomb.class, type = EffectType.SHOW)
    double honeycombDepth = usual(Preset.HONEYCOMB_LATTICE, "depth");

    @Widget(title = "Honeycomb lattice constant (a)", description = "The edge of the hexagonal cell.")
    @Effect(predicate = Rules.IsHoneycomb.class, type = EffectType.SHOW)
    double honeycombConstant = usual(Preset.HONEYCOMB_LATTICE, "a");

    @Widget(title = "Kagome depth (depth)", description = "The amplitude of each short wave.")
    @Effect(predicate = Rules.IsKagome.class, type = EffectType.SHOW)
    double kagomeDepth = usual(Preset.KAGOME_LATTICE, "depth");

    @Widget(
            title = "Kagome amplitude ratio (ratio)",
            description = "The amplitude of the long waves over that of the short ones.")
    @Effect(predicate = Rules.IsKagome.class, type = EffectType.SHOW)
    double kagomeRatio = usual(Preset.KAGOME_LATTICE, "ratio");

    @Widget(title = "Kagome lattice constant (a)", description = "The edge of the hexagonal cell.")
    @Effect(predicate = Rules.IsKagome.class, type = EffectType.SHOW)
    double kagomeConstant = usual(Preset.KAGOME_LATTICE, "a");

    @Widget(title = "Well depth (depth)", description = "A single well is −depth · exp(−r² / (2 width²)).")
    @Effect(predicate = Rules.IsWells.class, type = EffectType.SHOW)
    double wellDepth = usual(Preset.GAUSSIAN_WELLS, "depth");

    @Widget(title = "Well width (width)", description = "The standard deviation of the Gaussian.")
    @Effect(predicate = Rules.IsWells.class, type = EffectType.SHOW)
    double wellWidth = usual(Preset.GAUSSIAN_WELLS, "width");

    @Widget(title = "Well spacing (a)", description = "The edge of the cell.")
    @Effect(predicate = Rules.IsWells.class, type = EffectType.SHOW)
    double wellSpacing = usual(Preset.GAUSSIAN_WELLS, "a");

    private static double usual(Preset preset, String name) {
        return preset.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    Map<String, Double> of(Preset preset) {
        return switch (preset) {
            case MATHIEU -> Map.of("q", mathieuQ);
            case KRONIG_PENNEY -> Map.of("height", barrierHeight, "width", barrierWidth, "a", barrierPeriod);
            case SQUARE_LATTICE -> Map.of("depth", squareDepth, "a", squareConstant);
            case HONEYCOMB_LATTICE -> Map.of("depth", honeycombDepth, "a", honeycombConstant);
            case KAGOME_LATTICE -> Map.of("depth", kagomeDepth, "ratio", kagomeRatio, "a", kagomeConstant);
            case GAUSSIAN_WELLS -> Map.of("depth", wellDepth, "width", wellWidth, "a", wellSpacing);
        };
    }
}
