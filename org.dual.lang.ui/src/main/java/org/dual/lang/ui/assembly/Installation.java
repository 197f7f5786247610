package org.dual.lang.ui.assembly;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A folder that holds a runnable Eclipse. */
public record Installation(Path home) {
    /** The bundles that must be started for the rest to work, with their start levels. */
    public static final Map<String, Integer> STARTED = Map.of(
            "org.eclipse.osgi", -1,
            "org.eclipse.equinox.simpleconfigurator", 1,
            "org.eclipse.equinox.common", 2,
            "org.eclipse.equinox.event", 2,
            "org.apache.felix.scr", 2,
            "org.eclipse.core.runtime", 4);

    private static final String PREFERENCES =
            """
            org.eclipse.ui/defaultPerspectiveId=org.dual.lang.ui.perspective
            org.eclipse.ui/showIntro=false
            org.eclipse.ui.editors/lineNumberRuler=true
            org.eclipse.ui.editors/spellingEnabled=false
            org.eclipse.ui.ide/EXIT_PROMPT_ON_CLOSE_LAST_WINDOW=false
            org.eclipse.urischeme/skipAutoRegistration=true
            """;

    /** Lays out an Eclipse of these jars, in place of whatever was at {@code home}. */
    public static Installation of(Path home, List<Path> jars) throws IOException {
        Installation eclipse = new Installation(Folders.recreate(home).toAbsolutePath());
        Files.createDirectories(eclipse.plugins());
        Files.createDirectories(eclipse.bundleList().getParent());
        Files.writeString(eclipse.bundleList(), "#encoding=UTF-8\n#version=1\n");
        eclipse.register(
                BatikBundle.wrap(jars.stream().filter(BatikBundle::isPart).toList(), eclipse.plugins()));
        for (Path jar : jars) {
            if (!BatikBundle.isPart(jar)) {
                eclipse.add(jar);
            }
        }
        eclipse.writeConfiguration();
        eclipse.writePreferences();
        return eclipse;
    }

    public Path plugins() {
        return home.resolve("plugins");
    }

    public void add(Path jar) throws IOException {
        register(BundleJar.read(jar).copyTo(plugins()));
    }

    public void writePreferences() throws IOException {
        Files.writeString(preferences(), PREFERENCES);
    }

    /** The command that opens the workbench on a workspace. */
    public ProcessBuilder workbench(Path workspace, List<String> javaOptions) throws IOException {
        List<String> options = new ArrayList<>(javaOptions);
        if (System.getProperty("os.name").startsWith("Mac")) {
            options.add("-XstartOnFirstThread");
        }
        ProcessBuilder builder = new ProcessBuilder(command(
                options,
                "-data",
                workspace.toString(),
                "-pluginCustomization",
                preferences().toString()));
        builder.environment().putIfAbsent("NO_AT_BRIDGE", "1");
        return builder;
    }

    /** Runs one of p2's applications, and fails with its output unless it succeeds. */
    public void p2(String application, String... arguments) throws IOException, InterruptedException {
        List<String> command = command(
                List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                "-consoleLog",
                "-data",
                "@none",
                "-application",
                "org.eclipse.equinox.p2." + application);
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.waitFor() != 0) {
            throw new IOException("p2's " + application + " failed:\n" + output);
        }
    }

    private List<String> command(List<String> javaOptions, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", jarOf("org.eclipse.equinox.launcher").toString(), "-nosplash"));
        command.addAll(List.of(arguments));
        return command;
    }

    private void register(BundleJar bundle) throws IOException {
        String line = String.join(
                ",",
                bundle.name(),
                bundle.version(),
                "plugins/" + bundle.fileName(),
                STARTED.getOrDefault(bundle.name(), 4).toString(),
                Boolean.toString(STARTED.containsKey(bundle.name())));
        Files.writeString(bundleList(), line + "\n", StandardOpenOption.APPEND);
    }

    private void writeConfiguration() throws IOException {
        String configuration =
                """
                osgi.framework=file:plugins/%s
                osgi.framework.extensions=reference:file:%s
                osgi.bundles=reference:file:%s@1:start
                osgi.bundles.defaultStartLevel=4
                org.eclipse.equinox.simpleconfigurator.configUrl=file:org.eclipse.equinox.simpleconfigurator/bundles.info
                eclipse.product=org.eclipse.platform.ide
                eclipse.application=org.eclipse.ui.ide.workbench
                eclipse.p2.data.area=@config.dir/../p2
                eclipse.p2.profile=Dual
                """
                        .formatted(
                                jarOf("org.eclipse.osgi").getFileName(),
                                jarOf("org.eclipse.osgi.compatibility.state").getFileName(),
                                jarOf("org.eclipse.equinox.simpleconfigurator").getFileName());
        Files.writeString(home.resolve("configuration/config.ini"), configuration);
    }

    private Path jarOf(String bundle) throws IOException {
        return Folders.list(plugins()).stream()
                .filter(jar -> jar.getFileName().toString().startsWith(bundle + "_"))
                .findFirst()
                .orElseThrow(
                        () -> new NoSuchFileException(plugins().resolve(bundle).toString()));
    }

    private Path bundleList() {
        return home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    }

    private Path preferences() {
        return home.resolve("preferences.ini");
    }
}
