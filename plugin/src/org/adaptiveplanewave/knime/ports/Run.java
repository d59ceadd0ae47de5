package org.adaptiveplanewave.knime.ports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.picture.Picture;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel;

/** A node's ports while it runs. Inputs count from 0; outputs are given in their order. */
public final class Run {
    private final @Nullable PortObject[] inputs;
    private final DefaultModel.ExecuteOutput outputs;
    private final ExecutionContext context;
    private final Work work;
    private final List<String> warnings = new ArrayList<>();
    private int given;
    private int repeats;

    Run(DefaultModel.ExecuteInput inputs, DefaultModel.ExecuteOutput outputs) {
        this.inputs = inputs.getInPortObjects();
        this.outputs = outputs;
        context = inputs.getExecutionContext();
        work = NodeMonitor.work(context);
    }

    public Work work() {
        return work;
    }

    public Problem problem(int port) {
        return optionalProblem(port).orElseThrow();
    }

    public Optional<Problem> optionalProblem(int port) {
        return Optional.ofNullable(inputs[port]).map(input -> ((ProblemPort) input).problem());
    }

    public Table table(int port) {
        return optionalTable(port).orElseThrow();
    }

    public Optional<Table> optionalTable(int port) {
        return Optional.ofNullable(inputs[port]).map(input -> Tables.read((BufferedDataTable) input, work));
    }

    private Optional<Problem> problem() {
        return inputs(ProblemPort.class).map(ProblemPort::problem).findFirst();
    }

    private <T> Stream<T> inputs(Class<T> type) {
        return Arrays.stream(inputs).filter(type::isInstance).map(type::cast);
    }

    /** Warns of tables, of these kinds in the order of the table inputs, that were computed for another problem. */
    Run checkOrigins(Input... kinds) {
        List<BufferedDataTable> tables = inputs(BufferedDataTable.class).toList();
        for (int i = 0; i < kinds.length; i++) {
            Optional<Origin> origin = Origin.in(tables.get(i).getSpec());
            if (kinds[i].belongsToOneProblem()
                    && origin.isPresent()
                    && !problem().map(origin.get()::isFor).orElse(true)) {
                warn(List.of(
                        ("The table at the %s input was computed for another problem, with V: %s. The two differ in"
                                        + " the potential, a constant, the cell, k or the units, so this node's output mixes them."
                                        + " Connect the Define Potential that the table came from.")
                                .formatted(kinds[i].port(), origin.get().title())));
            }
        }
        return this;
    }

    /**
     * The basis for a solve whose coefficients have these columns. To solve once more on the coefficients of the same
     * problem is a way to go on from an earlier result. To do so twice in a row is a loop that will never get anywhere.
     */
    public Table basis(int port, List<ColumnSpec> coefficients) {
        Table basis = table(port);
        repeats = Origin.in(((BufferedDataTable) Objects.requireNonNull(inputs[port])).getSpec())
                .filter(origin -> origin.rows() == basis.rowCount()
                        && Set.copyOf(basis.specs()).equals(Set.copyOf(coefficients)))
                .filter(origin -> problem().map(origin::isFor).orElse(false))
                .map(origin -> origin.repeats() + 1)
                .orElse(0);
        if (repeats > 1) {
            throw new InputException("The Basis input gets this node's own Coefficients back, so the basis cannot grow."
                    + " Connect the Basis of Refine to the recursion input of the Recursive Loop End.");
        }
        return basis;
    }

    public Run output(Table table) {
        Map<String, String> properties = problem()
                .map(problem -> Origin.of(problem, table.rowCount(), repeats).properties())
                .orElse(Map.of());
        return next(Tables.write(table, properties, context, work));
    }

    public Run output(Problem problem) {
        return next(new ProblemPort(problem));
    }

    public Run output(Picture picture) {
        return warn(picture.warnings())
                .next(new ImagePortObject(new PNGImageContent(picture.png()), Plan.pictureSpec()));
    }

    public Run report(List<String> sentences) {
        return output(Table.of(Column.ofText(
                Plan.REPORT, sentences.stream().map(Models::forNodes).toArray(String[]::new))));
    }

    /** Adds to the warning on the node. */
    public Run warn(List<String> more) {
        warnings.addAll(more);
        if (!more.isEmpty()) {
            outputs.setWarningMessage(
                    warnings.stream().map(Models::forNodes).distinct().collect(Collectors.joining("\n")));
        }
        return this;
    }

    private Run next(PortObject object) {
        outputs.setOutData(given++, object);
        return this;
    }
}
