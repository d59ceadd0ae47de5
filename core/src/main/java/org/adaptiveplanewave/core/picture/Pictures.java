package org.adaptiveplanewave.core.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.CellVectors;
import org.adaptiveplanewave.core.crystal.CutoffBall;
import org.adaptiveplanewave.core.field.BlochFunction;
import org.adaptiveplanewave.core.picture.FunctionPictures.Shown;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.MatrixElements;
import org.adaptiveplanewave.core.step.TypedNumber;
import org.adaptiveplanewave.core.step.codec.BlochFunctionReader;
import org.adaptiveplanewave.core.step.codec.IndexRows;
import org.adaptiveplanewave.core.step.codec.TableKind;
import org.adaptiveplanewave.core.step.definition.NumberList;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.Table;

/**
 * Pictures of a problem and of the steps' tables, whose rows may stand in any order. Where Java cannot draw, as on a
 * server without fonts, each method returns a stand-in and a warning, so that no result is lost for want of a picture.
 */
public final class Pictures {
    /**
     * What the picture of the functions shows.
     *
     * @param functions their numbers, or none for the first few
     * @param cells how many along each lattice vector
     */
    public record Options(List<Integer> functions, int cells) {
        /** The first few functions, on one cell. */
        public static final Options DEFAULT = new Options(List.of(), 1);

        /** With more, a cell is too small to be seen. */
        private static final int MOST_CELLS = 20;

        /** Checks the number of cells, and sorts the functions. */
        public Options {
            functions = functions.stream().distinct().sorted().toList();
            if (cells < 1 || cells > MOST_CELLS) {
                throw new InputException("The number of cells to draw (--draw-cells) is " + cells
                        + ". Choose from 1 to " + MOST_CELLS + ".");
            }
        }

        /** The options for a list of functions as it is typed, such as "1, 4..6". */
        public static Options typed(String functions, int cells) {
            String title = "Functions to draw";
            // Nobody means a subtraction by 1-3.
            String ranges = functions.replaceAll("(?<=\\d)\\s*[-–]", "..");
            return new Options(
                    NumberList.parse(ranges, title, text -> TypedNumber.whole(text, title), span -> 1).stream()
                            .map(Double::intValue)
                            .toList(),
                    cells);
        }

        /** Refuses a function that is not among these, which are ascending. */
        public void requireAmong(List<Integer> numbers) {
            for (int number : functions) {
                if (!numbers.contains(number)) {
                    throw new InputException("The functions to draw (--draw) include number " + number
                            + ", which is not among the results. Those run from " + numbers.get(0) + " to "
                            + numbers.get(numbers.size() - 1) + ". Choose from them, or solve for more.");
                }
            }
        }
    }

    private Pictures() {}

    /** The potential: a curve, a heat map, or three slices. */
    public static Picture potential(Problem problem, Work work) {
        String note = problem.dimension() == 3
                ? "Slices through its minimum"
                : FunctionPictures.samples(problem).isPresent() ? "The dots are your samples" : "";
        return drawn(
                warnings -> new FunctionPictures(problem, caption(problem, "Potential", note), List.of(), work).draw());
    }

    /** The potential with the first few eigenfunctions, or solutions of a source problem, that the results list. */
    public static Picture functions(Problem problem, Table results, Table coefficients, Work work) {
        return functions(problem, results, coefficients, Options.DEFAULT, work);
    }

