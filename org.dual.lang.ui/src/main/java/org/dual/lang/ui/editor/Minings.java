package org.dual.lang.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.assist.Hint;
import org.dual.lang.ide.services.RunnableDefinition;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ui.launch.RunShortcut;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.JFaceTextUtil;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.MouseEvent;

/** The Run and Step links above runnable definitions, and the hints of inferred disciplines. */
final class Minings extends AbstractCodeMiningProvider {
    private final Supplier<Path> file;
    private List<RunnableDefinition> runnable = List.of();
    private List<RunnableDefinition> heldBack = List.of();
    private List<Hint> hints = List.of();
    private List<Integer> headedLines = List.of();
    private long stamp = IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP;

    Minings(Supplier<Path> file) {
        this.file = file;
    }

    /**
     * A link makes room above its line only when that is painted, and Eclipse does not tell the rulers. Without this
     * they would show a line's number beside its links.
     */
    void keepAligned(IVerticalRuler ruler, StyledText text) {
        text.addPaintListener(event -> text.getDisplay().asyncExec(() -> {
            if (!text.isDisposed()) {
                List<Integer> headed = IntStream.rangeClosed(
                                text.getTopIndex(), JFaceTextUtil.getPartialBottomIndex(text))
                        .filter(line -> line < text.getLineCount() && text.getLineVerticalIndent(line) > 0)
                        .boxed()
                        .toList();
                if (!headed.equals(headedLines)) {
                    headedLines = headed;
                    ruler.update();
                }
            }
        }));
    }

    /** Shows the links that were held back, once their definition is no longer being typed. */
    void release(ISourceViewer viewer, boolean typing) {
        if (stamp == stampOf(viewer)
                && heldBack.stream().anyMatch(definition -> !typing || !holdsCaret(definition, viewer))) {
            show(viewer, Lists.concat(runnable, heldBack), hints, typing);
        }
    }

    /**
     * The definition that is being typed gets no new links. They would push its text down, under the pop-up that was
     * opened for it.
     */
    void show(ISourceViewer viewer, List<RunnableDefinition> newRunnable, List<Hint> newHints, boolean typing) {
        Set<String> linked = runnable.stream().map(RunnableDefinition::name).collect(Collectors.toSet());
        Map<Boolean, List<RunnableDefinition>> waits = newRunnable.stream()
                .collect(Collectors.partitioningBy(
                        definition -> typing && !linked.contains(definition.name()) && holdsCaret(definition, viewer)));
        heldBack = waits.get(true);
        runnable = waits.get(false);
        hints = newHints;
        stamp = stampOf(viewer);
        ((ISourceViewerExtension5) viewer).updateCodeMinings();
    }

    /** Before the editor gets another document. Eclipse would take the old one's minings for shown in the new one. */
    void clear(ISourceViewer viewer) {
        if (viewer.getDocument() != null) {
            show(viewer, List.of(), List.of(), false);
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

    /** It comes after the caret, so that it is not selected or tinted with the name before it. */
    private ICodeMining inlay(Hint hint) {
        return new LineContentCodeMining(new Position(hint.offset(), 1), true, this) {
            @Override
            public String getLabel() {
                return hint.label();
            }
        };
    }

    private static boolean holdsCaret(RunnableDefinition definition, ISourceViewer viewer) {
        int caret = viewer.getSelectedRange().x;
        return definition.whole().start() <= caret
                && (caret <= definition.whole().end()
                        || Lines.start(viewer.getDocument().get(), caret)
                                < definition.whole().end());
    }

    private static long stampOf(ITextViewer viewer) {
        return ((IDocumentExtension4) viewer.getDocument()).getModificationStamp();
    }
}
