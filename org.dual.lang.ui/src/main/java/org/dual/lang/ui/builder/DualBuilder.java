package org.dual.lang.ui.builder;

import java.nio.file.Path;
import java.util.Collections;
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
import org.dual.lang.generator.CoreText;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Imports;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.validation.Analysis;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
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

    /** What each source depends on, itself included. After a restart it is read again as it is needed. */
    private final Map<IFile, Set<Path>> dependencies = new HashMap<>();

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IProject project = getProject();
        BuildSettings settings = usableSettings();
        Map<Boolean, List<IFile>> files =
                DualFiles.in(project).stream().collect(Collectors.partitioningBy(GeneratedFiles::isGenerated));
        List<IFile> sources = files.get(false);
        dependencies.keySet().retainAll(new HashSet<>(sources));
        removeOrphans(files.get(true), sources, settings);

        List<IFile> affected = kind == FULL_BUILD ? sources : affected(sources);
        SubMonitor progress = SubMonitor.convert(yielding(monitor), affected.size());
        try {
            for (IFile source : affected) {
                progress.subTask("Checking " + source.getFullPath());
                compile(source, settings, progress.split(1));
            }
        } catch (OperationCanceledException cancelled) {
            if (kind == FULL_BUILD) {
                forgetLastBuiltState();
            } else {
                rememberLastBuiltState();
            }
            throw cancelled;
        }
        return importedProjects().toArray(IProject[]::new);
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        Problems.clear(getProject());
        dependencies.clear();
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

    private static void removeOrphans(List<IFile> generated, List<IFile> sources, BuildSettings settings)
            throws CoreException {
        Set<IFile> wanted = sources.stream()
                .filter(source -> settings.generate())
                .map(source -> GeneratedFiles.outputOf(source, settings))
                .collect(Collectors.toSet());
        for (IFile file : generated) {
            if (!wanted.contains(file)) {
                GeneratedFiles.remove(file);
            }
        }
    }

    private List<IFile> affected(List<IFile> sources) throws CoreException {
        sources.forEach(source -> dependencies.computeIfAbsent(source, DualBuilder::readDependencies));
        Set<IProject> projects = importedProjects();
        projects.add(getProject());
        Set<IFile> changed = new HashSet<>();
        for (IProject project : projects) {
            IResourceDelta delta = getDelta(project);
            if (delta == null || changesSettings(delta)) {
                return sources;
            }
            changed.addAll(DualFiles.changedBy(delta));
        }
        Set<Path> paths = changed.stream()
                .flatMap(file -> DualFiles.pathOf(file).stream())
                .collect(Collectors.toSet());
        BuildSettings settings = BuildSettings.of(getProject());
        return sources.stream()
                .filter(source ->
                        !Collections.disjoint(dependencies.get(source), paths) || lostOutput(source, settings, changed))
                .toList();
    }

    private boolean changesSettings(IResourceDelta delta) {
        return delta.getResource().equals(getProject())
                && delta.findMember(BuildSettings.fileIn(getProject()).removeFirstSegments(1)) != null;
    }

    private boolean lostOutput(IFile source, BuildSettings settings, Set<IFile> changed) {
        if (!settings.generate() || settings.complaint(getProject()).isPresent()) {
            return false;
        }
        IFile output = GeneratedFiles.outputOf(source, settings);
        return changed.contains(output) && !output.exists();
    }

    /** The other projects that hold, or would hold, an imported file. Eclipse reports their changes to this builder. */
    private Set<IProject> importedProjects() {
        return dependencies.values().stream()
                .flatMap(Set::stream)
                .distinct()
                .flatMap(path -> Stream.of(DualFiles.root().findFilesForLocationURI(path.toUri())))
                .map(IFile::getProject)
                .filter(project -> !project.equals(getProject()) && project.isAccessible())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Set<Path> readDependencies(IFile source) {
        return Imports.closure(source.getLocation().toPath(), Map.of());
    }

    private void compile(IFile source, BuildSettings settings, IProgressMonitor monitor) throws CoreException {
        Path path = source.getLocation().toPath();
        IFile output = GeneratedFiles.outputOf(source, settings);
        dependencies.put(source, readDependencies(source));
        source.deleteMarkers(Problems.BUILD_MARKER, false, IResource.DEPTH_ZERO);
        try {
            Analysis analysis = Cancellable.call(monitor, () -> new Workspace().load(path));
            List<Diagnostic> diagnostics = Cancellable.call(monitor, analysis::ownDiagnostics);
            // The markers of unsaved text are its editor's.
            if (!DualFiles.unsaved().containsKey(path)) {
                Problems.show(source, diagnostics);
            }
            if (settings.generate()
                    && !analysis.hasErrors()
                    && !analysis.pragmas().lambdamu()) {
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
