package org.adaptiveplanewave.cli;

import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.step.WriteCube;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The eigenvalue problem. */
@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Find a cluster of eigenvalues, with their bounds.")
final class SolveCommand extends Job {
    @Option(names = "--count", paramLabel = "N", description = "The number of eigenvalues. Default: ${DEFAULT-VALUE}.")
    int count = SolveCluster.Options.DEFAULT.count();

    @Option(
            names = "--skip",
            paramLabel = "K0",
            description = "The number of lower eigenvalues to pass over. Default: 0.")
    int skip;

    @Mixin
    CubeOptions cube = new CubeOptions();

    @Override
    Outcome solve(Notes notes, Work work) {
        SolveCluster.Options cluster = new SolveCluster.Options(count, skip);
        AdaptiveSolve.Options options = loop.options(InitialBasis.Start.AUTOMATIC);
        Optional<WriteCube.Options> cubes = cube.options(folder != null);
        Problem defined = problem.define(List.of(), notes, work);
        AdaptiveSolve.Result result = AdaptiveSolve.eigenvalues(defined, cluster, options, work);
        result.warnings().forEach(notes::warn);
        return new LoopOutcome(defined, result, false, cubes);
    }
}
