package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.adapt.Basis;
import org.adaptiveplanewave.core.adapt.FirstBall;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.BasisTable;
import org.adaptiveplanewave.core.step.codec.FunctionColumns;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The first index set of the loop. */
public final class InitialBasis {
    private static final FunctionColumns NONE = new FunctionColumns(List.of(), List.of());

    /** What the first set is. */
    public enum Start {
        /** A ball whose radius suits the potential. */
        AUTOMATIC,
        /** The ball |k + G| of at most the radius. */
        BALL,
        /** No planewave at all, for a source problem. */
        EMPTY
    }

    /**
     * The step's options.
     *
     * @param start what the first set is
     * @param radius M0, in inverse units of length; it counts for {@link Start#BALL} only
     */
    public record Options(Start start, double radius) {
        /** The automatic ball. */
        public static final Options DEFAULT = new Options(Start.AUTOMATIC, 4);

        /** Checks the radius. */
        public Options {
            if (start == Start.BALL && !(radius >= 0 && Double.isFinite(radius))) {
                throw new InputException("The radius of the first basis (--m0) is " + radius
                        + ". Choose a finite number of at least 0.");
            }
        }
    }

    private InitialBasis() {}

    /** The columns of the basis. */
    public static List<ColumnSpec> columns(int dimension) {
        return BasisTable.specs(dimension, NONE);
    }

    /** The basis. A ball is never empty: it holds at least the planewaves nearest to -k. */
    public static Table run(Problem problem, Options options, Work work) {
        return BasisTable.write(
                basis(Equations.hamiltonian(problem), options, Limits.BASIS, work), problem.dimension(), NONE, work);
    }

    static Basis basis(Hamiltonian hamiltonian, Options options, int maxBasis, Work work) {
        Dispersion dispersion = hamiltonian.dispersion();
        IndexSet set =
                switch (options.start()) {
                    case AUTOMATIC -> FirstBall.of(hamiltonian, maxBasis, work);
                    case BALL ->
                        dispersion
                                .ball(dispersion.factor() * options.radius() * options.radius())
                                .union(dispersion.lowest(1).keys());
                    case EMPTY -> IndexSet.of(new long[0], dispersion.paired());
                };
        return Basis.first(set);
    }
}
