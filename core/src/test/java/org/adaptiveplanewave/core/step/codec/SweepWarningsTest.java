package org.adaptiveplanewave.core.step.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.warning.Warning;
import org.junit.jupiter.api.Test;

class SweepWarningsTest {
    private static final List<KPoint> POINTS = Stream.of("Γ", "X", "M")
            .map(label -> new KPoint(new double[2], label, 0, Double.NaN))
            .toList();

    @Test
    void eachKindIsGivenOnceWithItsPointsWhateverItsWords() {
        Warning jump = new Warning(Warning.Kind.JUMP_INSIDE_CELL, "It jumps.");
        Warning split = new Warning(Warning.Kind.MULTIPLE_EIGENVALUE_SPLIT, "Split.");
        SweepWarnings warnings = new SweepWarnings(
                POINTS,
                List.of(
                        List.of(jump, split),
                        List.of(new Warning(Warning.Kind.STALLED, "Stuck."), jump),
                        List.of(new Warning(Warning.Kind.STALLED, "Other words."), jump)));
        assertEquals(List.of("It jumps.", "At k = X and 1 more of 3 k-points: Stuck."), warnings.all());
    }
}
