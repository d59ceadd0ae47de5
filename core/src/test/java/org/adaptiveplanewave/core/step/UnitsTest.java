package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.io.Inputs.SAMPLES;
import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.adaptiveplanewave.core.io.Inputs.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units in options and headings. The factors are worked out from the constants of the SI, apart from the product's table. */
class UnitsTest {
    private static final double PLANCK = 6.62607015e-34;
    private static final double CHARGE = 1.602176634e-19;
    private static final double AVOGADRO = 6.02214076e23;
    private static final double AMU = 1.66053906660e-27;
    private static final double HBAR_SQUARED = Math.pow(PLANCK / (2 * Math.PI), 2);
    private static final Map<String, Double> JOULES = Map.ofEntries(
            Map.entry("Hartree", 4.3597447222071e-18),
            Map.entry("Rydberg", 2.1798723611035e-18),
            Map.entry("eV", CHARGE),
            Map.entry("meV", CHARGE / 1e3),
            Map.entry("MeV", CHARGE * 1e6),
            Map.entry("kJ/mol", 1e3 / AVOGADRO),
            Map.entry("kcal/mol", 4184 / AVOGADRO),
            Map.entry("cm-1", PLANCK * 2.99792458e10),
            Map.entry("K", 1.380649e-23),
            Map.entry("GHz", PLANCK * 1e9),
            Map.entry("MHz", PLANCK * 1e6),
            Map.entry("J", 1.0));

    private static DefinePotential.Result flat(String units, String mass, String inertia, String kinetic) {
        DefinePotential.Options options = new DefinePotential.Options(
                new DefinePotential.FromFormula("0"),
                0,
                "",
                "",
                Units.AUTOMATIC,
                1,
                kinetic,
                "m = 2",
                "",
                false,
                new DefinePotential.Scales(units, mass, inertia, ""));
        return DefinePotential.run(options, Optional.empty(), Optional.empty(), Work.silent());
    }

    private static DefinePotential.Result headed(String header, String units, String valueUnit) {
        return Inputs.define(
                SAMPLES,
                table(header + "\n0\t1\n1\t2\n2\t4\n"),
                "",
                "",
                new DefinePotential.Scales(units, "", "", valueUnit));
    }

