package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.FreshKnime;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.hooks.weaving.WeavingHook;

/** What our compiled classes use of KNIME, as the JDK's disassembler lists it, held against the real classes. */
class ApiUseTest {
    private static final Pattern MEMBER =
            Pattern.compile("= (?:Field|Method|InterfaceMethod)ref +\\S+ +// (\\S+)\\.\"?([\\w<>$]+)\"?:(\\S+)");
    private static final Pattern KNIME_TYPE = Pattern.compile("org/knime/[\\w/$]+");
    private static final String INTERNAL = Knime.PLUGIN + ".internal";

    private final Bundle plugin = Platform.getBundle(Knime.PLUGIN);

    /** The disassembly of each class of the plug-in, by its name. */
    private static final Map<String, String> CLASSES = new TreeMap<>();

    @BeforeAll
    static void disassemble() throws IOException {
        Path jar = FreshKnime.location(Platform.getBundle(Knime.PLUGIN));
        for (String name : DeclarationsTest.classesIn(jar)) {
            CLASSES.put(name, javap(jar, name));
        }
    }

    private static String javap(Path classPath, String name) {
        StringWriter out = new StringWriter();
        assertEquals(
                0,
                ToolProvider.findFirst("javap")
                        .orElseThrow()
                        .run(new PrintWriter(out), new PrintWriter(out), "-v", "-p", "-cp", classPath.toString(), name),
                out::toString);
        return out.toString();
    }

    /** The deprecated constructors, methods and fields that a class calls or reads. */
    private List<String> deprecatedUses(String disassembly) throws ClassNotFoundException {
        List<String> found = new ArrayList<>();
        for (MatchResult use : MEMBER.matcher(disassembly).results().toList()) {
            if (use.group(1).startsWith("org/") || use.group(1).startsWith("java")) {
                Class<?> owner = plugin.loadClass(use.group(1).replace('/', '.'));
                members(owner)
                        .filter(member -> linksAs(member).equals(use.group(2) + use.group(3)))
                        .findFirst()
                        .filter(member -> ((AnnotatedElement) member).isAnnotationPresent(Deprecated.class))
                        .ifPresent(member -> found.add(member.toString()));
            }
        }
        return found;
    }

    /** A type's own members, and then the inherited ones. */
    private static Stream<Member> members(Class<?> type) {
        return Stream.concat(
                Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                        .<Member>flatMap(Stream::of),
                parents(type).flatMap(ApiUseTest::members));
    }

    private static Stream<Class<?>> parents(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    }

    private static String linksAs(Member member) {
        if (member instanceof Field field) {
            return field.getName() + field.getType().descriptorString();
        }
        Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
        return (member instanceof Method ? member.getName() : "<init>")
                + MethodType.methodType(result, ((Executable) member).getParameterTypes())
                        .descriptorString();
    }

    @Test
    void nothingDeprecatedIsCalled() throws ClassNotFoundException {
        for (Map.Entry<String, String> entry : CLASSES.entrySet()) {
            assertEquals(List.of(), deprecatedUses(entry.getValue()), entry.getKey());
        }
    }

    @Test
    void theSearchFindsSuchACall() throws ClassNotFoundException {
        String call = "= Methodref #1.#2 // org/knime/core/node/ExecutionContext.createDataContainer:"
                + "(Lorg/knime/core/data/DataTableSpec;ZI)Lorg/knime/core/node/BufferedDataContainer;";

        assertEquals(1, deprecatedUses(call).size());
        assertTrue(CLASSES.values().stream()
                .flatMap(text -> MEMBER.matcher(text).results())
                .anyMatch(use -> use.group(2).equals("createDataContainer")));
    }

    /** A deprecated method that is still abstract leaves no choice. */
    @Test
    void nothingDeprecatedIsOverriddenWithoutNeed() throws ClassNotFoundException {
        for (String name : CLASSES.keySet()) {
            Class<?> type = plugin.loadClass(name);
            Set<String> own = Stream.of(type.getDeclaredMethods())
                    .map(ApiUseTest::linksAs)
                    .collect(Collectors.toSet());
            assertEquals(
                    List.of(),
                    parents(type)
                            .flatMap(ApiUseTest::members)
                            .filter(member ->
                                    own.contains(linksAs(member)) && !Modifier.isAbstract(member.getModifiers()))
                            .filter(member -> ((AnnotatedElement) member).isAnnotationPresent(Deprecated.class))
                            .toList(),
                    name);
        }
    }

    @Test
    void onlyOnePackageUsesInternalApi() throws BundleException {
        Set<String> internal = new TreeSet<>();
        for (String bundle : List.of("org.knime.core", "org.knime.core.ui")) {
            DeclarationsTest.header(Platform.getBundle(bundle), "Export-Package")
                    .filter(export -> "true".equals(export.getDirective("x-internal")))
                    .forEach(export -> internal.add(export.getValue().replace('.', '/')));
        }
        Set<String> users = new TreeSet<>();
        CLASSES.forEach((name, text) -> KNIME_TYPE
                .matcher(text)
                .results()
                .map(type -> type.group().substring(0, type.group().lastIndexOf('/')))
                .filter(used -> internal.contains(used) || used.startsWith("org/knime/filehandling"))
                .forEach(used -> users.add(name.substring(0, name.lastIndexOf('.')))));

        assertEquals(Set.of(INTERNAL), users);
    }

    @Test
    void withoutThatPackageOnlyTheFileNodesAreMissing(@TempDir Path scratch) {
        String log = FreshKnime.run(scratch, WithoutInternalApi.class, List.of());

        assertTrue(log.contains("Missing: [CubeWriterNodeFactory, GridReaderNodeFactory]"), log);
        assertTrue(log.contains("Passed 02_Six_node_loop"), log);
    }

    /** Runs in a second KNIME, where no class of that package can be linked. */
    public static final class WithoutInternalApi implements Consumer<List<String>> {
        @Override
        public void accept(List<String> none) {
            WeavingHook breaker = woven -> {
                if (woven.getClassName().startsWith(INTERNAL)) {
                    woven.setBytes(new byte[0]);
                }
            };
            Platform.getBundle("org.eclipse.osgi").getBundleContext().registerService(WeavingHook.class, breaker, null);
            Set<String> missing = new TreeSet<>();
            Set<String> listed =
                    NodeSpecCollectionProvider.getInstance().getActiveNodes().keySet();
            Knime.ourFactories().stream()
                    .filter(factory -> !listed.contains(factory))
                    .forEach(factory -> missing.add(factory.replaceAll(".*\\.", "")));
            System.out.println("Missing: " + missing);
            Example loop = Example.all().get(1);
            try (Canvas canvas = Canvas.open(loop.archive())) {
                loop.verify(canvas.run());
            }
            System.out.println("Passed " + loop);
        }
    }
}
