package org.dual.lang.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dual.lang.ide.assist.Hint;
import org.dual.lang.ide.services.RunnableDefinition;
import org.dual.lang.ui.launch.RunShortcut;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.events.MouseEvent;

/** The Run and Step links above runnable definitions, and the hints of inferred disciplines. */
final class Minings extends AbstractCodeMiningProvider {
    private final Supplier<Path> file;
    private List<RunnableDefinition> runnable = List.of();
    private List<Hint> hints = List.of();
    private long stamp = IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP;

    Minings(Supplier<Path> file) {
        this.file = file;
    }

    void show(ISourceViewer viewer, List<RunnableDefinition> newRunnable, List<Hint> newHints) {
        runnable = newRunnable;
        hints = newHints;
        stamp = stampOf(viewer);
        ((ISourceViewerExtension5) viewer).updateCodeMinings();
    }

    /** Before the editor gets another document. Eclipse would take the old one's minings for shown in the new one. */
    void clear(ISourceViewer viewer) {
        if (viewer.getDocument() != null) {
            show(viewer, List.of(), List.of());
        }
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        List<ICodeMining> minings = new ArrayList<>();
        if (stamp == stampOf(viewer)) {
            for (RunnableDefinition definition : runnable) {
                link(viewer.getDocument(), definition, "Run", ILaunchManager.RUN_MODE)
                        .ifPresent(minings::add);
                link(viewer.getDocument(), definition, "Step", ILaunchManager.DEBUG_MODE)
                        .ifPresent(minings::add);
            }
            hints.forEach(hint -> minings.add(inlay(hint)));
        }
        return CompletableFuture.completedFuture(minings);
    }

    private Optional<ICodeMining> link(IDocument document, RunnableDefinition definition, String label, String mode) {
        Consumer<MouseEvent> click = event -> RunShortcut.launch(file.get(), definition.name(), mode);
        try {
            return Optional.of(
                    new LineHeaderCodeMining(
                            document.getLineOfOffset(definition.nameExtent().start()), document, this, click) {
                        @Override
                        public String getLabel() {
                            return label;
                        }
                    });
        } catch (BadLocationException e) {
            return Optional.empty();
        }
    }

    private ICodeMining inlay(Hint hint) {
        return new LineContentCodeMining(new Position(hint.offset(), 1), this) {
            @Override
            public String getLabel() {
                return hint.label();
            }
        };
    }

    private static long stampOf(ITextViewer viewer) {
        return ((IDocumentExtension4) viewer.getDocument()).getModificationStamp();
    }
}
