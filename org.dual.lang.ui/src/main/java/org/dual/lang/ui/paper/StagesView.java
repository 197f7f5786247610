package org.dual.lang.ui.paper;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.paper.Stage;
import org.dual.lang.ide.paper.Stages;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.CodePane;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Fields;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.editor.Previews;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/**
 * The stages of the current editor's file, one above another. Each marks what the code at the caret has become, and a
 * double click in one selects its source. Nothing is compiled while the view is hidden.
 */
public final class StagesView extends ViewPart implements IPartListener2, IDocumentListener {
    public static final String ID = Plugin.ID + ".stages";

    private static final long PAUSE_MILLISECONDS = 300;
    private static final String NO_EDITOR = "Open a Dual file to see its stages.";

    private record Request(DualEditor editor, Discipline strategy, boolean simplify, int width) {}

    private record Compiled(List<Stage> stages, boolean takesStrategy) {}

    private final Map<Stage.Level, CodePane> panes = new EnumMap<>(Stage.Level.class);
    private final Job compiler = Cancellable.quietJob("Compiling the stages", this::compile);
    private final ISelectionListener caret = (part, selection) -> followCaret();

    private Label notice;
    private Combo strategies;
    private Discipline strategy = Discipline.VALUE;
    private Optional<DualEditor> editor = Optional.empty();
    private Optional<IDocument> document = Optional.empty();
    private volatile Optional<Request> request = Optional.empty();
    private List<Stage> stages = List.of();

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite options = new Composite(parent, SWT.NONE);
        RowLayoutFactory.swtDefaults().center(true).applyTo(options);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(options);
        SashForm rows = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(rows);
        for (Stage.Level level : Stage.Level.values()) {
            addPane(options, rows, level);
        }
        rows.setWeights(2, 3, 3, 3);
        strategies = Fields.choice(options, "", List.of(Discipline.values()), Discipline::strategy, chosen -> {
            strategy = chosen;
            refresh(0);
        });
        strategies.setToolTipText("The strategy, for a file that leaves it open");
        offerStrategies(false);
        notice = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).indent(4, 0).applyTo(notice);
        rows.addListener(SWT.Resize, event -> refresh(PAUSE_MILLISECONDS));
        getSite().getPage().addPartListener(this);
        getSite().getPage().addPostSelectionListener(caret);
        follow(getSite().getPage().getActiveEditor());
    }

    private void addPane(Composite options, SashForm rows, Stage.Level level) {
        CodePane pane = new CodePane(rows, level.title());
        panes.put(level, pane);
        pane.widget().addListener(SWT.MouseDoubleClick, event -> current().ifPresent(source -> stages.stream()
                .filter(stage -> stage.level() == level)
                .findFirst()
                .flatMap(stage -> stage.sourceOf(pane.widget().getCaretOffset()))
                .ifPresent(extent -> {
                    getSite().getPage().activate(source);
                    source.selectAndReveal(extent.start(), extent.length());
                })));
        Button shown = new Button(options, SWT.CHECK);
        shown.setText(level.title());
        shown.setSelection(true);
        shown.addListener(SWT.Selection, event -> {
            pane.widget().getParent().setVisible(shown.getSelection());
            rows.layout();
            followCaret();
        });
    }

    private void follow(IEditorPart active) {
        Optional<DualEditor> next = Optional.ofNullable(active instanceof DualEditor dual ? dual : null);
        if (!next.equals(editor)) {
            stages = List.of();
            panes.values().forEach(pane -> pane.show("", List.of()));
        }
        document.ifPresent(old -> old.removeDocumentListener(this));
        editor = next;
        document = editor.map(Editors::documentOf);
        document.ifPresent(text -> text.addDocumentListener(this));
        notice.setText(editor.map(DualEditor::getTitle)
                .map(LegacyActionTools::escapeMnemonics)
                .orElse(NO_EDITOR));
        refresh(0);
    }

    private void refresh(long pause) {
        compiler.cancel();
        int width = panes.get(Stage.Level.CD).columns();
        request = editor.filter(source -> getSite().getPage().isPartVisible(this))
                .map(source -> new Request(source, strategy, Previews.simplifies(source), width));
        compiler.schedule(pause);
    }

    private void compile(IProgressMonitor monitor) {
        request.ifPresent(asked -> {
            Runnable display;
            try {
                Compiled compiled = Cancellable.call(monitor, () -> {
                    Snapshot snapshot = asked.editor().snapshot();
                    return new Compiled(
                            Stages.of(snapshot, asked.strategy(), asked.simplify(), asked.width()),
                            !Strategies.of(snapshot.analysis()).isEmpty());
                });
                display = () -> show(asked.editor(), compiled);
            } catch (UsageException | Budget.Exceeded refusal) {
                display = () -> notice.setText(LegacyActionTools.escapeMnemonics(Dialogs.sentence(
                                refusal.getMessage().lines().findFirst().orElse("")))
                        + (stages.isEmpty() ? "" : " These stages are of an earlier text."));
            }
            Runnable decided = display;
            Plugin.onUiThread(() -> {
                if (request.equals(Optional.of(asked))) {
                    decided.run();
                }
            });
        });
    }

    private void show(DualEditor source, Compiled compiled) {
        stages = compiled.stages();
        stages.forEach(stage -> panes.get(stage.level()).show(stage.text(), stage.colours()));
        offerStrategies(compiled.takesStrategy());
        notice.setText(LegacyActionTools.escapeMnemonics(source.getTitle()));
        followCaret();
    }

    private void offerStrategies(boolean offered) {
        strategies.setVisible(offered);
        RowDataFactory.swtDefaults().exclude(!offered).applyTo(strategies);
        strategies.requestLayout();
    }

    /** The editor, if the stages are of its present text. */
    private Optional<DualEditor> current() {
        return editor.filter(source -> !stages.isEmpty()
                && document.map(IDocument::get).equals(Optional.of(stages.get(0).text())));
    }

    private void followCaret() {
        current()
                .map(source -> Editors.selectionOf(source).getOffset())
                .ifPresent(offset ->
                        stages.forEach(stage -> panes.get(stage.level()).mark(stage.shownFor(offset))));
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        partBroughtToTop(part);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof IEditorPart active) {
            follow(active);
        }
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        follow(getSite().getPage().getActiveEditor());
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        if (equals(part.getPart(false))) {
            refresh(0);
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (editor.filter(source -> source.equals(part.getPart(false))).isPresent()) {
            follow(null);
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        Plugin.onUiThread(() -> {
            if (!notice.isDisposed()) {
                refresh(PAUSE_MILLISECONDS);
            }
        });
    }

    @Override
    public void setFocus() {
        strategies.getParent().setFocus();
    }

    @Override
    public void dispose() {
        request = Optional.empty();
        compiler.cancel();
        document.ifPresent(text -> text.removeDocumentListener(this));
        getSite().getPage().removePartListener(this);
        getSite().getPage().removePostSelectionListener(caret);
        super.dispose();
    }
}
