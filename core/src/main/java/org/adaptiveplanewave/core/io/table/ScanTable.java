package org.adaptiveplanewave.core.io.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.io.grid.GridAxis;
import org.adaptiveplanewave.core.io.grid.SampleGrid;
import org.adaptiveplanewave.core.io.grid.Scan;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * Reads a table of samples on a line. An even grid over one period is left to {@link SampleTable}. Any other table is a
 * {@link Scan}, and needs a period: the user's cell, or one turn if the coordinate is an angle.
 */
public final class ScanTable {
    /** A scan may pass a turn by this share of it. A longer table has a period of its own. */
    private static final double OVERSHOOT = 0.15;

    private static final double DEGREES = 360;

    private final InputRows rows;
    private final SampleColumns columns;
    private final SampleHints hints;
    private final Notes notes;
    private final Work work;
    private final Scan scan;

    /**
     * One period of V.
     *
     * @param scan the user's points, if they are not those of the grid
     */
    public record Curve(SampleTable.GridInCell samples, Optional<Scan> scan) {}

    private ScanTable(InputRows rows, SampleColumns columns, SampleHints hints, Notes notes, Work work) {
        this.rows = rows;
        this.columns = columns;
        this.hints = hints;
        this.notes = notes;
        this.work = work;
        Cell cell = hints.cell().orElse(Cell.standard(1));
        double[] positions = columns.cartesian().isEmpty()
                ? Arrays.stream(rows.numbers(columns.fractions().get(0).column(), 1))
                        .map(f -> cell.pointAt(f)[0])
                        .toArray()
                : rows.numbers(columns.cartesian().get(0).column(), hints.lengthScale());
        scan = new Scan(positions, rows.numbers(columns.value(rows).column(), hints.energyScale()));
    }

    /** Reads a table of any dimension. */
    public static Curve read(InputRows rows, SampleColumns columns, SampleHints hints, Notes notes, Work work) {
        if (columns.dimension() == 1 && !columns.areValuesAlone()) {
            return new ScanTable(rows, columns, hints, notes, work).read();
        } else if (!hints.symmetry().equals(Scan.Symmetry.NONE)) {
            throw new InputException("A symmetry (--n-fold, --even) completes a table of one coordinate and one value."
                    + " For any other, give the samples of the whole cell.");
        }
        SampleHints placed =
                hints.angular() && hints.cell().isEmpty() ? hints.inCell(Cell.standard(columns.dimension())) : hints;
        try {
            return new Curve(SampleTable.read(rows, columns, placed, notes, work), Optional.empty());
        } catch (InputException noGrid) {
            throw columns.areValuesAlone()
                            || !Heading.areNumbered(columns.cartesian())
                            || !columns.fractions().isEmpty()
                    ? noGrid
                    : new InputException(
                            noGrid.getMessage()
                                    + " If the first column alone is a coordinate, as in a planar average, set the dimension (--dim) to 1.",
                            noGrid);
        }
    }

    private Curve read() {
        Optional<Cell> turn = turn();
        Optional<Cell> cell =
                hints.cell().or(() -> columns.cartesian().isEmpty() ? Optional.of(Cell.standard(1)) : Optional.empty());
        if (!hints.symmetry().equals(Scan.Symmetry.NONE)) {
            return folded(
                    cell.or(() -> turn)
                            .orElseThrow(() -> new InputException("A symmetry (--n-fold, --even) needs the period."
                                    + " Give the cell (--cell), or choose angle as the unit of length (--units).")),
                    hints.symmetry());
        } else if (cell.isPresent()) {
            return inCell(cell.get(), turn.isPresent());
        } else if (turn.isEmpty() || !(hints.angular() || (hints.repeated().isEmpty() && !passes(turn.get())))) {
            return ofItsOwnPeriod();
        }
        double period = turn.get().volume();
        OptionalInt folds = scan.foldsIn(period);
        if (folds.isEmpty()) {
            return hints.angular() || scan.covers(period, Scan.Symmetry.NONE)
                    ? inCell(turn.get(), true)
                    : ofItsOwnPeriod();
        } else if (!hints.angular()) {
            return inCell(Cell.of(new double[] {period / folds.getAsInt()}), true);
        }
        notes.warn(
                "The scan covers 1/" + folds.getAsInt() + " of a turn, so V is taken to repeat " + folds.getAsInt()
                        + " times in it. To confirm that, give the n-fold symmetry (--n-fold). If the rest is a mirror image, choose the even symmetry (--even).");
        return folded(turn.get(), new Scan.Symmetry(folds.getAsInt(), false));
    }

