package org.adaptiveplanewave.knime.files;

import java.io.InputStream;
import java.nio.file.Files;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.step.ReadGrid;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Reads a cube, XSF or LOCPOT file into a table of samples. */
public final class GridReaderNodeFactory extends DefaultNodeFactory {
    public GridReaderNodeFactory() {
        super(DefaultNode.create()
                .name("Cube/XSF Reader")
                .icon("grid-reader.png")
                .shortDescription("Reads a potential from a Gaussian cube, XSF or VASP LOCPOT file.")
                .fullDescription("""
                        <p>Reads values on a grid, as electronic-structure programs write them, and tells the format by the
                        file's content. Wire the samples to the Data input of Define Potential, and choose Samples there.</p>
                        <p>Lengths come out in bohr. A LOCPOT is in eV, which the heading says if the file has LOCPOT in its
                        name. Cube and XSF files do not name their unit, so give the unit of the values in Define Potential.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addOutputTable(
                                "Samples",
                                "One row for each grid point: its place in the cell as fractions, its coordinates in bohr, and its value.")
                        .addOutputTable("Report", PortTexts.REPORT))
                .model(Models.of(
                        GridReaderParameters.class, GridReaderNodeFactory::configure, GridReaderNodeFactory::execute))
                .keywords(
                        "Gaussian cube",
                        "XSF",
                        "XCrySDen",
                        "VASP",
                        "LOCPOT",
                        "volumetric",
                        "import",
                        "potential",
                        "planewave"));
    }

    private static void configure(GridReaderParameters parameters, Plan plan) {
        parameters.file.require();
        plan.table(ReadGrid.columns(parameters.options())).report();
    }

    private static void execute(GridReaderParameters parameters, Run run) {
        parameters.file.use(file -> {
            if (Files.isDirectory(file)) {
                throw new InputException(file + " is a folder. Choose a file in the dialog.");
            }
            try (InputStream in = Files.newInputStream(file)) {
                ReadGrid.Result result = ReadGrid.run(in, parameters.options(), run.work());
                run.output(result.samples()).report(result.report()).warn(result.warnings());
            }
        });
    }
}
