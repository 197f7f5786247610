package org.dual.lang.ui.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * What a launch configuration holds. Users keep and share configurations, so the keys and their values never change,
 * and an absent key means the default.
 *
 * @param file a path in the workspace, such as {@code /project/main.dual}, or else in the file system
 * @param arguments as one line, in which quotes group words
 * @param fuel a number, or empty for no limit
 * @param strategy the word for a discipline, or empty
 */
public record RunSettings(
        String file, String entry, String arguments, String fuel, String engine, String strategy, boolean core) {
    public static final String TYPE = Plugin.ID + ".program";
    public static final List<String> ENGINES = List.of("fast", "steps");
    public static final RunSettings DEFAULT = of("", Entries.DEFAULT);

    public static final String FILE = "org.dual.launch.file";
    public static final String ENTRY = "org.dual.launch.entry";
    private static final String ARGUMENTS = "org.dual.launch.arguments";
    private static final String FUEL = "org.dual.launch.fuel";
    private static final String ENGINE = "org.dual.launch.engine";
    private static final String STRATEGY = "org.dual.launch.strategy";
    private static final String CORE = "org.dual.launch.core";

    static RunSettings of(String file, String entry) {
        return new RunSettings(file, entry, "", "", ENGINES.get(0), "", false);
    }

    public static RunSettings of(ILaunchConfiguration stored) throws CoreException {
        return new RunSettings(
                stored.getAttribute(FILE, DEFAULT.file),
                stored.getAttribute(ENTRY, DEFAULT.entry),
                stored.getAttribute(ARGUMENTS, DEFAULT.arguments),
                stored.getAttribute(FUEL, DEFAULT.fuel),
                stored.getAttribute(ENGINE, DEFAULT.engine),
                stored.getAttribute(STRATEGY, DEFAULT.strategy),
                stored.getAttribute(CORE, DEFAULT.core));
    }

    public void store(ILaunchConfigurationWorkingCopy stored) {
        stored.setAttribute(FILE, file);
        stored.setAttribute(ENTRY, entry);
        stored.setAttribute(ARGUMENTS, arguments);
        stored.setAttribute(FUEL, fuel);
        stored.setAttribute(ENGINE, engine);
        stored.setAttribute(STRATEGY, strategy);
        stored.setAttribute(CORE, core);
        stored.setMappedResources(
                resource().map(found -> new IResource[] {found}).orElse(null));
    }

    /** Why these settings cannot be launched, if they cannot. */
    Optional<String> complaint() {
        if (file.isEmpty()) {
            return Optional.of("Choose a Dual file to run.");
        }
        if (!path().toFile().isFile()) {
            return Optional.of("There is no file " + file + ".");
        }
        if (entry.isEmpty()) {
            return Optional.of("Choose the Entry: the definition to run.");
        }
        if (!fuel.matches("[0-9]{0,18}")) {
            return Optional.of("Fuel is a number of steps, of at most 18 digits. Leave it empty for no limit.");
        }
        if (!ENGINES.contains(engine)) {
            return Optional.of("There is no engine " + engine + ".");
        }
        return strategy.isEmpty() || discipline().isPresent()
                ? Optional.empty()
                : Optional.of("There is no strategy " + strategy + ".");
    }

    public Path path() {
        try {
            return resource().flatMap(DualFiles::pathOf).orElseGet(() -> FileIdentity.of(Path.of(file)));
        } catch (InvalidPathException noSuchFile) {
            return Path.of("");
        }
    }

    /** The arguments of the {@code dual} command that does this run. */
    List<String> commandLine() {
        List<String> words =
                new ArrayList<>(List.of("run", path().toString(), "--entry=" + entry, "--engine=" + engine));
        if (!fuel.isEmpty()) {
            words.add("--fuel=" + fuel);
        }
        if (!strategy.isEmpty()) {
            words.add("--strategy=" + strategy);
        }
        if (core) {
            words.add("--core");
        }
        words.add("--");
        words.addAll(List.of(DebugPlugin.parseArguments(arguments)));
        return words;
    }

    /** Throws a {@link UsageException} if the file does not fit these settings. */
    Invocation prepare(Analysis analysis) {
        return Runs.prepare(
                analysis,
                entry,
                List.of(DebugPlugin.parseArguments(arguments)),
                fuel.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(fuel)),
                discipline(),
                core);
    }

    Optional<Discipline> discipline() {
        return Stream.of(Discipline.values())
                .filter(each -> each.strategy().equals(strategy))
                .findFirst();
    }

    private Optional<IResource> resource() {
        return Optional.ofNullable(DualFiles.root().findMember(file)).filter(IFile.class::isInstance);
    }
}