    /** One turn, if the units or the heading say that the coordinate is an angle. */
    private Optional<Cell> turn() {
        return hints.angular()
                ? Optional.of(Cell.standard(1))
                : columns.angleUnit(scan.span() / hints.lengthScale())
                        .filter(unit -> hints.lengthScale() == 1)
                        .map(unit -> Cell.of(new double[] {unit == PhysicalUnit.DEGREE ? DEGREES : 2 * Math.PI}));
    }

    private boolean passes(Cell period) {
        return scan.span() > (1 + OVERSHOOT) * period.volume();
    }

    private Curve inCell(Cell cell, boolean ofAngles) {
        if (ofAngles && GridAxis.positions(scan.positions(), false).length < rows.size()) {
            // A scan that wraps round meets its start again.
            return folded(cell, Scan.Symmetry.NONE);
        }
        try {
            return asGrid(hints.inCell(cell));
        } catch (InputException noGrid) {
            // A table that passes the cell, or that closes within it, shows that the cell is wrong rather than a gap.
            boolean fitsCell = scan.span() < cell.volume() + scan.step() / 2
                    && (scan.endMismatch() > 0 || scan.span() > cell.volume() - 1.5 * scan.step());
            if (ofAngles || (fitsCell && scan.covers(cell.volume(), Scan.Symmetry.NONE))) {
                return folded(cell, Scan.Symmetry.NONE);
            }
            throw noGrid;
        }
    }

    /** Without a known period. A table that spans about 360 is most likely in degrees all the same. */
    private Curve ofItsOwnPeriod() {
        Cell degrees = Cell.of(new double[] {DEGREES});
        boolean likeDegrees = SampleTable.mayBeAngles(columns, hints)
                && hints.repeated().isEmpty()
                && !passes(degrees)
                && scan.span() > DEGREES / 2
                && scan.covers(DEGREES, Scan.Symmetry.NONE);
        try {
            Curve curve = asGrid(hints);
            double period = curve.samples().cell().volume();
            if (likeDegrees && Math.abs(period - DEGREES) > scan.step() / 100) {
                notes.warn("The samples have a period of " + NumberText.brief(period)
                        + ". If they are degrees and repeat after 360,"
                        + " choose angle as the unit of length (--units), or give 360 as the cell (--cell).");
            }
            return curve;
        } catch (InputException noGrid) {
            if (likeDegrees) {
                notes.warn(
                        "The samples span about 360, so they are taken as degrees, with that period. If that is wrong, give the cell (--cell).");
                return folded(degrees, Scan.Symmetry.NONE);
            }
            throw new InputException(
                    noGrid.getMessage() + " Or give the period as the cell (--cell), and a Fourier series is fitted.",
                    noGrid);
        }
    }

    /** Says nothing unless it succeeds. */
    private Curve asGrid(SampleHints known) {
        Notes own = new Notes();
        Curve curve = new Curve(SampleTable.read(rows, columns, known, own, work), Optional.empty());
        own.reported().forEach(notes::report);
        own.warnings().forEach(notes::warn);
        return curve;
    }

    private Curve folded(Cell cell, Scan.Symmetry symmetry) {
        double period = cell.vector(0)[0];
        if (!scan.covers(period, symmetry)) {
            throw new InputException(
                    "The samples span " + NumberText.brief(scan.span() / hints.lengthScale()) + " of a period of "
                            + NumberText.brief(cell.volume() / symmetry.folds() / hints.lengthScale())
                            + ", and leave a gap that is too wide to bridge."
                            + " Add the missing samples, or give the symmetry that supplies them: n-fold (--n-fold), even about 0 (--even), or both.");
        }
        SampleGrid grid = scan.curve(period, symmetry, notes, work);
        notes.report("Took V from " + NumberText.quote(columns.value(rows).text()) + " at " + rows.size() + " points"
                + (symmetry.folds() > 1 ? ", with " + symmetry.folds() + "-fold symmetry" : "")
                + (symmetry.even() ? ", as an even function" : "") + ". The cell is " + NumberText.brief(period) + ".");
        return new Curve(new SampleTable.GridInCell(grid, cell), Optional.of(scan));
    }
}
