package org.dual.lang.functional.translate;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.typing.Facts;

/** What the definitions of all functional files of a program share as they are translated. */
public final class Translation {
    final Facts facts;
    final Support support;
    final Showing showing;
    final Comparing comparing = new Comparing();
    final WrittenCases cases = new WrittenCases();

    /** The file is {@code std:functional}, which the facts must know. */
    public Translation(Facts facts, SourceFile supportFile) {
        this.facts = facts;
        this.support = new Support(facts, supportFile);
        this.showing = new Showing(support);
    }

    /** Gives a top-level definition its signature, once its type is known. */
    public static void declare(Callee definition) {
        definition.signature =
                Translator.signature(definition, new SolvedTypes(Map.of()).inside(definition), List.of());
    }

    /** The definition, and then those that were lifted out of it. Faults of its matches are reported. */
    public List<Definition> of(Callee definition, Typed body, Consumer<Diagnostic> report) {
        return Translator.translate(this, definition, body, report);
    }

    /** The definitions that {@code show} and {@code ==} have needed so far. */
    public List<Definition> derived() {
        return Lists.concat(showing.definitions(), comparing.definitions());
    }

    /** For the printer alone: the program with its matches as they were written. */
    public Program asWritten(Program program) {
        return cases.restoredIn(program);
    }

    /** The program with one more definition, first, that runs an entry and takes its name. */
    public Program withEntry(Program program, Signature entry, EntryPoint.Style style) {
        return new EntryPoint(support, new Showing(showing), style).added(program, entry);
    }
}
