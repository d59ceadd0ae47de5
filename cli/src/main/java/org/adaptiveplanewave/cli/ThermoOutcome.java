package org.adaptiveplanewave.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.Thermodynamics;
import org.adaptiveplanewave.core.table.Table;

/** The thermodynamic functions at each temperature. */
record ThermoOutcome(Problem problem, Thermodynamics.Result result) implements Outcome {
    @Override
    public boolean converged() {
        return result.converged();
    }

    @Override
    public void print(PrintWriter out, String time) {
        Table functions = result.functions();
        boolean physical = problem.physicalEnergy().isPresent();
        out.println(
                "Temperatures are " + (physical ? "in kelvin" : "kT") + ", and energies count from the lowest level.");
        TextLayout.print(
                functions,
                List.of(
                        Thermodynamics.TEMPERATURE,
                        Thermodynamics.PARTITION_FUNCTION,
                        Columns.LOWER_BOUND,
                        Columns.UPPER_BOUND,
                        Thermodynamics.ENTROPY,
                        Thermodynamics.HEAT_CAPACITY,
                        Thermodynamics.THERMAL_ENERGY),
                out);
        if (physical) {
            out.println();
            TextLayout.print(
                    functions,
                    List.of(
                            Thermodynamics.TEMPERATURE,
                            Thermodynamics.MOLAR_ENTROPY,
                            Thermodynamics.MOLAR_HEAT_CAPACITY,
                            Thermodynamics.MOLAR_THERMAL_ENERGY),
                    out);
        }
        out.println();
        out.println("Zero-point energy, from the minimum of V to the lowest level: "
                + TextLayout.number(
                        functions.column(Thermodynamics.ZERO_POINT_ENERGY).number(0), 9, RoundingMode.HALF_EVEN)
                + (physical ? " " + problem.energyUnit() : ""));
        out.println((converged() ? "Converged" : "NOT CONVERGED") + " after " + time + ", with "
                + result.levels().rowCount() + " levels solved and the rest bounded.");
        if (!converged()) {
            out.println("Reason: " + result.stopReason());
        }
        out.println(TextLayout.explain(
                Findings.Certainty.weakest(Stream.of(first(Columns.BOUNDS).toString()))));
    }

    private Object first(String heading) {
        return Json.cell(result.functions().column(heading), 0);
    }

    private List<Object> all(String heading) {
        return Json.cells(result.functions().column(heading));
    }

    @Override
    public void describe(Json json) throws IOException {
        json.put("stopReason", result.stopReason());
        json.put("temperatures", all(Thermodynamics.TEMPERATURE));
        json.put("partitionFunction", all(Thermodynamics.PARTITION_FUNCTION));
        json.put("lowerBounds", all(Columns.LOWER_BOUND));
        json.put("upperBounds", all(Columns.UPPER_BOUND));
        json.put("bounds", first(Columns.BOUNDS));
        json.put("entropy", all(Thermodynamics.ENTROPY));
        json.put("heatCapacity", all(Thermodynamics.HEAT_CAPACITY));
        json.put("thermalEnergy", all(Thermodynamics.THERMAL_ENERGY));
        json.put("zeroPointEnergy", first(Thermodynamics.ZERO_POINT_ENERGY));
        if (problem.physicalEnergy().isPresent()) {
            json.put("molarEntropy", all(Thermodynamics.MOLAR_ENTROPY));
            json.put("molarHeatCapacity", all(Thermodynamics.MOLAR_HEAT_CAPACITY));
            json.put("molarThermalEnergy", all(Thermodynamics.MOLAR_THERMAL_ENERGY));
            json.put("molarZeroPointEnergy", first(Thermodynamics.MOLAR_ZERO_POINT_ENERGY));
        }
        json.put("levels", Json.cells(result.levels().column(Columns.EIGENVALUE)));
    }

    @Override
    public void save(OutputFolder folder, Work work) {
        folder.table("thermodynamics", result.functions());
        folder.table("eigenvalues", result.levels());
        folder.picture("potential", () -> Pictures.potential(problem, work));
        folder.picture("thermodynamics", () -> Pictures.thermodynamics(problem, result.functions()));
    }
}
