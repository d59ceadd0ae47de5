package org.adaptiveplanewave.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the sources of core to the rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String CORE = "org.adaptiveplanewave.core.";
    private static final Path SOURCES = Path.of("src/main/java", CORE.split("\\."));

    /** From the bottom up. A package may use those in earlier layers, and none in its own layer. */
    private static final List<String> LAYERS = List.of(
            "base warning special",
            "table lattice formula linear fft",
            "crystal potential io",
            "potential.range io.text io.grid",
            "potential.symbolic io.table io.gridfile",
            "potential.trigonometric potential.panel potential.sampling potential.box",
            "potential.radial potential.product",
            "potential.assembly operator",
            "problem eigen residual",
            "certify field wannier",
            "adapt",
            "observable",
            "step.codec step.definition",
            "step.placement",
            "step",
            "picture");

    private static final String SOLVER = "adapt|certify|eigen|residual|operator";

    /** Packages that stand side by side, as patterns: the first may not use the second, though its layer is lower. */
    private static final Map<String, String> APART = Map.of(
            SOLVER,
            "problem|field|io.*|potential\\..+",
            "problem|field",
            SOLVER,
            "potential.*",
            "io.*",
            "io.*",
            "potential.*");

    /** The headings of the tables. They were released in step, but use nothing, so the codecs below may name them. */
    private static final Set<String> HEADINGS = Set.of("step.Columns", "step.BandColumns");

    /** Every step has its own of these, by convention. */
    private static final Set<String> SHARED_NAMES = Set.of("Options", "Result");

    private static final int MOST_CLASSES_IN_A_PACKAGE = 24;

    private static final Pattern REFERENCE = Pattern.compile(Pattern.quote(CORE) + "([a-z.]+\\.[A-Z]\\w*)");
    private static final Pattern DECLARATION =
            Pattern.compile("(?m)^ *(?:[a-z-]+ )*(?:class|record|@?interface|enum) ([A-Z]\\w*)");

    /** The text of each source file, by the name of its class below {@link #CORE}. */
    private static final Map<String, String> CLASSES = new TreeMap<>();

    @BeforeAll
    static void readSources() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = SOURCES.relativize(file).toString().replace(File.separatorChar, '.');
                if (name.endsWith(".java") && !name.endsWith("package-info.java")) {
                    CLASSES.put(name.substring(0, name.lastIndexOf('.')), Files.readString(file));
                }
            }
        }
    }

    private static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    private static int layerOf(String name) {
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> List.of(LAYERS.get(layer).split(" ")).contains(packageOf(name)))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError("Give the package of " + name + " a layer, here and in the docs"));
    }

    private static boolean areApart(String user, String used) {
        return APART.entrySet().stream().anyMatch(rule -> user.matches(rule.getKey()) && used.matches(rule.getValue()));
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }

    @Test
    void importsRunDownwards() {
        List<String> faults = new ArrayList<>();
        CLASSES.forEach((user, text) -> {
            int layer = HEADINGS.contains(user) ? 0 : layerOf(user);
            matches(REFERENCE, text)
                    .filter(used -> !packageOf(used).equals(packageOf(user)))
                    .filter(used -> !(HEADINGS.contains(used) && packageOf(user).equals("step.codec")))
                    .filter(used -> layerOf(used) >= layer || areApart(packageOf(user), packageOf(used)))
                    .forEach(used -> faults.add(user + " uses " + used));
        });
        assertEquals(List.of(), faults);
    }

    @Test
    void theDocsNameEveryPackage() throws IOException {
        String page = Files.readString(Path.of("../docs/architecture.md"));
        assertEquals(
                List.of(),
                CLASSES.keySet().stream()
                        .map(ArchitectureTest::packageOf)
                        .distinct()
                        .filter(name -> !page.contains("`" + name + "`"))
                        .toList());
    }

    @Test
    void noNameIsUsedForTwoTypes() {
        Map<String, List<String>> files = new TreeMap<>();
        CLASSES.forEach((file, text) -> matches(DECLARATION, text)
                .forEach(name ->
                        files.computeIfAbsent(name, unused -> new ArrayList<>()).add(file)));
        assertTrue(files.size() > CLASSES.size(), "The nested types are found too");
        files.entrySet().removeIf(name -> name.getValue().size() == 1 || SHARED_NAMES.contains(name.getKey()));
        assertEquals(Map.of(), files);
    }

    @Test
    void noPackageIsAHeap() {
        Map<String, Long> sizes = CLASSES.keySet().stream()
                .collect(Collectors.groupingBy(ArchitectureTest::packageOf, TreeMap::new, Collectors.counting()));
        sizes.values().removeIf(size -> size <= MOST_CLASSES_IN_A_PACKAGE);
        assertEquals(Map.of(), sizes);
    }

    @Test
    void exportedSignaturesNameOnlyExportedTypes() throws IOException, ClassNotFoundException {
        List<String> exported = matches(
                        Pattern.compile("(?m)^ +" + Pattern.quote(CORE) + "([a-z.]+)"),
                        Files.readString(Path.of("bnd.bnd")))
                .toList();
        assertTrue(exported.contains("problem"), exported.toString());
        List<String> leaks = new ArrayList<>();
        for (String name : CLASSES.keySet()) {
            if (exported.contains(packageOf(name))) {
                signatures(Class.forName(CORE + name))
                        .filter(signature ->
                                matches(REFERENCE, signature).anyMatch(used -> !exported.contains(packageOf(used))))
                        .forEach(leaks::add);
            }
        }
        assertEquals(List.of(), leaks);
    }

    /** All that another bundle sees of a type and of the types in it, but for what is marked as internal. */
    private static Stream<String> signatures(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers()) || isInternal(type)) {
            return Stream.empty();
        }
        return Stream.of(
                        Stream.of(type.getGenericInterfaces()).map(Type::getTypeName),
                        Stream.ofNullable(type.getGenericSuperclass()).map(Type::getTypeName),
                        Stream.of(type.getFields()).map(Field::toGenericString),
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getMethods())
                                .filter(method -> !isInternal(method))
                                .map(Method::toGenericString),
                        Stream.of(type.getDeclaredClasses()).flatMap(ArchitectureTest::signatures))
                .flatMap(signatures -> signatures);
    }

    private static boolean isInternal(AnnotatedElement element) {
        return Stream.of(element.getAnnotations())
                .anyMatch(mark -> mark.annotationType().getName().equals(CORE + "problem.Internal"));
    }
}