    /** The same with a choice of those functions, and of the number of cells. */
    public static Picture functions(Problem problem, Table results, Table coefficients, Options options, Work work) {
        return drawn(warnings -> {
            boolean source = BlochFunctionReader.areSolutions(coefficients);
            List<Integer> listed = BlochFunctionReader.numbers(problem.dimension(), coefficients.specs()).stream()
                    .filter(number -> rowsOf(results, number).findAny().isPresent())
                    .toList();
            if (listed.isEmpty()) {
                throw new InputException(
                        "The results list none of the functions in the coefficients. Connect the results and the coefficients of the same solve, and keep at least one row of the results.");
            }
            options.requireAmong(listed);
            List<Integer> chosen = options.functions().isEmpty() ? listed : options.functions();
            int all = chosen.size();
            List<BlochFunction> waves = BlochFunctionReader.read(
                    problem,
                    coefficients,
                    chosen.subList(0, Math.min(all, FunctionPictures.MOST[problem.dimension() - 1])),
                    warnings);
            if (options.functions().size() > waves.size()) {
                warnings.add("A picture holds only the first " + waves.size() + " of the " + all
                        + " functions to draw (--draw). Choose fewer.");
            }
            List<Shown> shown = waves.stream()
                    .map(wave -> source ? solution(wave, results) : eigenfunction(wave, results))
                    .toList();

            String note = notes(
                    all > waves.size() ? "The first " + waves.size() + " of " + all + " functions" : "",
                    problem.dimension() == 1 && !source ? "Functions scaled to one height" : "",
                    problem.dimension() == 3 ? "Slices through the minimum of V and each function's peak" : "",
                    blochVector(problem));
            String title = source ? "Potential and solutions of Hu = f" : "Potential and eigenfunctions";
            return new FunctionPictures(problem, caption(problem, title, note), shown, work).draw(options.cells());
        });
    }

    /** The indices of a basis or of coefficients, beside the ball of the same size. */
    public static Picture basis(Problem problem, Table basis, Work work) {
        return drawn(warnings -> {
            IndexRows rows = IndexRows.ofResult(basis, problem.dimension(), TableKind.BASIS, warnings);
            int[] joined = new int[rows.set().keys().length];
            double[] cells = basis.find(Columns.JOINED).map(Column::numbers).orElse(new double[0]);
            for (int row = 0; row < cells.length; row++) {
                int at = rows.positions()[row];
                if (at >= 0 && Double.isFinite(cells[row])) {
                    joined[at] = Math.max(joined[at], (int) Math.min(cells[row], 1e9));
                }
            }
            double[] k = problem.blochVector();
            double[][] ball = CutoffBall.of(problem.cell(), k, joined.length, work);
            return new BasisPicture(
                            caption(problem, "The planewaves that were chosen", blochVector(problem)),
                            CellVectors.waveVectors(
                                    problem.cell(), k, rows.set().keys()),
                            joined,
                            ball,
                            CellVectors.spacing(problem.cell()),
                            blochVector(problem).isEmpty() ? "G" : "k + G")
                    .draw();
        });
    }

    /** The estimator and the widest error bar of each summary row, against iteration and basis size. */
    public static Picture convergence(Problem problem, Table history) {
        return drawn(warnings -> {
            Table sorted = SortedRows.sorted(history, Columns.ITERATION);
            double[] none = new double[sorted.rowCount()];
            int last = none.length - 1;
            String energy = Caption.unit(problem.energyUnit());
            String note = notes(
                    sorted.find(Columns.CONVERGED)
                            .map(column -> column.number(last) == 1 ? "Converged" : "Not converged")
                            .orElse(""),
                    sorted.column(Columns.ETA).number(last) == 0 ? "η ends at exactly 0" : "",
                    energy.isEmpty() ? "" : "Energies in " + energy);
            return ConvergencePicture.draw(
                    caption(problem, "Convergence", note),
                    sorted.column(Columns.ITERATION).numbers(),
                    sorted.column(Columns.BASIS_SIZE).numbers(),
                    sorted.column(Columns.ETA).numbers(),
                    sorted.find(Columns.ERROR_BAR).map(Column::numbers).orElse(none));
        });
    }

    /** The bands along their path, with its labelled points and the gaps. */
    public static Picture bands(Problem problem, Table bands, Table gaps) {
        return drawn(warnings -> BandsPicture.draw(caption(problem, "Band structure", ""), bands, gaps));
    }

