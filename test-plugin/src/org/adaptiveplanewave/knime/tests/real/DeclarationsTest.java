package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.adaptiveplanewave.knime.tests.real.engine.FreshKnime;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.VersionRange;

/** What knime-api declares is true of the real classes, and the manifest asks for the bundles that export them. */
class DeclarationsTest {
    private final Bundle plugin = Platform.getBundle(Knime.PLUGIN);

    @ParameterizedTest
    @CsvSource({"core", "core-ui", "filehandling"})
    void everyDeclarationHoldsForTheRealClass(String module) throws IOException, ClassNotFoundException {
        URL[] jars = {
            jar("core").toUri().toURL(),
            jar("core-ui").toUri().toURL(),
            jar("filehandling").toUri().toURL()
        };
        try (URLClassLoader declarations = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader())) {
            List<String> names = classesIn(jar(module));
            assertTrue(names.size() > 5, names::toString);
            for (String name : names) {
                compare(Class.forName(name, false, declarations), plugin.loadClass(name));
            }
        }
    }

    private static void compare(Class<?> declared, Class<?> real) {
        String name = real.getName();
        assertTrue(Modifier.isPublic(real.getModifiers()), name + " is not public");
        assertFalse(real.isAnnotationPresent(Deprecated.class), name + " is deprecated");
        assertEquals(kind(real), kind(declared), name);
        assertTrue(supertypes(real).containsAll(supertypes(declared)), name + " has other supertypes");
        Set<String> missing = new TreeSet<>();
        Stream.of(declared.getDeclaredConstructors(), declared.getDeclaredMethods(), declared.getDeclaredFields())
                .<Member>flatMap(Stream::of)
                .filter(member -> !Modifier.isPrivate(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> missing.add(signature(member)));
        Stream.of(real.getDeclaredConstructors(), real.getDeclaredMethods(), real.getMethods(), real.getFields())
                .<Member>flatMap(Stream::of)
                .forEach(member -> missing.remove(signature(member)));
        assertEquals(Set.of(), missing, "Not in the real " + name);
        if (real.isAnnotation()) {
            assertEquals(real.getAnnotation(Retention.class), declared.getAnnotation(Retention.class), name);
            Stream.of(declared.getDeclaredMethods())
                    .forEach(element -> assertFalse(
                            Stream.of(real.getDeclaredMethods())
                                    .anyMatch(same -> same.getName().equals(element.getName())
                                            && same.isAnnotationPresent(Deprecated.class)),
                            element + " is deprecated"));
            assertTrue(required(declared).containsAll(required(real)), name + " needs more elements");
        }
    }

    private static String kind(Class<?> type) {
        return "annotation %b, interface %b, enum %b, record %b"
                .formatted(type.isAnnotation(), type.isInterface(), type.isEnum(), type.isRecord());
    }

    private static Set<String> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent.getName()), supertypes(parent).stream()))
                .collect(Collectors.toSet());
    }

    private static List<String> required(Class<?> annotation) {
        return Stream.of(annotation.getDeclaredMethods())
                .filter(element -> element.getDefaultValue() == null)
                .map(Method::getName)
                .toList();
    }

    /** All that the JVM links by. */
    private static String signature(Member member) {
        String access =
                Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC));
        if (member instanceof Field field) {
            return access + " " + field.getType().getName() + " " + field.getName();
        }
        String result = member instanceof Constructor<?>
                ? ""
                : ((Method) member).getReturnType().getName();
        return access + " " + result + " " + member.getName()
                + Arrays.toString(((Executable) member).getParameterTypes());
    }

    @Test
    void ourClassesImplementAllThatKnimeAsksOfThem() throws IOException, ClassNotFoundException {
        List<String> missing = new ArrayList<>();
        for (String name : classesIn(FreshKnime.location(plugin))) {
            Class<?> type = plugin.loadClass(name);
            if (!Modifier.isAbstract(type.getModifiers())) {
                Stream.of(type.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .forEach(method -> missing.add(name + " lacks " + method));
            }
        }
        assertEquals(List.of(), missing);
    }

    @ParameterizedTest
    @CsvSource({"core,org.knime.core", "core-ui,org.knime.core.ui", "filehandling,org.knime.filehandling.core"})
    void theManifestRequiresTheBundleThatExportsEachPackage(String module, String bundleName)
            throws IOException, BundleException, ClassNotFoundException {
        ManifestElement requirement = header(plugin, "Require-Bundle")
                .filter(element -> element.getValue().equals(bundleName))
                .findFirst()
                .orElseThrow();
        Bundle required = Platform.getBundle(bundleName);
        assertTrue(new VersionRange(requirement.getAttribute("bundle-version")).includes(required.getVersion()));
        List<String> exported = header(required, "Export-Package")
                .filter(export -> export.getDirective("x-friends") == null)
                .map(ManifestElement::getValue)
                .toList();
        for (String name : classesIn(jar(module))) {
            Class<?> real = plugin.loadClass(name);
            assertTrue(exported.contains(real.getPackageName()), bundleName + " does not export " + name);
            assertFalse(
                    FrameworkUtil.getBundle(real).getVersion().getQualifier().equals("declarations"),
                    name + " is our declaration, not KNIME's class");
        }
    }

    static Stream<ManifestElement> header(Bundle bundle, String name) throws BundleException {
        return Stream.of(ManifestElement.parseHeader(name, bundle.getHeaders().get(name)));
    }

    private static Path jar(String module) {
        return Project.files("knime-api/" + module + "/target", ".jar").get(0);
    }

    static List<String> classesIn(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.endsWith("package-info.class"))
                    .map(name -> name.replace(".class", "").replace('/', '.'))
                    .toList();
        }
    }
}
