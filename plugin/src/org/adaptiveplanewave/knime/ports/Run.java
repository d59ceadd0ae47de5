package org.adaptiveplanewave.knime.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.picture.Picture;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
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

    Run(DefaultModel.ExecuteInput inputs, DefaultModel.ExecuteOutput outputs) {
        this.inputs = inputs.getInPortObjects();
        this.outputs = outputs;
        context = inputs.getExecutionContext();
        work = Work.watchedBy(new ProgressBar(context));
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

    public Run output(Table table) {
        return next(Tables.write(table, context, work));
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

    /** The bar under the node, and its cancel button. */
    private record ProgressBar(ExecutionMonitor monitor) implements Monitor {
        @Override
        public boolean isCancelled() {
            try {
                monitor.checkCanceled();
                return false;
            } catch (CanceledExecutionException e) {
                return true;
            }
        }

        @Override
        public void progress(double fraction, String message) {
            if (!Double.isNaN(fraction)) {
                monitor.setProgress(fraction);
            }
            monitor.setMessage(message);
        }
    }
}