    /** The density of states against energy. */
    public static Picture densityOfStates(Problem problem, Table states) {
        return drawn(warnings -> StatesPicture.draw(caption(problem, "Density of states", ""), states));
    }

    /** The magnitudes in a table of matrix elements, for its first few operators. */
    public static Picture matrixElements(Problem problem, Table elements) {
        return drawn(warnings -> {
            Table sorted = SortedRows.sorted(elements, MatrixElements.LEFT);
            List<String> operators = IntStream.range(0, sorted.rowCount())
                    .mapToObj(sorted.column(MatrixElements.OPERATOR)::text)
                    .distinct()
                    .toList();
            int shown = Math.min(operators.size(), ElementsPicture.MOST);
            String note = notes(
                    shown < operators.size() ? "The first " + shown + " of " + operators.size() + " operators" : "",
                    ArrayRanges.largest(sorted.column(MatrixElements.ARBITRARY).numbers()) > 0
                            ? "Elements of multiple eigenvalues are arbitrary"
                            : "",
                    blochVector(problem));
            return ElementsPicture.draw(
                    caption(problem, "Magnitudes of the matrix elements", note), sorted, operators.subList(0, shown));
        });
    }

    /** The thermodynamic functions against the temperature. */
    public static Picture thermodynamics(Problem problem, Table functions) {
        String note = notes("Energies from the lowest level", blochVector(problem));
        return drawn(warnings -> ThermalPicture.draw(caption(problem, "Thermodynamics", note), functions));
    }

    /** Columns of any table against another. */
    public static Picture sweep(Table table, SweepPicture.Options options) {
        return drawn(warnings -> SweepPicture.draw(table, options, warnings));
    }

    private static Picture drawn(Function<List<String>, byte[]> drawing) {
        return FallbackPicture.ifJavaCannotDraw().orElseGet(() -> {
            List<String> warnings = new ArrayList<>();
            byte[] png = drawing.apply(warnings);
            return new Picture(png, List.copyOf(warnings));
        });
    }

    private static Shown eigenfunction(BlochFunction wave, Table results) {
        double energy = eigenvalue(results, wave.number());
        return new Shown(
                wave,
                energy,
                "λ = "
                        + Typography.amount(
                                energy, 6, Caption.unit(wave.problem().energyUnit())));
    }

    private static Shown solution(BlochFunction wave, Table results) {
        String formula = rowsOf(results, wave.number())
                .mapToObj(results.column(Columns.RIGHT_HAND_SIDE)::text)
                .findFirst()
                .orElse("");
        return new Shown(wave, Double.NaN, formula.isEmpty() ? "" : "f = " + Typography.brief(formula, 20));
    }

    private static IntStream rowsOf(Table results, int number) {
        double[] numbers = results.column(Columns.NUMBER).numbers();
        return IntStream.range(0, numbers.length).filter(row -> numbers[row] == number);
    }

    private static double eigenvalue(Table results, int number) {
        return rowsOf(results, number)
                .mapToDouble(results.column(Columns.EIGENVALUE)::number)
                .filter(Double::isFinite)
                // Should a loop have collected every iteration, the last has the lowest value.
                .min()
                .orElseThrow(() -> new InputException("The results have no eigenvalue number " + number
                        + ". Connect the results and the coefficients of the same solve."));
    }

    private static String blochVector(Problem problem) {
        double[] k = problem.blochVector();
        return Arrays.stream(k).allMatch(fraction -> fraction == 0)
                ? ""
                : Arrays.stream(k)
                        .mapToObj(f -> Typography.number(f, 4))
                        .collect(Collectors.joining(", ", "k = (", ")"));
    }

    private static String notes(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("  ·  "));
    }

    private static Caption caption(Problem problem, String title, String note) {
        String name = Typography.brief(problem.title().strip(), 56);
        String subject = name.matches("(?is)V\\s*[(=].*") ? name : "V: " + name;
        return Caption.of(problem, title, notes(subject, note));
    }
}
