package org.adaptiveplanewave.cli;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Thermodynamics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The sum over states. */
@Command(description = "Sum over all levels: the partition function, entropy, heat capacity and thermal energy.")
final class ThermoCommand extends Job {
    @Option(
            names = "--temperatures",
            paramLabel = "LIST",
            description = "Such as \"300,500\" or \"100..2000 step 100\": in kelvin, or as kT if there are no units.")
    String temperatures = "";

    @Option(
            names = "--symmetry",
            paramLabel = "N",
            description = "The symmetry number, such as 3 for a methyl group. Default: ${DEFAULT-VALUE}.")
    int symmetry = Thermodynamics.Options.DEFAULT.symmetry();

    @Option(
            names = "--relative-error",
            paramLabel = "X",
            description =
                    "The widest error bar that will do, as a share of the partition function. Default: ${DEFAULT-VALUE}.")
    double relativeError = Thermodynamics.Options.DEFAULT.relativeError();

    @Override
    Solve prepare(Notes notes, Work work) {
        Thermodynamics.Options options = new Thermodynamics.Options(
                Thermodynamics.temperatures(temperatures),
                symmetry,
                relativeError,
                loop.options(InitialBasis.Start.AUTOMATIC));
        Problem defined = problem.define(List.of(), notes, work);
        return () -> {
            Thermodynamics.Result result = Thermodynamics.run(defined, options, work);
            result.warnings().forEach(notes::warn);
            return new ThermoOutcome(defined, result);
        };
    }
}
