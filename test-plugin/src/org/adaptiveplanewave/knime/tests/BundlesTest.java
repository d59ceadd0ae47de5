package org.adaptiveplanewave.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The bundles resolve, and core finds its libraries inside itself. */
class BundlesTest {
    private static final String CORE = "org.adaptiveplanewave.core";

    @ParameterizedTest
    @ValueSource(strings = {CORE, "org.adaptiveplanewave.knime"})
    void resolves(String name) {
        assertNotNull(bundle(name).adapt(BundleWiring.class), name + " is not resolved");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.ejml.data.DMatrixRMaj",
                "org.ejml.dense.row.CommonOps_DDRM",
                "org.ejml.dense.row.CommonOps_ZDRM",
                "org.jtransforms.fft.DoubleFFT_1D",
                "org.visnow.jlargearrays.LargeArrayUtils",
                "org.apache.commons.csv.CSVFormat",
                "org.apache.commons.io.IOUtils",
                "org.apache.commons.codec.binary.Base64OutputStream",
                "org.apache.commons.numbers.gamma.Erf",
                "org.apache.commons.numbers.core.DD",
                "org.apache.commons.numbers.fraction.GeneralizedContinuedFraction",
                "org.jfree.chart.JFreeChart"
            })
    void loadsItsOwnCopyOf(String library) throws ClassNotFoundException {
        ClassLoader loader = bundle(CORE).adapt(BundleWiring.class).getClassLoader();
        assertEquals(bundle(CORE), FrameworkUtil.getBundle(Class.forName(library, true, loader)));
    }

    @Test
    void theEmbeddedTransformRuns() throws ReflectiveOperationException {
        Class<?> fft = bundle(CORE).loadClass("org.jtransforms.fft.DoubleFFT_1D");
        double[] constant = {1, 0, 1, 0, 1, 0};
        fft.getMethod("complexForward", double[].class)
                .invoke(fft.getConstructor(long.class).newInstance(3L), constant);
        assertArrayEquals(new double[] {3, 0, 0, 0, 0, 0}, constant, 1e-15);
    }

    @Test
    void coreExportsNoLibrary() {
        List<String> exported = bundle(CORE).adapt(BundleWiring.class).getCapabilities("osgi.wiring.package").stream()
                .map(export -> String.valueOf(export.getAttributes().get("osgi.wiring.package")))
                .toList();
        assertTrue(exported.contains(CORE + ".step"), exported::toString);
        assertTrue(exported.stream().allMatch(name -> name.startsWith(CORE)), exported::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LICENSE", "THIRD-PARTY-NOTICES.md", "licenses/Apache-2.0.txt", "licenses/LGPL-2.1.txt"})
    void coreCarries(String notice) {
        assertNotNull(bundle(CORE).getEntry("META-INF/legal/" + notice));
    }

    private static Bundle bundle(String name) {
        Bundle bundle = Platform.getBundle(name);
        assertNotNull(bundle, name + " is missing or unresolved");
        return bundle;
    }
}
