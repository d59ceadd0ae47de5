package org.adaptiveplanewave.core.step.codec;

import java.util.List;
import org.adaptiveplanewave.core.adapt.Basis;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.table.Table;

/**
 * The wanted eigenfunctions in a table of coefficients.
 *
 * @param cluster their places in the spectrum
 * @param subject the functions, each of norm one
 */
public record ClusterVectors(Cluster cluster, Residual.Subject subject) {
    /** A norm further from 1 than this has lost rows, not just digits in a CSV file. */
    private static final double NORM_SLACK = 1e-5;

    /** Reads the functions, and refuses those of a source problem. */
    public static ClusterVectors read(Table table, Hamiltonian hamiltonian, List<String> warnings, Work work) {
        Dispersion dispersion = hamiltonian.dispersion();
        int dimension = dispersion.cell().dimension();
        IndexRows.requireExactly(table.specs(), dimension);
        FunctionColumns columns = FunctionColumns.solvedIn(table.specs());
        if (columns.isSource()) {
            throw new InputException("The coefficients are those of a source problem, which has no eigenfunctions."
                    + " Connect those of a solve for eigenvalues.");
        }
        Cluster cluster = columns.cluster();
        Basis basis = BasisTable.read(table, dimension, dispersion.paired(), TableKind.COEFFICIENTS, warnings, work);
        double[][] vectors = new double[cluster.count()][];
        for (int j = 0; j < vectors.length; j++) {
            int number = cluster.skip() + j + 1;
            double norm = Vectors.length(basis.vectors()[number - 1]);
            if (!(norm > NORM_SLACK)) {
                throw new InputException("Function " + number + " in the coefficients table is zero."
                        + " Connect the coefficients of a solve, with all their rows.");
            } else if (Math.abs(norm - 1) > NORM_SLACK) {
                warnings.add("Function " + number + " in the coefficients table has the norm " + NumberText.brief(norm)
                        + ", and was scaled to 1. Were rows removed or changed?");
            }
            vectors[j] = Blocks.scaled(1 / norm, basis.vectors()[number - 1]);
        }
        return new ClusterVectors(
                cluster, new Residual.Subject(hamiltonian, List.of(), hamiltonian.on(basis.set()), vectors));
    }
}
