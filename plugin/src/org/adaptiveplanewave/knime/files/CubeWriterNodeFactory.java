package org.adaptiveplanewave.knime.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.step.WriteCube;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Writes an eigenfunction as a Gaussian cube file. */
public final class CubeWriterNodeFactory extends DefaultNodeFactory {
    public CubeWriterNodeFactory() {
        super(DefaultNode.create()
                .name("Cube Writer")
                .icon("cube-writer.png")
                .shortDescription("Writes an eigenfunction as a Gaussian cube file.")
                .fullDescription(
                        "<p>Writes one function of a 3D problem on a grid over the cell, for programs that draw isosurfaces. The file lists no atoms.</p>")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addInputTable("Coefficients", PortTexts.COEFFICIENTS_IN))
                .model(Models.of(
                        CubeWriterParameters.class,
                        CubeWriterNodeFactory::configure,
                        CubeWriterNodeFactory::execute,
                        Input.COEFFICIENTS))
                .keywords("Gaussian cube", "export", "isosurface", "orbital", "wavefunction", "planewave"));
    }

    private static void configure(CubeWriterParameters parameters, Plan plan) {
        parameters.file.require();
        WriteCube.check(plan.dimension(0), plan.columns(1), parameters.options());
    }

    private static void execute(CubeWriterParameters parameters, Run run) {
        parameters.file.use(file -> {
            if (Files.isDirectory(file)) {
                throw new InputException(file + " is a folder. Add the name of a file to it.");
            } else if (Files.exists(file) && !parameters.overwrite) {
                throw new InputException("The file " + file + " exists. Choose another name, or switch on Overwrite.");
            }
            write(file, parameters.options(), run);
        });
    }

    /** Writes beside the file first, so that a failure or a cancel leaves an earlier file whole. */
    private static void write(Path file, WriteCube.Options options, Run run) throws IOException {
        Path draft = file.resolveSibling(UUID.randomUUID() + ".part");
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                run.warn(WriteCube.run(run.problem(0), run.table(1), options, out, run.work()));
            }
            Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
