package org.adaptiveplanewave.knime.tests.real.engine;

import java.io.Writer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A second KNIME in a new JVM, with the bundles of this one, except that ours come out of the zipped update site. */
public final class FreshKnime implements IApplication {
    private static final List<String> SHIPPED = List.of("org.adaptiveplanewave.core", Knime.PLUGIN);

    /** Runs a task there, which is made by its public constructor and given the arguments. It must not throw. */
    public static String run(Path scratch, Class<? extends Consumer<List<String>>> task, List<String> arguments) {
        Path configuration = Knime.call(() -> configure(scratch));
        List<String> command = new ArrayList<>(List.of(
                "-Djava.awt.headless=true",
                "-Dknime.globaltimer.disable=true",
                "-Djdk.net.hosts.file=" + System.getProperty("jdk.net.hosts.file"),
                "-Dproject.root=" + Project.ROOT,
                "-jar",
                location(Platform.getBundle("org.eclipse.equinox.launcher")).toString(),
                "-configuration",
                configuration.toString(),
                "-data",
                scratch.resolve("workspace").toString(),
                "-consoleLog",
                task.getName()));
        command.addAll(arguments);
        return Project.java(command);
    }

    private static Path configure(Path scratch) throws Exception {
        Bundle tests = FrameworkUtil.getBundle(FreshKnime.class);
        List<String> bundles = new ArrayList<>();
        for (Bundle bundle :
                Platform.getBundle("org.eclipse.osgi").getBundleContext().getBundles()) {
            String name = bundle.getSymbolicName();
            if (bundle.getBundleId() != 0) {
                Path file = SHIPPED.contains(name) ? fromSite(name, scratch) : location(bundle);
                boolean starts =
                        name.matches("org.eclipse.core.runtime|org.eclipse.equinox.common|org.apache.felix.scr");
                bundles.add("reference:file:" + file + (starts ? "@start" : ""));
            }
        }
        Properties settings = new Properties();
        settings.setProperty("osgi.bundles", String.join(",", bundles));
        settings.setProperty("osgi.install.area", scratch.toUri().toString());
        settings.setProperty("osgi.framework", "file:" + location(Platform.getBundle("org.eclipse.osgi")));
        settings.setProperty("osgi.dev", "target/classes");
        settings.setProperty("eclipse.application", tests.getSymbolicName() + ".fresh");
        Path configuration = Files.createDirectories(scratch.resolve("configuration"));
        try (Writer out = Files.newBufferedWriter(configuration.resolve("config.ini"))) {
            settings.store(out, null);
        }
        return configuration;
    }

    private static Path fromSite(String bundle, Path scratch) throws Exception {
        try (FileSystem site = FileSystems.newFileSystem(
                        Project.files("update-site/target", ".zip").get(0));
                Stream<Path> jars = Files.list(site.getPath("plugins"))) {
            Path jar = jars.filter(file -> file.getFileName().toString().startsWith(bundle + "_"))
                    .findFirst()
                    .orElseThrow();
            return Files.copy(jar, scratch.resolve(jar.getFileName().toString()));
        }
    }

    public static Path location(Bundle bundle) {
        return FileLocator.getBundleFileLocation(bundle).orElseThrow().toPath();
    }

    @Override
    public Object start(IApplicationContext context) throws ReflectiveOperationException {
        List<String> arguments = List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        Object task = Class.forName(arguments.get(0)).getConstructor().newInstance();
        Consumer.class.getMethod("accept", Object.class).invoke(task, arguments.subList(1, arguments.size()));
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // The task runs to its end.
    }
}
