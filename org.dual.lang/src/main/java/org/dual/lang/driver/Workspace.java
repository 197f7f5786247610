package org.dual.lang.driver;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.parsing.Address;
import org.dual.lang.parsing.SharedParser;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.FileText;
import org.dual.lang.syntax.SourceFile;

/** Loads and checks files. It keeps nothing between calls, and may be used from many threads. */
public final class Workspace {
    private final Function<Path, Optional<String>> unsaved;

    public Workspace() {
        this(file -> Optional.empty());
    }

    /** Takes the text of a file, given by its {@link FileIdentity}, from an editor where one has it. */
    public Workspace(Function<Path, Optional<String>> unsaved) {
        this.unsaved = unsaved;
    }

    /** Does now the set-up that the first file would otherwise wait for. */
    public static void prepare() {
        SharedParser.grammar();
    }

    /** Throws a {@link UsageException} if the file cannot be read. */
    public Analysis load(Path file) {
        return loadAt(file, Optional.empty());
    }

    /** The same under a strategy. One that the file does not offer is passed over. */
    public Analysis loadAt(Path file, Optional<Discipline> strategy) {
        return Phases.check(parse(file, read(file)), strategy);
    }

    /** Checks a text as if it were the given file, which need not exist. */
    public Analysis load(Path file, String text) {
        return loadAt(file, text, Optional.empty());
    }

    public Analysis loadAt(Path file, String text, Optional<Discipline> strategy) {
        return Phases.check(parse(file, FileText.of(text)), strategy);
    }

    /** Checks a file again with more declarations on new lines at its end. */
    public Analysis withText(Analysis analysis, String extra) {
        return load(Path.of(analysis.source().name()), analysis.source().text() + "\n" + extra);
    }

    /** Parses and links a text, and checks nothing else. */
    public SourceFile parse(Path file, FileText text) {
        return Phases.parse(
                Address.of(file), text, imported -> read(imported.path().orElseThrow()));
    }

    private FileText read(Path file) {
        return unsaved.apply(FileIdentity.of(file)).map(FileText::of).orElseGet(() -> FileText.read(file));
    }
}
