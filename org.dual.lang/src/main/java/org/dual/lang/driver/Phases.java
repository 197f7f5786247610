package org.dual.lang.driver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.frontend.FrontEnd;
import org.dual.lang.functional.translate.EntryPoint;
import org.dual.lang.jvm.FastEngine;
import org.dual.lang.jvm.RunnableJar;
import org.dual.lang.parsing.Address;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.scoping.Imports;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.steps.StepEngine;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.transform.Encoder;
import org.dual.lang.transform.Focus;
import org.eclipse.emf.ecore.resource.URIConverter;

/**
 * The way from a text to a run, in order: each phase takes what the one before it gives. {@link Workspace} drives the
 * first two, and {@link Runs} the others. What comes out goes to the {@link StepEngine}, which reduces it by the paper's
 * rules, or through {@code jvm.Pipeline} to classes, which the {@link FastEngine} runs and a {@link RunnableJar} holds.
 */
final class Phases {
    private Phases() {}

    /** 1. Text to an EMF model, by {@code parsing}. Then {@code scoping} loads its imports and links its names. */
    static SourceFile parse(Address file, FileText text, Imports.Texts imported) {
        return DeepStack.call(() -> Imports.load(file, text, imported, URIConverter.INSTANCE));
    }

    /**
     * 2. Model to calculus, by each file's {@link FrontEnd}. In System CD, {@code sugar} expands a declaration,
     * {@code typing} checks it and flattens its patterns, and {@code equality} and {@code iso} prove the claims. A
     * functional file is inferred by {@code functional} and then translated by {@code functional.translate}.
     */
    static Analysis check(SourceFile file, Optional<Discipline> strategy) {
        return Analysis.of(file, strategy);
    }

    /** 3. The same files under a strategy. Throws a {@link UsageException} unless they offer it and check under it. */
    static Analysis choose(Analysis analysis, Optional<Discipline> strategy) {
        analysis.frontEnd().strategies().require(strategy);
        Analysis chosen = analysis.at(strategy);
        chosen.diagnostics().stream().filter(Diagnostic::isError).findFirst().ifPresent(error -> {
            throw new UsageException("under this strategy the program has errors: " + error.headline());
        });
        return chosen;
    }

    /** 4. The program for an entry. That of a functional file gains a definition that shows the entry's result. */
    static Program program(Analysis chosen, String entry) {
        return DeepStack.call(() -> chosen.frontEnd().withEntry(chosen, chosen.program(), entry, EntryPoint.Style.RUN));
    }

    /** 5. Names each argument that is not yet a value or a covalue, and with {@code core} encodes into System D. */
    static Program focus(Program program, boolean core) {
        return DeepStack.call(() -> core ? Encoder.of(program) : Focus.of(program));
    }

    /** 6. Picks the definition to start from, and fills its inputs. */
    static Invocation enter(Program focused, String entry, List<String> arguments, OptionalLong fuel) {
        return DeepStack.call(() -> Entries.invoke(focused, entry, arguments, fuel));
    }
}
