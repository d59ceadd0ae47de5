package org.adaptiveplanewave.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings.Certainty;
import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.WriteCube;
import org.adaptiveplanewave.core.table.Table;

/**
 * The end of one adaptive loop.
 *
 * @param source whether it solved H u = f, and not the eigenvalue problem
 * @param cube what to write of each function as a cube file
 * @param drawn what the picture of the functions shows
 */
record LoopOutcome(
        Problem problem,
        AdaptiveSolve.Result result,
        boolean source,
        Optional<WriteCube.Options> cube,
        Pictures.Options drawn)
        implements Outcome {

    @Override
    public boolean converged() {
        return result.converged();
    }

    @Override
    public void print(PrintWriter out, String time) {
        TextLayout.print(
                result.results(),
                source
                        ? List.of(
                                Columns.NUMBER,
                                Columns.NORM,
                                Columns.LOWER_BOUND,
                                Columns.UPPER_BOUND,
                                Columns.DIGITS,
                                Columns.RIGHT_HAND_SIDE)
                        : List.of(
                                Columns.NUMBER,
                                Columns.EIGENVALUE,
                                Columns.LOWER_BOUND,
                                Columns.UPPER_BOUND,
                                Columns.DIGITS,
                                Columns.MULTIPLICITY,
                                Columns.UNIT),
                out);
        out.println();
        int iterations = result.history().rowCount();
        out.println((converged() ? "Converged" : "NOT CONVERGED") + " after " + iterations
                + (iterations == 1 ? " iteration" : " iterations") + " and " + time + ", with " + result.basisSize()
                + " planewaves and η = " + TextLayout.rough(result.eta()) + ".");
        if (!converged()) {
            out.println("Reason: " + result.stopReason());
        }
        out.println(TextLayout.explain(
                Certainty.weakest(Stream.of(last(Columns.BOUNDS).toString()))));
        if (last(Columns.THEORY_THETA) instanceof Double theta
                && last(Columns.THEORY_ZETA) instanceof Double zeta
                && theta > 0) {
            out.println("For information: the paper proves optimal complexity for this V with θ < "
                    + TextLayout.rough(theta) + " and ζ < " + TextLayout.rough(zeta) + ".");
        }
    }

    private Object last(String column) {
        return Json.cell(result.history().column(column), result.history().rowCount() - 1);
    }

    @Override
    public void describe(Json json) throws IOException {
        Table results = result.results();
        json.put("stopReason", result.stopReason());
        json.put(
                source ? "norms" : "eigenvalues",
                Json.cells(results.column(source ? Columns.NORM : Columns.EIGENVALUE)));
        json.put("lowerBounds", Json.cells(results.column(Columns.LOWER_BOUND)));
        json.put("upperBounds", Json.cells(results.column(Columns.UPPER_BOUND)));
        json.put("digits", Json.cells(results.column(Columns.DIGITS)));
        if (!source) {
            json.put("multiplicities", Json.cells(results.column(Columns.MULTIPLICITY)));
        }
        json.put("bounds", last(Columns.BOUNDS));
        json.put("eta", result.eta());
        json.put("basisSize", result.basisSize());
        json.putRows(
                "history",
                result.history(),
                "iteration",
                Columns.ITERATION,
                "basisSize",
                Columns.BASIS_SIZE,
                "eta",
                Columns.ETA);
        json.put("thetaLimit", last(Columns.THEORY_THETA));
        json.put("zetaLimit", last(Columns.THEORY_ZETA));
    }

    @Override
    public void save(OutputFolder folder, Work work) {
        Table coefficients = result.coefficients();
        folder.table(source ? "norms" : "eigenvalues", result.results());
        folder.table("history", result.history());
        folder.table("coefficients", coefficients);
        folder.table(
                "basis",
                new Table(coefficients.columns().stream()
                        .filter(column -> column.name().matches("g[123]|" + Columns.JOINED))
                        .toList()));
        cube.ifPresent(what -> {
            for (double number : result.results().column(Columns.NUMBER).numbers()) {
                WriteCube.Options one = new WriteCube.Options((int) number, what.quantity(), what.points());
                folder.data("u" + one.number() + ".cube", out -> WriteCube.run(problem, coefficients, one, out, work));
            }
        });
        folder.picture("potential", () -> Pictures.potential(problem, work));
        folder.picture(
                source ? "solutions" : "eigenfunctions",
                () -> Pictures.functions(problem, result.results(), coefficients, drawn, work));
        folder.picture("basis", () -> Pictures.basis(problem, coefficients, work));
        folder.picture("convergence", () -> Pictures.convergence(problem, result.history()));
    }
}
