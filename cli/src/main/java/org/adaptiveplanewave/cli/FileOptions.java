package org.adaptiveplanewave.cli;

import org.adaptiveplanewave.cli.OptionRules.OnlyWith;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.step.EndPoints;
import org.adaptiveplanewave.core.step.ReadGrid;
import picocli.CommandLine.Option;

/** The flags that override how a file of V is read. */
final class FileOptions {
    @Option(names = "--end-points", paramLabel = "HOW", description = "Whether the last samples repeat the first.")
    @OnlyWith("--samples")
    EndPoints endPoints = EndPoints.AUTOMATIC;

    @Option(names = "--value-column", paramLabel = "NAME", description = "The column of V in a table of samples.")
    @OnlyWith("--samples")
    String valueColumn = "";

    @Option(
            names = "--value-unit",
            paramLabel = "UNIT",
            description = "The unit of a file's values, where the file does not say.")
    @OnlyWith({"--samples", "--coefficients"})
    String valueUnit = "";

    @Option(
            names = "--n-fold",
            paramLabel = "N",
            description = "A scan's V repeats N times in one turn, or in the cell.")
    @OnlyWith("--samples")
    int folds = 1;

    @Option(names = "--even", description = "A scan's V is even: V(-x) = V(x).")
    @OnlyWith("--samples")
    boolean even;

    @Option(names = "--length-unit", paramLabel = "UNIT", description = "The unit of length in a grid file.")
    ReadGrid.LengthUnit lengthUnit = ReadGrid.Options.DEFAULT.lengthUnit();

    @Option(names = "--data-set", paramLabel = "N", description = "Which of several data sets in a grid file.")
    int dataSet = ReadGrid.Options.DEFAULT.dataSet();

    @Option(names = "--add-mirrors", description = "Give a coefficient at G alone its conjugate at -G.")
    @OnlyWith("--coefficients")
    boolean addMirrors;

    /** How to read a grid file of any dimension. Only the file's content tells whether it is one. */
    ReadGrid.Options grid(boolean isGridFile) {
        ReadGrid.Options options = new ReadGrid.Options(0, lengthUnit, endPoints, dataSet);
        if (!isGridFile && (lengthUnit != ReadGrid.LengthUnit.AUTOMATIC || dataSet != 0)) {
            throw new InputException(
                    "--length-unit and --data-set apply to a cube, XSF or LOCPOT file only. Leave that out here.");
        }
        return options;
    }
}
