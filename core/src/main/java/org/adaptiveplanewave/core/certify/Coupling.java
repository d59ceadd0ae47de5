package org.adaptiveplanewave.core.certify;

import org.adaptiveplanewave.core.operator.PlanewaveSpace;

/**
 * V on the finite set P of a {@link GapCertificate}, less an upper bound on the Schur term PVQ D^-1 QVP, which is what
 * the coupling to all other planewaves can take away. Errors are measured against the form kinetic energy + shift.
 */
interface Coupling {
    /** The set P. */
    PlanewaveSpace space();

    /** The claim that this bound on the Schur term holds for. It says how much kinetic energy D does without. */
    SpectralGap gap();

    /** Bounds what the cuts of V get wrong, as a multiple of that form. */
    double penalty();

    /** Whether that bound is proven. */
    boolean guaranteed();

    /** How many vectors it takes in one pass, for the cost of one. */
    int batch();

    /** The operator times each vector. */
    double[][] apply(double[][] vectors);
}