    @Test
    void everyUnitGivesTheKineticFactorOfAMassAndOfARotor() {
        Map<String, Double> metres = Map.of("bohr", 5.29177210903e-11, "Å", 1e-10, "nm", 1e-9, "µm", 1e-6, "m", 1.0);
        JOULES.forEach((energy, joules) -> {
            metres.forEach((length, size) -> {
                Problem problem = flat(energy + "," + length, "m amu", "", "").problem();
                assertEquals(
                        1,
                        problem.kinetic() * joules * size * size / (HBAR_SQUARED / (4 * AMU)),
                        1e-9,
                        energy + length);
                assertEquals(energy + length, problem.energyUnit() + problem.lengthUnit());
            });
            assertEquals(
                    1,
                    flat(energy + ",angle", "", "3", "").problem().kinetic()
                            * joules
                            / (HBAR_SQUARED / (6 * AMU * 1e-20)),
                    1e-9);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V (kJ/mol) | kJ/mol
            Energy [kJ mol^-1] | kJ/mol
            E / kJ·mol⁻¹ | kJ/mol
            energy_kj_mol | kJ/mol
            Energy kcal/mol | kcal/mol
            E(kcal/mol, relative) | kcal/mol
            ΔE (B3LYP) [kcal] | kcal/mol
            Relative energy in kcal per mol | kcal/mol
            V (cm-1) | cm-1
            V(x) [1/cm] | cm-1
            V/cm^{-1} | cm-1
            V (a.u.) | Hartree
            E_h total (Eh) | Hartree
            V(r) (Ry) | Rydberg
            V (MeV) | MeV
            V_meV | meV
            V (EV) | eV
            V(x) | eV
            V (K) | K
            U/h (GHz) | GHz
            """)
    void aUnitInAHeadingIsConverted(String heading, String unit) {
        DefinePotential.Result result = headed("x\t" + heading, "eV,nm", "");
        assertEquals(
                1, result.problem().potential().valueAt(0) * CHARGE / Objects.requireNonNull(JOULES.get(unit)), 1e-9);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void anUnknownUnitIsRefusedByNameAndARemarkIsWarnedOf() {
        assertRefused(() -> headed("x\tV (erg/g)", "eV,nm", ""), "erg/g");
        assertRefused(() -> headed("x\tV (GeV)", "eV,nm", ""), "GeV");
        assertRefused(() -> headed("x\tV (nm)", "eV,nm", ""), "\"nm\"");
        assertRefused(() -> headed("x (mm)\tV", "eV,nm", ""), "\"mm\"");
        assertRefused(() -> headed("x (nm)\tV", "dimensionless,angle", ""), "unit of length");
        assertSays(headed("x\tV (B3LYP)", "eV,nm", "").warnings(), "B3LYP");
        for (String remark : List.of("V/E_R", "Energy (QM)", "V_K", "Potential A")) {
            DefinePotential.Result result = headed("x_A\t" + remark, "eV,nm", "");
            assertSays(result.warnings(), "no known unit");
            assertEquals(1, result.problem().potential().valueAt(0), 1e-12);
            assertEquals(0.3, result.problem().cell().volume(), 1e-12);
        }
        assertEquals(List.of(), headed("x\tV (B3LYP)", "eV,nm", "meV").warnings());
        assertEquals(1, headed("x\tV (erg/g)", "", "").problem().potential().valueAt(0), 1e-12);
    }

    @Test
    void theUnitOfTheValuesFillsInForAHeadingButDoesNotOverruleIt() {
        assertEquals(
                2, headed("x\tV", "Rydberg", "Hartree").problem().potential().valueAt(0), 1e-12);
        assertEquals("meV", headed("x (nm)\tV", "", "meV").problem().energyUnit());
        assertRefused(() -> headed("x\tV (eV)", "Rydberg", "Hartree"), "the data says eV");
        assertRefused(() -> headed("x\tV", "Rydberg", "nm"), "unknown");
    }

    @Test
    void totalEnergiesAreConvertedIfATitleNamesTheirUnitAndElseWarnedOf() {
        String rows = "#  X  Y\n0 -158.450\n90 -158.454\n180 -158.458\n270 -158.455\n";
        DefinePotential.Scales scales = new DefinePotential.Scales("cm-1,angle", "", "8", "");
        DefinePotential.Result named =
                Inputs.define(SAMPLES, table("# Y-Axis: Total Energy (Hartree)\n" + rows), "", "", scales);
        assertEquals(-158.450 * 219474.6313632, named.problem().potential().valueAt(0), 1e-6);
        assertEquals(List.of(), named.warnings());
        assertSays(
                Inputs.define(SAMPLES, table("# Cutoff 30 Ry\n" + rows), "", "", scales)
                        .warnings(),
                "total energies");
    }

    @Test
    void degreesWithoutAngleStayDegrees() {
        DefinePotential.Result result = headed("phi (deg)\tV", "", "");
        assertEquals(3, result.problem().cell().volume(), 1e-12);
        assertSays(result.warnings(), "per square degree");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hartree | Hartree bohr
            ry | Rydberg bohr
            h | Hartree bohr
            ev-angstrom | eV Å
            EV/nm | eV nm
            ev,a | eV Å
            nm, meV | meV nm
            dimensionless | dimensionless dimensionless
            angle | dimensionless rad
            """)
    void unitsAreReadAsPeopleTypeThem(String typed, String units) {
        Problem problem = flat(typed, "", "", "").problem();
        assertEquals(units, problem.energyUnit() + " " + problem.lengthUnit());
    }

    @Test
    void whatDoesNotFixTheKineticEnergyIsRefused() {
        assertRefused(() -> flat("eV", "", "", ""), "both energy and length");
        assertRefused(() -> flat("", "1 amu", "", ""), "both energy and length");
        assertRefused(() -> flat("kJ/mol,angle", "", "", ""), "moment of inertia");
        assertRefused(() -> flat("eV,nm", "", "2", ""), "angle");
        assertRefused(() -> flat("", "", "2", ""), "unit of energy");
        assertRefused(() -> flat("eV,angle", "", "2", "1"), "Set only one");
        assertRefused(() -> flat("eV,furlong", "", "", ""), "furlong");
        assertRefused(() -> flat("eV,nm", "-1 amu", "", ""), "positive");
        assertEquals(List.of(), flat("GHz", "", "", "1.2").warnings());
    }
}
