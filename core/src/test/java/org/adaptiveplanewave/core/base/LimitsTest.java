package org.adaptiveplanewave.core.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final double MB = 1 << 20;

    @Test
    void aShortageNamesAHeapThatWouldDo() {
        assertEquals(
                "It needs more than the 512 MB of memory that Java has. Ask for less, or give Java more, as with -Xmx1g"
                        + " (for KNIME, in knime.ini).",
                Limits.shortage("It", 512.1 * MB, 512 * MB, "Ask for less"));
        String large = Limits.shortage("It", 3000 * MB, 512 * MB, "Ask for less");
        assertTrue(large.contains("about 3000 MB") && large.contains("-Xmx4g"), large);
    }
}
