package org.adaptiveplanewave.bench.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.adaptiveplanewave.bench.theorems.Trace.Iterate;
import org.junit.jupiter.api.Test;

class TheoremsTest {
    @Test
    void theLoopContractsAtTheOptimalRateOnAKink() {
        Reference reference = Theorems.KINK.reference();
        Trace trace = Trace.of(reference, Theorems.KINK.radius(), 0.7, Theorems.KINK.tolerance());
        assertTrue(Arrays.stream(trace.factors()).allMatch(factor -> factor < 1));
        assertEquals(Theorems.KINK_RATE, trace.rate(Iterate::distance, Theorems.ASYMPTOTIC), 0.1);
        assertEquals(2 * Theorems.KINK_RATE, trace.rate(Iterate::eigenvalueError, Theorems.ASYMPTOTIC), 0.2);
        // Far out in frequency H is its kinetic part, so there the residual's norm is the error's.
        assertEquals(1, trace.last().error() / trace.last().eta(), 0.05);
        int best = Reference.sizeFor(reference.bestTerms(), trace.last().error());
        assertTrue(best <= trace.last().size() && trace.last().size() <= 1.1 * best);
    }
}
