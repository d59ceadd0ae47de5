package org.adaptiveplanewave.cli;

import java.util.stream.IntStream;
import org.adaptiveplanewave.cli.OptionRules.OnlyWith;
import org.adaptiveplanewave.core.picture.Pictures;
import picocli.CommandLine.Option;

/** The flags that say what the picture of the functions shows. */
final class PictureOptions {
    @Option(
            names = "--draw",
            paramLabel = "LIST",
            description = "The numbers of the functions to draw, such as \"1,4..6\". Default: the first few.")
    @OnlyWith("--out")
    String functions = "";

    @Option(
            names = "--draw-cells",
            paramLabel = "N",
            description = "The cells along each axis of that picture. Default: ${DEFAULT-VALUE}.")
    @OnlyWith("--out")
    int cells = Pictures.Options.DEFAULT.cells();

    /** The options, for a solve of the functions with the numbers from first to last. */
    Pictures.Options options(int first, int last) {
        Pictures.Options options = Pictures.Options.typed(functions, cells);
        options.requireAmong(IntStream.rangeClosed(first, last).boxed().toList());
        return options;
    }
}
