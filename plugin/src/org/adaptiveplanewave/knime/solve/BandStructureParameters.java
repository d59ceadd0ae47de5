package org.adaptiveplanewave.knime.solve;

import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.BandStructure;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.adaptiveplanewave.knime.loop.ClusterParameters;
import org.adaptiveplanewave.knime.loop.EstimateParameters;
import org.adaptiveplanewave.knime.loop.InitialBasisParameters;
import org.adaptiveplanewave.knime.loop.MarkParameters;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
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

/** The dialog of Band Structure. */
@LoadDefaultsForAbsentFields
final class BandStructureParameters implements StepParameters<BandStructure.Options> {
    enum Points {
        @Label(
                value = "Path",
                description = "Straight lines between labelled points of the Brillouin zone, for a band diagram.")
        PATH,
        @Label(value = "Grid", description = "A uniform grid over the whole zone, for a density of states.")
        GRID,
        @Label(value = "Table", description = "The rows of the table at the second input.")
        TABLE
    }

    @Section(title = "Bloch vectors")
    interface PointsSection {}

    @Section(title = "Bands")
    @After(PointsSection.class)
    interface BandsSection {}

    @Section(title = "Start and growth of the basis")
    @After(BandsSection.class)
    @Advanced
    interface LoopSection {}

    @Widget(title = "k-points", description = "Where the Bloch vectors come from.")
    @ValueSwitchWidget
    @ValueReference(PointsReference.class)
    @Layout(PointsSection.class)
    Points points = Points.PATH;

    @Widget(
            title = "Path",
            description =
                    "Labelled points joined by hyphens, such as G-X-W-L-G, where G is Γ. A comma is a jump, as in GXWKGLUWLK,UX. "
                            + "On any lattice a point may be typed in fractions, as in G-(1/2,1/4). Leave it empty for the usual path "
                            + "of the lattice. Labels are known for the line and the square, rectangular, hexagonal, simple cubic, tetragonal, orthorhombic, fcc and bcc lattices.")
    @TextInputWidget(placeholder = "The usual path")
    @Effect(predicate = IsPath.class, type = EffectType.SHOW)
    @Layout(PointsSection.class)
    String path = "";

    @Widget(
            title = "Points on the path",
            description = "The number of k-points on the whole path, the labelled ones included.")
    @Effect(predicate = IsPath.class, type = EffectType.SHOW)
    @Layout(PointsSection.class)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(PathPoints.class)
    String pathPoints = NumberField.text(BandStructure.Path.DEFAULT.count());

    static final class PathPoints extends NumberField.Whole {}

    @Widget(title = "Grid size", description = "The number of k-points along each reciprocal vector.")
    @Effect(predicate = IsGrid.class, type = EffectType.SHOW)
    @Layout(PointsSection.class)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(GridSize.class)
    String gridSize = "8";

    static final class GridSize extends NumberField.Whole {}

    @Layout(BandsSection.class)
    ClusterParameters cluster = new ClusterParameters();

    @Layout(BandsSection.class)
    EstimateParameters estimate = new EstimateParameters();

    @Layout(LoopSection.class)
    InitialBasisParameters initial = new InitialBasisParameters();

    @Layout(LoopSection.class)
    MarkParameters mark = new MarkParameters();

    @Override
    public BandStructure.Options options() {
        BandStructure.Points chosen =
                switch (points) {
                    case PATH -> new BandStructure.Path(path, new PathPoints().of(pathPoints));
                    case GRID -> new BandStructure.Grid(new GridSize().of(gridSize));
                    case TABLE -> new BandStructure.Listed();
                };
        return new BandStructure.Options(
                chosen,
                cluster.options(),
                new AdaptiveSolve.Options(initial.options(), estimate.options(), mark.options()));
    }

    static final class PointsReference implements ParameterReference<Points> {}

    static final class IsPath implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(PointsReference.class).isOneOf(Points.PATH);
        }
    }

    static final class IsGrid implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(PointsReference.class).isOneOf(Points.GRID);
        }
    }
}
