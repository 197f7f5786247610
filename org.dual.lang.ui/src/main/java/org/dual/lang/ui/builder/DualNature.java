package org.dual.lang.ui.builder;

import java.util.stream.Stream;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Marks a project whose Dual files are built. */
public final class DualNature implements IProjectNature {
    public static final String ID = Plugin.ID + ".nature";

    private IProject project;

    public static boolean isOn(IProject project) throws CoreException {
        return project.isAccessible() && project.hasNature(ID);
    }

    /** Adds or removes the nature, and keeps the project's others. */
    public static void set(IProject project, boolean on, IProgressMonitor monitor) throws CoreException {
        IProjectDescription description = project.getDescription();
        Stream<String> others = Stream.of(description.getNatureIds()).filter(id -> !id.equals(ID));
        description.setNatureIds(
                Stream.concat(others, on ? Stream.of(ID) : Stream.empty()).toArray(String[]::new));
        project.setDescription(description, monitor);
    }

    @Override
    public void configure() throws CoreException {
        ICommand builder = project.getDescription().newCommand();
        builder.setBuilderName(DualBuilder.ID);
        setBuilders(Stream.of(builder));
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilders(Stream.empty());
        Problems.clear(project);
    }

    private void setBuilders(Stream<ICommand> ours) throws CoreException {
        IProjectDescription description = project.getDescription();
        Stream<ICommand> others = Stream.of(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(DualBuilder.ID));
        description.setBuildSpec(Stream.concat(others, ours).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
