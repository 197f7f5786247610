package org.dual.lang.saving;

import java.io.IOException;
import java.io.Writer;
import org.dual.lang.formatting.Notation;
import org.dual.lang.formatting.SourceFormatter;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.FileText;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.util.ReplaceRegion;

/**
 * Dual's serializer. Xtext's own cannot add the parentheses that a built term needs, since the model has those as
 * tuples, nor notice that its text parses as something else.
 */
public final class ModelSerializer extends Serializer {
    @Override
    public String serialize(EObject element, SaveOptions options) {
        if (!(EcoreUtil.getRootContainer(element) instanceof SourceFile file)) {
            return ModelText.detached(element);
        }
        if (element == file) {
            return textOf(file, options).text();
        }
        Rereading reading = new Rereading(file);
        String text = reading.faithfulText().text();
        if (options.isFormatting()) {
            SourceFile formatted =
                    DualResource.parse("", FileText.of(formatted(text))).root();
            EObject twin = new Twins(file, formatted).parsed().get(element);
            return DeepStack.call(() -> Spans.of(twin).text());
        }
        return reading.textOf(element);
    }

    @Override
    public void serialize(EObject element, Writer writer, SaveOptions options) throws IOException {
        writer.append(serialize(element, options)).flush();
    }

    @Override
    public ReplaceRegion serializeReplacement(EObject element, SaveOptions options) {
        Baseline old = Baseline.of(element)
                .orElseThrow(() -> new IllegalStateException("an element that was not parsed has no text to replace"));
        Span span = DeepStack.call(() -> old.spanOf(element));
        return new ReplaceRegion(span.start(), span.end() - span.start(), serialize(element, options));
    }

    static FileText textOf(SourceFile file, SaveOptions options) {
        FileText text = ModelText.unchanged(file).orElseGet(() -> new Rereading(file).faithfulText());
        return options.isFormatting() && text.firstInvalid().isEmpty() ? text.with(formatted(text.text())) : text;
    }

    private static String formatted(String text) {
        return SourceFormatter.format(DualResource.parse("", FileText.of(text)).root(), Notation.KEEP)
                .orElse(text);
    }
}
