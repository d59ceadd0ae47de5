package org.adaptiveplanewave.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.text.KPointFile;
import org.adaptiveplanewave.core.io.text.TextLines;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.BandStructure;
import org.adaptiveplanewave.core.step.DensityOfStates;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A sweep of the Bloch vector. */
@Command(description = "Sweep k: bands, gaps and the density of states.")
final class BandsCommand extends Job {
    private static final int USUAL_BANDS = 8;

    @Mixin
    ClusterOptions wanted = new ClusterOptions(USUAL_BANDS);

    @Option(
            names = "--path",
            paramLabel = "LABELS",
            description = "A path such as G-X-W-L-G, GXW,LG or G-(1/2,1/4). Default: the lattice's usual one.")
    @Nullable
    String path;

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "The number of k-points on the path. Default: ${DEFAULT-VALUE}.")
    int points = BandStructure.Path.DEFAULT.count();

    @Option(
            names = "--k-points",
            paramLabel = "FILE",
            description = "A table of k-points, k1[,k2,k3], or a list after its count, in place of a path.")
    @Nullable
    Path table;

    @Option(
            names = "--k-grid",
            paramLabel = "N",
            description = "A grid of N k-points an axis, in place of a path; gives the density of states.")
    @Nullable
    Integer grid;

    @Option(
            names = "--broadening",
            paramLabel = "E",
            description = "The width of each level in the density of states. Default: automatic.")
    double broadening = DensityOfStates.Options.DEFAULT.broadening();

    @Option(
            names = "--energies",
            paramLabel = "N",
            description = "The number of energies in the density of states. Default: ${DEFAULT-VALUE}.")
    int energies = DensityOfStates.Options.DEFAULT.points();

    @Override
    List<Path> inputs() {
        return Stream.concat(super.inputs().stream(), Stream.ofNullable(table)).toList();
    }

    @Override
    Solve prepare(Notes notes, Work work) {
        BandStructure.Points where = points();
        SolveCluster.Options cluster = wanted.options();
        AdaptiveSolve.Options options = loop.options(InitialBasis.Start.AUTOMATIC);
        DensityOfStates.Options spreading = new DensityOfStates.Options(broadening, energies);
        Problem defined = problem.define(List.of(), notes, work);
        Optional<Table> listed = !problem.blochVector.isEmpty()
                ? Optional.of(onePoint(defined.blochVector()))
                : Optional.ofNullable(table)
                        .map(file -> InputFiles.read(file, in -> KPointFile.read(TextLines.of(in, work), notes, work)));
        BandStructure.Options sweep = new BandStructure.Options(where, cluster, options);
        return () -> outcome(defined, BandStructure.run(defined, listed, sweep, work), spreading, notes, work);
    }

    private Outcome outcome(
            Problem defined, BandStructure.Result bands, DensityOfStates.Options spreading, Notes notes, Work work) {
        bands.warnings().forEach(notes::warn);
        boolean weighted =
                !Double.isNaN(bands.bands().column(BandColumns.WEIGHT).number(0));
        Optional<DensityOfStates.Result> states = weighted || !spreading.equals(DensityOfStates.Options.DEFAULT)
                ? Optional.of(DensityOfStates.run(bands.bands(), spreading, work))
                : Optional.empty();
        states.ifPresent(density -> density.warnings().forEach(notes::warn));
        return new BandsOutcome(defined, bands, states, grid == null);
    }

    private BandStructure.Points points() {
        boolean onPath = path != null || points != BandStructure.Path.DEFAULT.count();
        if (Stream.of(onPath, table != null, grid != null, !problem.blochVector.isEmpty())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new InputException("The k-points are given more than once. Choose one of --path (with --points),"
                    + " --k-points, --k-grid and --k.");
        } else if (grid != null) {
            return new BandStructure.Grid(grid);
        } else if (table != null || !problem.blochVector.isEmpty()) {
            return new BandStructure.Listed();
        }
        return new BandStructure.Path(path == null ? "" : path, points);
    }

    private static Table onePoint(double[] k) {
        return new Table(IntStream.range(0, k.length)
                .mapToObj(axis -> Column.of(ColumnSpec.real(BandColumns.k(axis)), k[axis]))
                .toList());
    }
}
