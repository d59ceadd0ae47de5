package org.adaptiveplanewave.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.picture.WannierPicture;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.WannierFunction;
import org.adaptiveplanewave.core.step.codec.WannierTables;
import org.adaptiveplanewave.core.table.Column;

/** A band's hoppings and its Wannier function. */
record WannierOutcome(Problem problem, WannierFunction.Result result) implements Outcome {
    private static final int DIGITS = 7;

    /** By dimension, how many hoppings are printed. */
    private static final int[] PRINTED = {6, 10, 14};

    @Override
    public boolean converged() {
        return result.converged();
    }

    @Override
    public List<String> summary() {
        return problem.summaryWithoutK().lines().toList();
    }

    private Column column(String heading) {
        return result.summary().column(heading);
    }

    private List<Double> along(IntFunction<String> heading) {
        return Arrays.stream(WannierTables.along(result.summary(), problem.dimension(), heading))
                .boxed()
                .toList();
    }

    private int[] cell(int row) {
        return IntStream.range(0, problem.dimension())
                .map(axis ->
                        (int) result.hoppings().column(WannierTables.cell(axis)).number(row))
                .toArray();
    }

    @Override
    public void print(PrintWriter out, String time) {
        String energy = unit(problem.energyUnit(), "");
        out.println("Band " + column(BandColumns.BAND).text(0));
        line(out, "J, to the nearest cell", WannierTables.J, energy);
        line(out, "Band width", WannierTables.BAND_WIDTH, energy);
        line(
                out,
                "Band minimum",
                WannierTables.MINIMUM,
                energy + " at k = "
                        + NumberText.brief(along(WannierTables::minimumAt).stream()
                                .mapToDouble(k -> Math.rint(1e5 * k) / 1e5)
                                .toArray()));
        line(out, "Smallest direct gap", BandColumns.DIRECT_GAP, energy);
        line(out, "Effective masses", along(WannierTables::mass), " times the particle's");
        line(out, "Centre", along(WannierTables::centre), unit(problem.lengthUnit(), ""));
        line(out, "Zak phases", along(WannierTables::zakPhase), "");
        line(out, "Spread <r^2> - <r>^2", WannierTables.SPREAD, unit(problem.lengthUnit(), "^2"));
        line(out, "Integral of |w|^4", WannierTables.QUARTIC, unit(problem.lengthUnit(), "^-" + problem.dimension()));
        out.println();
        out.println("The nearest hoppings t, with E(k) = sum of t exp(ik.R); that of -R is that of R:");
        int[] rows = IntStream.range(0, result.hoppings().rowCount())
                .filter(row -> Arrays.compare(cell(row), new int[problem.dimension()]) >= 0)
                .limit(PRINTED[problem.dimension() - 1])
                .toArray();
        TextLayout.print(
                result.hoppings().select(rows),
                result.hoppings().columns().stream().map(Column::name).toList(),
                out);
        out.println();
        out.println((converged() ? "Converged" : "NOT CONVERGED") + " on a grid of "
                + column(WannierTables.GRID).text(0)
                + " k-points after " + time + ", with "
                + column(WannierTables.SOLVES).text(0)
                + " solved in all. A hopping's error is about "
                + TextLayout.rough(column(WannierTables.HOPPING_ERROR).number(0)) + ".");
        out.println("Convergence in k is estimated, not proven. All hoppings go to --out and --json.");
    }

    private static String unit(String name, String power) {
        return name.equals(Units.DIMENSIONLESS.energyName()) ? "" : " " + name + power;
    }

    private void line(PrintWriter out, String name, String heading, String after) {
        line(out, name, List.of(column(heading).number(0)), after);
    }

    private static void line(PrintWriter out, String name, List<Double> values, String after) {
        List<String> texts = values.stream()
                .map(value -> TextLayout.number(value, DIGITS, RoundingMode.HALF_EVEN))
                .toList();
        out.println(String.format(Locale.ROOT, "  %-24s%s%s", name, String.join(", ", texts), after));
    }

    @Override
    public void describe(Json json) throws IOException {
        json.put("stopReason", result.stopReason());
        json.put("band", Json.cell(column(BandColumns.BAND), 0));
        json.put("j", column(WannierTables.J).number(0));
        json.put("bandWidth", column(WannierTables.BAND_WIDTH).number(0));
        json.put("bandMinimum", column(WannierTables.MINIMUM).number(0));
        json.put("minimumAt", along(WannierTables::minimumAt));
        json.put("smallestDirectGap", column(BandColumns.DIRECT_GAP).number(0));
        json.put("effectiveMasses", along(WannierTables::mass));
        json.put("centre", along(WannierTables::centre));
        json.put("zakPhases", along(WannierTables::zakPhase));
        json.put("spread", column(WannierTables.SPREAD).number(0));
        json.put("quarticIntegral", column(WannierTables.QUARTIC).number(0));
        json.put("hoppingError", column(WannierTables.HOPPING_ERROR).number(0));
        json.put("relativeMassError", column(WannierTables.MASS_ERROR).number(0));
        json.put("solvedKPoints", Json.cell(column(WannierTables.SOLVES), 0));
        Column energies = result.hoppings().column(WannierTables.HOPPING);
        json.put(
                "hoppings",
                IntStream.range(0, energies.size())
                        .mapToObj(row -> new TreeMap<>(Map.of(
                                "cell", Arrays.stream(cell(row)).boxed().toList(), "energy", energies.number(row))))
                        .toList());
    }

    @Override
    public void save(OutputFolder folder, Work work) {
        folder.table("wannier", result.summary());
        folder.table("hoppings", result.hoppings());
        folder.table("wannier-function", result.values());
        folder.picture("wannier-function", () -> WannierPicture.of(problem, result));
    }
}
