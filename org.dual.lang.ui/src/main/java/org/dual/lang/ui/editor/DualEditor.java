package org.dual.lang.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.services.Formatting;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.LexicalColouring;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Edits;
import org.dual.lang.ui.common.Palette;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.debug.BreakpointToggler;
import org.dual.lang.ui.debug.RunToLine;
import org.dual.lang.ui.outline.OutlinePage;
import org.dual.lang.ui.preferences.Option;
import org.eclipse.core.commands.IStateListener;
import org.eclipse.core.commands.State;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.ui.actions.IRunToLineTarget;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.themes.IThemeManager;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The editor of Dual files. */
public final class DualEditor extends TextEditor {
    /** Show Inferred Disciplines, whose state the workbench keeps. */
    static final String HINTS_COMMAND = Plugin.ID + ".toggleHints";

    /** Problems come first, but colours do not wait longer than this for a costly claim. */
    private static final long DECORATION_DELAY_MILLISECONDS = 150;

    private final Highlighter highlighter = new Highlighter();
    private final Minings minings = new Minings(this::file);
    private final OccurrenceMarks occurrences = new OccurrenceMarks(this::liveAnalysis, this::getSourceViewer);
    private final IPropertyChangeListener themeListener = this::themeChanged;
    private final Job decorator = Cancellable.quietJob("Colouring", this::decorate);
    private final IStateListener hintsListener = (state, old) -> decorator.schedule();
    private final IPropertyChangeListener optionsListener = event -> decorator.schedule();
    private final State hintsShown = PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand(HINTS_COMMAND)
            .getState(RegistryToggleState.STATE_ID);
    private volatile LiveAnalysis analysis;
    private Runnable disconnect = () -> {};
    private Optional<ProblemDisplay> problems = Optional.empty();
    private List<OutlineItem> outline = List.of();
    private Optional<OutlinePage> outlinePage = Optional.empty();

    /** Made by the workbench. */
    public DualEditor() {
        setSourceViewerConfiguration(new ViewerConfiguration(getPreferenceStore(), this::liveAnalysis, highlighter));
        setEditorContextMenuId("#DualEditorContext");
        setRulerContextMenuId("#DualRulerContext");
        decorator.setSystem(true);
    }

    /** The file that the text is, or stands in for. */
    public Path file() {
        return analysis.file();
    }

    /** The analysis of the present text. It may have to be made first, so this is not for the UI thread. */
    public Snapshot snapshot() {
        return analysis.snapshot();
    }

    private LiveAnalysis liveAnalysis() {
        return analysis;
    }

    /** Formats the text as {@code dual fmt} does. Returns whether that changed it. */
    public boolean format() {
        IDocument document = Editors.documentOf(this);
        String text = document.get();
        Optional<List<TextChange>> changes = Cancellable.busy("Format", () -> Formatting.of(text))
                .filter(found -> !found.isEmpty() && document.get().equals(text));
        changes.ifPresent(found -> Edits.apply(document, found));
        return changes.isPresent();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (Option.FORMAT_ON_SAVE.isOn() && isEditorInputModifiable()) {
            format();
        }
        super.doSave(monitor);
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {Plugin.ID + ".editing"});
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        disconnect.run();
        highlighter.clear();
        occurrences.clear();
        Optional.ofNullable(getSourceViewer()).ifPresent(minings::clear);
        super.doSetInput(input);
        problems.ifPresent(old -> old.close(false));
        if (input != null) {
            connect(input, getDocumentProvider().getDocument(input));
        }
    }

    private void connect(IEditorInput input, IDocument document) {
        Path file =
                DualFiles.pathOf(input).orElseGet(() -> Path.of("untitled.dual").toAbsolutePath());
        ProblemDisplay display = new ProblemDisplay(
                DualFiles.fileOf(input), getDocumentProvider().getAnnotationModel(input));
        LiveAnalysis live = new LiveAnalysis(file, document, (snapshot, monitor) -> {
            decorator.cancel();
            decorator.schedule(DECORATION_DELAY_MILLISECONDS);
            List<Diagnostic> found = Cancellable.call(monitor, () -> ProblemDisplay.diagnosticsOf(snapshot));
            if (analysis.isCurrent(snapshot)) {
                display.show(found);
                decorator.wakeUp();
            }
        });
        analysis = live;
        problems = Optional.of(display);
        document.addDocumentListener(highlighter);
        disconnect = () -> {
            live.stop();
            decorator.cancel();
            document.removeDocumentListener(highlighter);
        };
        live.start();
    }

    private void decorate(IProgressMonitor monitor) {
        analysis.ready().ifPresent(snapshot -> {
            Decorations found =
                    Cancellable.call(monitor, () -> Decorations.of(snapshot, (Boolean) hintsShown.getValue()));
            Plugin.onUiThread(() -> {
                if (analysis.isCurrent(snapshot) && getSourceViewer() instanceof ProjectionViewer viewer) {
                    highlighter.show(viewer, found.colours());
                    Folds.show(viewer, found.folds());
                    minings.show(viewer, found.runnable(), found.hints(), isDirty());
                    outline = found.outline();
                    outlinePage.ifPresent(page -> page.show(outline));
                    occurrences.update();
                }
            });
        });
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
        new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors()).install();
        viewer.doOperation(ProjectionViewer.TOGGLE);
        SideBySide.keepKeyboard(this, viewer.getTextWidget());
        highlighter.show(viewer, LexicalColouring.of(viewer.getDocument().get()));
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
        minings.keepAligned(getVerticalRuler(), viewer.getTextWidget());
        hintsShown.addListener(hintsListener);
        Option.store().addPropertyChangeListener(optionsListener);
        viewer.addPostSelectionChangedListener(event -> {
            if (getSourceViewer() != null) {
                occurrences.update();
                outlinePage.ifPresent(OutlinePage::followCaret);
                minings.release(viewer, isDirty());
            }
        });
        decorator.schedule();
    }

    @Override
    protected void installCodeMiningProviders() {
        ((ISourceViewerExtension5) getSourceViewer()).setCodeMiningProviders(new ICodeMiningProvider[] {minings});
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        String matching = Plugin.ID + ".matchingBrackets";
        getPreferenceStore().setDefault(matching, true);
        getPreferenceStore().setDefault(matching + "Colour", "140,140,140");
        support.setCharacterPairMatcher(new BracketMatcher());
        support.setMatchingCharacterPainterPreferenceKeys(matching, matching + "Colour");
        super.configureSourceViewerDecorationSupport(support);
    }

    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    private void themeChanged(PropertyChangeEvent event) {
        if (event.getProperty().startsWith(Palette.KEY_PREFIX)
                || event.getProperty().equals(IThemeManager.CHANGE_CURRENT_THEME)) {
            Plugin.onUiThread(
                    () -> Optional.ofNullable(getSourceViewer()).ifPresent(ISourceViewer::invalidateTextPresentation));
        }
    }

    @Override
    protected void editorSaved() {
        super.editorSaved();
        minings.release(getSourceViewer(), false);
        Previews.follow(this);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            outlinePage = Optional.of(new OutlinePage(this, outline));
            return type.cast(outlinePage.get());
        }

        if (type == IRunToLineTarget.class) {
            return type.cast(new RunToLine());
        }
        return type == IToggleBreakpointsTarget.class ? type.cast(new BreakpointToggler()) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        disconnect.run();
        hintsShown.removeListener(hintsListener);
        Option.store().removePropertyChangeListener(optionsListener);
        occurrences.clear();
        PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
        boolean discarded = isDirty();
        super.dispose();
        problems.ifPresent(display -> display.close(discarded));
    }
}
