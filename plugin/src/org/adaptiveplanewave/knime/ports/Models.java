package org.adaptiveplanewave.knime.ports;

import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.adaptiveplanewave.core.base.InputException;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.parameters.NodeParameters;

/** Makes a node's model from its two phases, and turns core's exceptions into KNIME's. */
public final class Models {
    private Models() {}

    /**
     * The model of a node with a dialog.
     *
     * @param tables what its table inputs take, in their order, but for optional ones
     */
    public static <P extends NodeParameters> Function<DefaultModel.RequireModelParameters, DefaultModel> of(
            Class<P> type, BiConsumer<P, Plan> configure, BiConsumer<P, Run> execute, Input... tables) {
        return model -> model.parametersClass(type)
                .configure((in, out) ->
                        check(() -> configure.accept(in.<P>getParameters(), new Plan(in, out).require(tables))))
                .execute((in, out) ->
                        run(() -> execute.accept(in.<P>getParameters(), new Run(in, out).checkOrigins(tables))));
    }

    /** The model of a node with nothing to set. */
    public static Function<DefaultModel.RequireModelParameters, DefaultModel> of(
            Consumer<Plan> configure, Consumer<Run> execute, Input... tables) {
        return model -> model.withoutParameters()
                .configure((in, out) -> check(() -> configure.accept(new Plan(in, out).require(tables))))
                .execute((in, out) -> run(() -> execute.accept(new Run(in, out).checkOrigins(tables))));
    }

    /** Runs a check of core's, whose refusal becomes the message on the node or in the dialog. */
    public static void check(Runnable check) throws InvalidSettingsException {
        try {
            check.run();
        } catch (InputException e) {
            throw new InvalidSettingsException(forNodes(e.getMessage()), e);
        }
    }

    /** Core's message without the flag in brackets that it may name for the command line. */
    public static String forNodes(@Nullable String message) {
        return String.valueOf(message).replaceAll(" \\(--[^()]*\\)", "");
    }

    /** Runs a step of core's, whose refusal becomes the error on the node. */
    public static <T> T call(Supplier<T> step) throws CanceledExecutionException, KNIMEException {
        try {
            return step.get();
        } catch (InputException e) {
            throw new KNIMEException(forNodes(e.getMessage()), e);
        } catch (CancellationException e) {
            CanceledExecutionException cancelled = new CanceledExecutionException();
            cancelled.initCause(e);
            throw cancelled;
        }
    }

    private static void run(Runnable step) throws CanceledExecutionException, KNIMEException {
        call(() -> {
            step.run();
            return true;
        });
    }
}
