package org.adaptiveplanewave.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.MatrixElements;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.step.WriteCube;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The eigenvalue problem. */
@Command(description = "Find a cluster of eigenvalues, with their bounds.")
final class SolveCommand extends Job {
    @Mixin
    ClusterOptions wanted = new ClusterOptions(SolveCluster.Options.DEFAULT.count());

    @Mixin
    CubeOptions cube = new CubeOptions();

    @Mixin
    PictureOptions picture = new PictureOptions();

    @Option(
            names = "--operator",
            paramLabel = "F",
            description = "Give the matrix elements of F: a formula such as x or x>0, or px, py or pz. Repeatable.")
    List<String> operators = new ArrayList<>();

    @Override
    Solve prepare(Notes notes, Work work) {
        SolveCluster.Options cluster = wanted.options();
        AdaptiveSolve.Options options = loop.options(InitialBasis.Start.AUTOMATIC);
        Optional<WriteCube.Options> cubes = cube.options();
        Pictures.Options drawn = picture.options(cluster.skip() + 1, cluster.skip() + cluster.count());
        Optional<MatrixElements.Options> elements =
                operators.isEmpty() ? Optional.empty() : Optional.of(new MatrixElements.Options(operators));
        Problem defined = problem.define(List.of(), notes, work);
        elements.ifPresent(asked -> MatrixElements.check(defined, asked, work));
        return () -> {
            AdaptiveSolve.Result result = AdaptiveSolve.eigenvalues(defined, cluster, options, work);
            result.warnings().forEach(notes::warn);
            LoopOutcome solved = new LoopOutcome(defined, result, false, cubes, drawn);
            if (elements.isEmpty()) {
                return solved;
            }
            MatrixElements.Result found =
                    MatrixElements.run(defined, result.results(), result.coefficients(), elements.get(), work);
            found.warnings().forEach(notes::warn);
            return new ElementsOutcome(solved, found.elements());
        };
    }
}
