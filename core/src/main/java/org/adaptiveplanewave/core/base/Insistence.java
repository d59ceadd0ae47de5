package org.adaptiveplanewave.core.base;

/** How far the adaptive loop goes to meet its tolerance on the error estimate eta. */
public enum Insistence {
    /** A run that does not meet it has not converged. */
    REQUIRED,
    /** As far as the largest basis allows. Where that cannot suffice, the accuracy alone counts. */
    IF_REACHABLE,
    /** As far as a small basis allows. */
    IF_CHEAP,
    /** The tolerance plays no part. */
    NONE
}
