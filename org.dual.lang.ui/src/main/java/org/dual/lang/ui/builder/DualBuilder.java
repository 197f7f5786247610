package org.dual.lang.ui.builder;

import com.google.common.hash.HashCode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Budget;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.generator.CoreText;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Imports;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Checks the files that have changed and those that import them, and writes their core D. */
public final class DualBuilder extends IncrementalProjectBuilder {
    public static final String ID = Plugin.ID + ".builder";

    /**
     * All that the last compilation of a source depended on. Texts are compared, since Eclipse reports no change to a
     * file that is reached through a link or whose project has gone.
     */
    private record Inputs(long stamp, Map<Path, HashCode> texts, BuildSettings settings, boolean hasOutput) {
        static Inputs of(IFile source, Imports imports, BuildSettings settings) {
            return new Inputs(
                    source.getModificationStamp(),
                    imports.fingerprint(source.getLocation().toPath()),
                    settings,
                    GeneratedFiles.outputOf(source, settings).exists());
        }
    }

    private final Map<IFile, Inputs> compiled = new HashMap<>();
    /** The build after an interrupted one goes on from there, or else a large project might never be done. */
    private boolean unfinished;

    @Override
    protected void startupOnInitialize() {
        ProjectChanges.watch();
    }

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        BuildSettings settings = usableSettings();
        List<IFile> sources = BuiltFiles.of(getProject());
        compiled.keySet().retainAll(kind == FULL_BUILD && !unfinished ? Set.of() : new HashSet<>(sources));
        tidy(sources, settings);
        Imports imports = new Imports(Map.of());
        List<IFile> affected = sources.stream()
                .filter(source -> !Inputs.of(source, imports, settings).equals(compiled.get(source))
                        || GeneratedFiles.isStale(GeneratedFiles.outputOf(source, settings)))
                .toList();
        SubMonitor progress = SubMonitor.convert(yielding(monitor), affected.size());
        try {
            for (IFile source : affected) {
                progress.subTask("Checking " + source.getFullPath());
                compile(source, settings, progress.split(1));
                compiled.put(source, Inputs.of(source, imports, settings));
            }
        } catch (OperationCanceledException cancelled) {
            unfinished = true;
            if (kind == FULL_BUILD) {
                forgetLastBuiltState();
            } else {
                rememberLastBuiltState();
            }
            throw cancelled;
        }
        unfinished = false;
        return importedProjects().toArray(IProject[]::new);
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        Problems.clear(getProject());
        compiled.clear();
        for (IFile file : DualFiles.in(getProject())) {
            GeneratedFiles.remove(file);
        }
    }

    /** Other projects stay open to change, and so to saving, while this one builds. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return getProject();
    }

    /** An automatic build gives way to a save, so that no save waits for a costly claim. Eclipse then starts it again. */
    private IProgressMonitor yielding(IProgressMonitor monitor) {
        return new ProgressMonitorWrapper(IProgressMonitor.nullSafe(monitor)) {
            @Override
            public boolean isCanceled() {
                return super.isCanceled() || isInterrupted();
            }
        };
    }

    private BuildSettings usableSettings() throws CoreException {
        BuildSettings settings = BuildSettings.of(getProject());
        getProject().deleteMarkers(Problems.BUILD_MARKER, false, IResource.DEPTH_ZERO);
        Optional<String> complaint = settings.complaint(getProject());
        if (complaint.isPresent()) {
            Problems.warnOfBuild(getProject(), complaint.get());
        }
        return complaint.isEmpty() && settings.generate()
                ? settings
                : new BuildSettings(false, BuildSettings.DEFAULT.folder(), false);
    }

    /** Removes the outputs that have no source, and the markers of files that are not compiled. */
    private void tidy(List<IFile> sources, BuildSettings settings) throws CoreException {
        Set<IFile> wanted = sources.stream()
                .filter(source -> settings.generate())
                .map(source -> GeneratedFiles.outputOf(source, settings))
                .collect(Collectors.toSet());
        Set<IFile> others = new HashSet<>(DualFiles.in(getProject()));
        sources.forEach(others::remove);
        for (IFile file : others) {
            if (!GeneratedFiles.isOpen(file)) {
                Problems.clear(file);
            }
            if (!wanted.contains(file)) {
                GeneratedFiles.remove(file);
            }
        }
    }

    /** The other projects that hold, or would hold, an imported file. Eclipse reports their changes to this builder. */
    private Set<IProject> importedProjects() {
        return compiled.values().stream()
                .flatMap(inputs -> inputs.texts().keySet().stream())
                .distinct()
                .flatMap(path -> Stream.concat(DualFiles.handlesOf(path), DualFiles.fileAt(path).stream()))
                .map(IFile::getProject)
                .filter(project -> !project.equals(getProject()))
                .collect(Collectors.toSet());
    }

    private void compile(IFile source, BuildSettings settings, IProgressMonitor monitor) throws CoreException {
        Path path = DualFiles.pathOf(source).orElseThrow();
        IFile output = GeneratedFiles.outputOf(source, settings);

        source.deleteMarkers(Problems.BUILD_MARKER, false, IResource.DEPTH_ZERO);
        try {
            Analysis analysis = Cancellable.call(monitor, () -> new Workspace().load(path));
            List<Diagnostic> diagnostics = Cancellable.call(monitor, analysis::ownDiagnostics);
            // The markers of unsaved text are its editor's.
            if (!DualFiles.unsaved().containsKey(path)) {
                Problems.show(source, diagnostics);
                TaskMarkers.show(source, analysis.source());
            }
            if (settings.generate() && analysis.hasErrors()) {
                GeneratedFiles.retire(output);
            } else if (settings.generate() && analysis.frontEnd().isSystemCd()) {
                GeneratedFiles.write(
                        output, Cancellable.call(monitor, () -> CoreText.of(analysis, settings.simplify())));
            } else {
                GeneratedFiles.remove(output);
            }
        } catch (UsageException | Budget.Exceeded refusal) {
            GeneratedFiles.remove(output);
            Problems.warnOfBuild(source, "No core D was written: " + refusal.getMessage());
        } catch (OperationCanceledException cancelled) {
            throw cancelled;
        } catch (RuntimeException | VirtualMachineError fault) {
            // The other files are still built.
            Plugin.log(fault);
            GeneratedFiles.remove(output);
            Problems.warnOfBuild(source, "Dual failed on this file; please report it: " + fault);
        }
    }
}
