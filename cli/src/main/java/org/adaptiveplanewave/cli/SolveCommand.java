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

/** The eigenvalue problem. */
@Command(description = "Find a cluster of eigenvalues, with their bounds.")
final class SolveCommand extends Job {
    @Mixin
    ClusterOptions wanted = new ClusterOptions(SolveCluster.Options.DEFAULT.count());

    @Mixin
    CubeOptions cube = new CubeOptions();

    @Override
    Solve prepare(Notes notes, Work work) {
        SolveCluster.Options cluster = wanted.options();
        AdaptiveSolve.Options options = loop.options(InitialBasis.Start.AUTOMATIC);
        Optional<WriteCube.Options> cubes = cube.options();
        Problem defined = problem.define(List.of(), notes, work);
        return () -> {
            AdaptiveSolve.Result result = AdaptiveSolve.eigenvalues(defined, cluster, options, work);
            result.warnings().forEach(notes::warn);
            return new LoopOutcome(defined, result, false, cubes);
        };
    }
}
