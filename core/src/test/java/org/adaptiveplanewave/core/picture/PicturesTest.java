package org.adaptiveplanewave.core.picture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.BandStructure;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.DensityOfStates;
import org.adaptiveplanewave.core.step.EndPoints;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.step.SolveSource;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finds what was drawn by its colour, so that no test depends on the fonts. */
class PicturesTest {
    private static final Work WORK = Work.silent();
    private static final Problem MATHIEU = problem("10*cos(2*x)", "", "");
    private static final int LOWEST = Palette.SEQUENTIAL.argb(0);
    private static final int HIGHEST = Palette.SEQUENTIAL.argb(1);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10*cos(2*x) | '' | ''",
                "cos(2*pi*x) | -1 | 0.3",
                "9*cos(4*pi*y/sqrt(3)) | 1,0;1/2,sqrt(3)/2 | ''",
                "cos(x)+cos(y)+cos(z) | '' | 0.1,0,0"
            })
    void aSolveIsDrawnAlikeInAnyRowOrder(String formula, String cell, String k) throws IOException {
        Problem problem = problem(formula, cell, k);
        AdaptiveSolve.Result solved = solve(problem);
        Picture functions = Pictures.functions(problem, solved.results(), solved.coefficients(), WORK);
        Picture basis = Pictures.basis(problem, solved.coefficients(), WORK);
        Picture convergence = Pictures.convergence(problem, solved.history());

        assertFalse(extent(functions, problem.dimension() == 1 ? Palette.line(1).getRGB() : LOWEST)
                .isEmpty());
        assertFalse(extent(basis, Palette.GREY.getRGB()).isEmpty());
        assertFalse(extent(convergence, Palette.line(0).getRGB()).isEmpty());
        Table coefficients = reversed(solved.coefficients());
        assertArrayEquals(
                functions.png(),
                Pictures.functions(problem, reversed(solved.results()), coefficients, WORK)
                        .png());
        assertArrayEquals(
                basis.png(), Pictures.basis(problem, coefficients, WORK).png());
        assertArrayEquals(
                convergence.png(),
                Pictures.convergence(problem, reversed(solved.history())).png());
    }

    /** The scan covers the first sixth of the turn, and rises from the lowest V to the highest. */
    @Test
    void aScansPointsStandBesideItsCurve() throws IOException {
        Problem scan = Inputs.define(
                        new DefinePotential.FromSamples(EndPoints.AUTOMATIC, "", 3, true),
                        Inputs.table("phi (deg),V\n0,0\n30,5\n60,10\n"),
                        "",
                        "",
                        new DefinePotential.Scales("angle", "", "", ""))
                .problem();
        Picture picture = Pictures.potential(scan, WORK);
        Rectangle2D dots = extent(picture, Palette.line(1).getRGB());
        Rectangle2D curve = extent(picture, Palette.FAINT.getRGB());
        assertEquals(1.0 / 6, dots.getWidth() / curve.getWidth(), 0.02);
        assertTrue(dots.getHeight() > 2 * dots.getWidth(), dots::toString);
    }

    @Test
    void anglesAreMarkedInDegreesUnderTheirOwnName() {
        Caption caption = new Caption("", "", "", "rad", List.of("φ"));
        PlotAxis axis = caption.position("x", new Range(0, 2 * Math.PI), 4);
        assertEquals("φ (degrees)", axis.getLabel());
        assertEquals(
                List.of("0", "90", "180", "270", "360"),
                axis
                        .refreshTicks(
                                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(),
                                new AxisState(),
                                new Rectangle2D.Double(),
                                RectangleEdge.BOTTOM)
                        .stream()
                        .map(NumberTick::getText)
                        .toList());
    }

    /** The cell's bounding box is 6 by 3. The disc is round only if the picture keeps lengths and angles. */
    @Test
    void aDiscOnASkewCellIsRoundAndInItsPlace() throws IOException {
        Picture picture = Pictures.potential(problem("if((x-3.5)^2+(y-2)^2<0.25, 0, 1)", "4,0;2,3", ""), WORK);
        Rectangle disc = extent(picture, LOWEST, 0.85);
        Rectangle cell = extent(picture, HIGHEST, 0.85);
        double unit = cell.height / 3.0;
        assertEquals(1, disc.width / unit, 0.04);
        assertEquals(1, disc.height / unit, 0.04);
        assertEquals(3.5, (disc.getCenterX() - cell.x) / unit, 0.04);
        assertEquals(2, (cell.getMaxY() - disc.getCenterY()) / unit, 0.04);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0*x", "5+0*y", "0*z", "1e12*cos(x)", "1e-12*cos(y)", "1e9+cos(x)"})
    void flatTinyAndHugePotentialsHaveAFrame(String formula) throws IOException {
        assertTrue(extent(Pictures.potential(problem(formula, "", ""), WORK), Palette.INK.getRGB()).width > 1000);
    }

    @Test
    void aMillionIndicesFillTheirSquare() throws IOException {
        Table square = Table.of(
                Column.of(
                        ColumnSpec.integer("g1"),
                        IntStream.range(0, 1_000_000)
                                .mapToDouble(i -> i % 1000 - 500)
                                .toArray()),
                Column.of(
                        ColumnSpec.integer("g2"),
                        IntStream.range(0, 1_000_000)
                                .map(i -> i / 1000 - 500)
                                .asDoubleStream()
                                .toArray()));
        Picture picture = Pictures.basis(problem("cos(y)", "", ""), square, WORK);
        Rectangle filled = extent(picture, Palette.SEQUENTIAL.argb(0.5), 0.45);
        // The ball of the same size has a diameter of 2 / sqrt(pi) sides, and with its margin fills 780 pixels.
        assertEquals(780 / 1.04 * Math.sqrt(Math.PI) / 2, filled.width, 5);
        assertEquals(filled.width, filled.height, 2);
    }

    @Test
    void sourceSolutionsNeedNoEigenvalues() throws IOException {
        Problem problem = problem("2+cos(x)", "", "");
        AdaptiveSolve.Result solved = AdaptiveSolve.source(
                problem, new SolveSource.Options(List.of("1", "sin(x)")), AdaptiveSolve.Options.DEFAULT, WORK);
        Picture picture = Pictures.functions(problem, solved.results(), solved.coefficients(), WORK);
        assertTrue(extent(picture, Palette.line(1).getRGB()).height > 200);
    }

    @Test
    void bandsShadeTheirGapsAndAGridGivesADensity() throws IOException {
        BandStructure.Result path = bands(new BandStructure.Path("", 9));
        Picture picture = Pictures.bands(MATHIEU, path.bands(), path.gaps());
        Color shade = BandsPicture.GAP;
        assertTrue(extent(picture, shade.getRGB()).width > 1200);
        assertTrue(extent(Pictures.bands(MATHIEU, path.bands(), path.gaps().select()), shade.getRGB())
                .isEmpty());
        assertArrayEquals(
                picture.png(),
                Pictures.bands(MATHIEU, reversed(path.bands()), reversed(path.gaps()))
                        .png());

        BandStructure.Result grid = bands(new BandStructure.Grid(8));
        assertTrue(extent(
                                Pictures.bands(MATHIEU, grid.bands(), grid.gaps()),
                                Palette.line(0).getRGB())
                        .width
                > 1000);
        Table states = DensityOfStates.run(grid.bands(), DensityOfStates.Options.DEFAULT, WORK)
                .density();
        assertTrue(extent(
                                Pictures.densityOfStates(MATHIEU, states),
                                Palette.line(0).getRGB())
                        .height
                > 500);
    }

    @Test
    void tablesThatDoNotBelongTogetherAreRefused() {
        AdaptiveSolve.Result solved = solve(MATHIEU);
        InputException refusal = assertThrows(
                InputException.class,
                () -> Pictures.functions(MATHIEU, solved.results().select(), solved.coefficients(), WORK));
        assertTrue(refusal.getMessage().contains("none of the functions"), refusal.getMessage());
        assertThrows(
                InputException.class,
                () -> Pictures.convergence(MATHIEU, solved.history().select()));
        assertThrows(InputException.class, () -> Pictures.basis(MATHIEU, solved.history(), WORK));
    }

    private static Problem problem(String formula, String cell, String k) {
        var options = new DefinePotential.Options(
                new DefinePotential.FromFormula(formula), 0, cell, k, Units.AUTOMATIC, 1, "", "");
        return DefinePotential.run(options, Optional.empty(), Optional.empty(), WORK)
                .problem();
    }

    private static AdaptiveSolve.Result solve(Problem problem) {
        return AdaptiveSolve.eigenvalues(problem, new SolveCluster.Options(2, 0), AdaptiveSolve.Options.DEFAULT, WORK);
    }

    private static BandStructure.Result bands(BandStructure.Points points) {
        var options = new BandStructure.Options(points, new SolveCluster.Options(4, 0), AdaptiveSolve.Options.DEFAULT);
        return BandStructure.run(MATHIEU, Optional.empty(), options, WORK);
    }

    private static Table reversed(Table table) {
        return table.select(IntStream.range(0, table.rowCount())
                .map(row -> table.rowCount() - 1 - row)
                .toArray());
    }

    private static Rectangle extent(Picture picture, int argb) throws IOException {
        return extent(picture, argb, 1);
    }

    /** The box around the pixels of one colour, within a share of the width from the left. */
    private static Rectangle extent(Picture picture, int argb, double share) throws IOException {
        assertEquals(List.of(), picture.warnings());
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < share * image.getWidth(); x++) {
                if (image.getRGB(x, y) == argb) {
                    box.add(x, y);
                }
            }
        }
        return box;
    }

    @Test
    void theRowsOfTheResultsChooseTheFunctions() {
        AdaptiveSolve.Result solved =
                AdaptiveSolve.eigenvalues(MATHIEU, new SolveCluster.Options(4, 0), AdaptiveSolve.Options.DEFAULT, WORK);
        Table twoAndThree = solved.results().select(1, 2);
        Table onlyTheirs = new Table(solved.coefficients().columns().stream()
                .filter(column -> !column.name().matches(".. u[14]"))
                .toList());

        assertArrayEquals(
                Pictures.functions(MATHIEU, solved.results(), onlyTheirs, WORK).png(),
                Pictures.functions(MATHIEU, twoAndThree, solved.coefficients(), WORK)
                        .png());
        assertThrows(
                InputException.class,
                () -> Pictures.functions(MATHIEU, solved.results().select(0), onlyTheirs, WORK));
    }
}
