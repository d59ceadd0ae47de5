package org.adaptiveplanewave.core.warning;

import java.util.List;

/**
 * Something about a solve that the user should act on. Code decides by the kind; the text is for people alone, and may
 * be reworded freely.
 *
 * @param kind the same for all warnings that have one cause and one remedy, whatever numbers they quote
 * @param text whole sentences that name the cause and the remedy
 */
public record Warning(Kind kind, String text) {
    /** The causes. */
    public enum Kind {
        /** V jumps inside the cell. */
        JUMP_INSIDE_CELL,
        /** A formula differs on opposite faces of the cell, and the functions do not vanish there. */
        JUMP_AT_BOUNDARY,
        /** A function that should have decayed reaches the cell's edge. */
        BOX_TOO_SMALL,
        /** The cell holds only a part of a right-hand side, or none of it. */
        RIGHT_HAND_SIDE_MISPLACED,
        /** The basis had fewer planewaves than there are eigenvalues to find, and was enlarged. */
        BASIS_PADDED,
        /** The wanted eigenvalues include only a part of a multiple one. */
        MULTIPLE_EIGENVALUE_SPLIT,
        /** Not converged: the tolerance lies below what double precision allows. */
        ROUNDING_LIMIT,
        /** Not converged: the finest expansion of V leaves more error than the tolerance allows. */
        POTENTIAL_NOT_RESOLVED,
        /** Not converged: eta falls so slowly that no basis within the limits would meet the tolerance. */
        TOLERANCE_OUT_OF_REACH,
        /** Not converged: eta no longer falls. */
        STALLED,
        /** Not converged: the solver misses an eigenvalue again and again. */
        EIGENVALUE_KEEPS_MISSING,
        /** Not converged: the check for missed eigenvalues could not be finished. */
        CHECK_UNFINISHED,
        /** Not converged: the basis has the most planewaves that the user allows. */
        BASIS_LIMIT,
        /** Not converged: the heap holds no larger basis. */
        MEMORY_LIMIT,
        /** Not converged: the planewaves that are needed have indices past the limit. */
        INDEX_LIMIT,
        /** Not converged: a part of the next iteration was refused as too large. */
        ITERATION_REFUSED
    }

    /** The texts of these warnings, in their order. */
    public static List<String> texts(List<Warning> warnings) {
        return warnings.stream().map(Warning::text).toList();
    }
}
