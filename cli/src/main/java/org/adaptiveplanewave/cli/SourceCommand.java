package org.adaptiveplanewave.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.SolveSource;
import org.adaptiveplanewave.core.step.WriteCube;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The source problem. */
@Command(description = "Solve H u = f, and report the L2 norm of u.")
final class SourceCommand extends Job {
    @Option(names = "--rhs", paramLabel = "F", description = "A right-hand side f, as a formula. Repeatable.")
    List<String> rightHandSides = new ArrayList<>();

    @Mixin
    CubeOptions cube = new CubeOptions();

    @Mixin
    PictureOptions picture = new PictureOptions();

    @Override
    Solve prepare(Notes notes, Work work) {
        if (rightHandSides.isEmpty()) {
            throw new InputException("The right-hand side is missing. Give one or more, like --rhs \"sin(x)\".");
        }
        SolveSource.Options source = new SolveSource.Options(rightHandSides);
        AdaptiveSolve.Options options = loop.options(InitialBasis.Start.EMPTY);
        Optional<WriteCube.Options> cubes = cube.options();
        Pictures.Options drawn = picture.options(1, rightHandSides.size());
        Problem defined = problem.define(rightHandSides, notes, work);
        return () -> {
            AdaptiveSolve.Result result = AdaptiveSolve.source(defined, source, options, work);
            result.warnings().forEach(notes::warn);
            return new LoopOutcome(defined, result, true, cubes, drawn);
        };
    }
}
