package org.adaptiveplanewave.cli;

import java.util.List;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.WannierFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One isolated band as a lattice model. */
@Command(description = "An isolated band's hoppings, effective masses and Wannier function.")
final class WannierCommand extends Job {
    private static final WannierFunction.Options DEFAULT = WannierFunction.Options.DEFAULT;

    @Option(names = "--band", paramLabel = "N", description = "Which band, from the lowest. Default: ${DEFAULT-VALUE}.")
    int band = DEFAULT.band();

    @Option(
            names = "--cells",
            paramLabel = "N",
            description = "The cells along each axis in the function's table and picture. Default: automatic.")
    int cells = DEFAULT.cells();

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "The points along each axis in one of those cells. Default: automatic.")
    int points = DEFAULT.points();

    @Option(
            names = "--max-k-points",
            paramLabel = "N",
            description = "The most k-points that refining the grid may solve. Default: ${DEFAULT-VALUE}.")
    int maxKPoints = DEFAULT.maxKPoints();

    @Override
    Solve prepare(Notes notes, Work work) {
        if (!problem.blochVector.isEmpty()) {
            throw new InputException("A Wannier function is made of all k, so --k has no meaning here. Leave it out.");
        }
        WannierFunction.Options options = new WannierFunction.Options(
                band, cells, points, maxKPoints, loop.options(InitialBasis.Start.AUTOMATIC));
        Problem defined = problem.define(List.of(), notes, work);
        return () -> {
            WannierFunction.Result result = WannierFunction.run(defined, options, work);
            result.warnings().forEach(notes::warn);
            return new WannierOutcome(defined, result);
        };
    }
}
