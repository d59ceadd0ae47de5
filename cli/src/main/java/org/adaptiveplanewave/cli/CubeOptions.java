package org.adaptiveplanewave.cli;

import java.util.Optional;
import org.adaptiveplanewave.cli.OptionRules.OnlyWith;
import org.adaptiveplanewave.core.step.WriteCube;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for cube files. */
final class CubeOptions {
    @Option(
            names = "--cube",
            paramLabel = "WHAT",
            description = "What to write of each function as a cube file, in the output folder.")
    @OnlyWith("--out")
    WriteCube.@Nullable Quantity quantity;

    @Option(
            names = "--cube-points",
            paramLabel = "N",
            description = "Points along each axis of a cube file. Default: ${DEFAULT-VALUE}.")
    int points = WriteCube.Options.DEFAULT.points();

    /** What to write of each function, if anything. */
    Optional<WriteCube.Options> options() {
        return Optional.ofNullable(quantity).map(what -> new WriteCube.Options(0, what, points));
    }
}
