package org.adaptiveplanewave.core.step;

import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The eigenvalues at many Bloch vectors, and the gaps between the bands. The problem's own k plays no part. */
public final class BandStructure {
    /** Where the k-points come from. */
    public sealed interface Points {}

    /**
     * A path through labelled points.
     *
     * @param labels such as "G-X-W-L-G"; blank for the lattice's usual path
     * @param count the number of k-points on the whole path, the labelled ones included
     */
    public record Path(String labels, int count) implements Points {}

    /**
     * A uniform grid over the Brillouin zone, through k = 0. Of k and -k, which have the same energies, one is solved.
     *
     * @param size the number of points along each reciprocal vector
     */
    public record Grid(int size) implements Points {}

    /** The rows of a table with columns k1[, k2, k3], and perhaps Label, Distance and Weight. */
    public record Listed() implements Points {}

    /** The k-points, the bands and the loop that solves each point. */
    public record Options(Points points, SolveCluster.Options bands, AdaptiveSolve.Options loop) {}

    /** A row for each k-point and band, a row for each gap, and whether every k-point converged. */
    public record Result(Table bands, Table gaps, boolean converged, List<String> warnings) {}

    private BandStructure() {}

    /** Refuses a table of k-points that is missing, or lacks a column. */
    public static void checkPoints(int dimension, Points points, Optional<List<ColumnSpec>> table) {
        throw new UnsupportedOperationException();
    }

    /** The columns of the band table. */
    public static List<ColumnSpec> bandColumns(int dimension) {
        throw new UnsupportedOperationException();
    }

    /** The columns of the gap table. */
    public static List<ColumnSpec> gapColumns() {
        throw new UnsupportedOperationException();
    }

    /** Solves every k-point. */
    public static Result run(Problem problem, Optional<Table> table, Options options, Work work) {
        throw new UnsupportedOperationException();
    }
}
