package org.adaptiveplanewave.cli;

import org.adaptiveplanewave.core.step.SolveCluster;
import picocli.CommandLine.Option;

/** The flags that say which eigenvalues, or which bands, are wanted. */
final class ClusterOptions {
    @Option(
            names = "--count",
            paramLabel = "N",
            description = "The number of eigenvalues or bands. Default: ${DEFAULT-VALUE}.")
    int count;

    @Option(
            names = "--skip",
            paramLabel = "K0",
            description = "The number of lower ones to pass over. Default: ${DEFAULT-VALUE}.")
    int skip = SolveCluster.Options.DEFAULT.skip();

    /** Takes the command's own default count. */
    ClusterOptions(int count) {
        this.count = count;
    }

    SolveCluster.Options options() {
        return new SolveCluster.Options(count, skip);
    }
}
