package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.runtime.LiteralText;

/**
 * Writes the calculus in source syntax. A printed program checks again and means the same. One printer gives a free
 * name the same text in all the phrases that it shows.
 */
public final class Printer {
    /** What a cut says between its bars. */
    public enum Annotations {
        /** The type, unless one side tells it. */
        NEEDED,
        /** Nothing, and no type argument either that inference can usually find. */
        INFERRED,
        /** The type and the discipline. */
        FULL,
        DISCIPLINES,
        NONE
    }

    /** Which shorthands are used. */
    public enum Sugar {
        NONE,
        /** {@code let}, {@code ;}, operators and calls one argument short. */
        COMMANDS,
        /** Also expressions, lambdas, lists and nested patterns. */
        DIRECT
    }

    /**
     * How phrases are written.
     *
     * @param width the width of the page, or {@link Doc#UNBOUNDED} for one line
     * @param folded binders that only name a part of a nested pattern, which is written in their place; it hides no types
     */
    public record Style(Sugar sugar, Annotations annotations, int width, Set<Name> folded) {
        public static final Style PAGE = new Style(Sugar.COMMANDS, Annotations.NEEDED, Forms.PAGE_WIDTH);
        public static final Style LINE = new Style(Sugar.COMMANDS, Annotations.NEEDED, Doc.UNBOUNDED);
        public static final Style BARE = new Style(Sugar.NONE, Annotations.NONE, Doc.UNBOUNDED);

        public Style(Sugar sugar, Annotations annotations, int width) {
            this(sugar, annotations, width, Set.of());
        }
    }

    private final Vocabulary vocabulary = new Vocabulary();
    private final TypePrinter types = new TypePrinter(vocabulary, type -> type);
    private final Style style;

    public Printer(Style style) {
        this.style = style;
    }

    /** A whole file, under {@code pragma core} if asked. Definitions and their parameters keep their names. */
    public static String program(Program program, boolean core) {
        return file(program, core, Style.PAGE).render(Forms.PAGE_WIDTH);
    }

    /**
     * A whole file in direct style. It is written without the types that inference can usually find, and with them if
     * that text does not pass the test.
     */
    public static String direct(Program program, Predicate<String> checks) {
        String lean = direct(program, Annotations.INFERRED);
        return checks.test(lean) ? lean : direct(program, Annotations.NEEDED);
    }

    private static String direct(Program program, Annotations annotations) {
        return file(program, false, new Style(Sugar.DIRECT, annotations, Forms.PAGE_WIDTH))
                .render(Forms.PAGE_WIDTH);
    }

    /** A whole file with nested patterns: see {@link Style#folded}. */
    public static String program(Program program, Set<Name> folded) {
        return file(program, false, new Style(Sugar.COMMANDS, Annotations.NEEDED, Forms.PAGE_WIDTH, folded))
                .render(Forms.PAGE_WIDTH);
    }

    /** A whole file before its layout. Each {@link Definition} and {@link Command} is the tag of its own text. */
    public static Doc file(Program program, boolean core, Style style) {
        Set<String> builtInsNeeded = new HashSet<>();
        while (true) {
            Vocabulary vocabulary = new Vocabulary(program, builtInsNeeded);
            Doc file = file(program, core, vocabulary, style);
            if (!builtInsNeeded.addAll(vocabulary.hiddenBuiltIns())) {
                return file;
            }
        }
    }

    public static String command(Command command) {
        return new Printer(Style.LINE).show(command);
    }

    /** A command on one line, without sugar or annotations. */
    public static String bare(Command command) {
        return new Printer(Style.BARE).show(command);
    }

    public static String term(Term term) {
        return new Printer(Style.LINE).show(term);
    }

    public static String pattern(Pattern pattern) {
        Printer printer = new Printer(Style.LINE);
        return XtorForms.pattern(pattern, printer.vocabulary, printer.types).text();
    }

    /** {@code def name[types](parameters)}. */
    public static String signature(Signature signature) {
        return new Printer(Style.LINE).declarations().signature(signature).render(Doc.UNBOUNDED);
    }

    public static String declaration(DeclaredType type) {
        return new Printer(Style.PAGE).declarations().declaration(type).render(Forms.PAGE_WIDTH);
    }

    public static String definition(Definition definition) {
        return new Printer(Style.PAGE).declarations().definition(definition).render(Forms.PAGE_WIDTH);
    }

    /** The value of a literal as it is written in source. */
    public static String literal(Object value) {
        return LiteralText.write(value);
    }

    /** The text of a free name. Those that are asked for first have the better claim. */
    public String text(Name name) {
        return vocabulary.text(name);
    }

    public String show(Command command) {
        declare(FreeNames.of(command));
        CommandPrinter commands = new CommandPrinter(vocabulary, types, style, Sketch.Detail.ALL);
        commands.uses.command(command);
        return Doc.group(commands.command(command)).render(style.width());
    }

    public String show(Term term) {
        declare(FreeNames.of(term));
        CommandPrinter commands = new CommandPrinter(vocabulary, types, style, Sketch.Detail.ALL);
        commands.uses.term(term);
        return commands.terms.term(term).doc().render(style.width());
    }

    private void declare(FreeNames free) {
        free.names().forEach(vocabulary::text);
        free.typeVariables().forEach(vocabulary::text);
    }

    private DeclarationPrinter declarations() {
        return new DeclarationPrinter(vocabulary, types, style);
    }

    private static Doc file(Program program, boolean core, Vocabulary vocabulary, Style style) {
        Abbreviations abbreviations = new Abbreviations(vocabulary);
        TypePrinter types = new TypePrinter(vocabulary, abbreviations);
        Supplier<DeclarationPrinter> printer = () -> new DeclarationPrinter(vocabulary, types, style);
        List<Doc> declarations = new ArrayList<>(Lists.map(program.types(), printer.get()::declaration));
        List<Doc> definitions =
                Lists.map(program.definitions(), each -> printer.get().definition(each));
        List<Doc> rows = vocabulary.rows.stream().map(printer.get()::primitive).toList();
        for (Optional<Alias> alias = abbreviations.next(); alias.isPresent(); alias = abbreviations.next()) {
            declarations.add(printer.get().declaration(alias.get()));
        }
        declarations.addAll(
                0, vocabulary.mutables.stream().map(printer.get()::primitive).toList());
        Doc pragmas = Doc.of(
                Doc.text(core ? "pragma core" : ""), Doc.NEWLINE, Doc.text(program.untyped() ? "pragma untyped" : ""));
        return Doc.of(
                pragmas,
                Doc.BLANK_LINE,
                Doc.join(Doc.NEWLINE, declarations),
                Doc.BLANK_LINE,
                Doc.join(Doc.NEWLINE, rows),
                Doc.BLANK_LINE,
                Doc.join(Doc.BLANK_LINE, definitions),
                Doc.NEWLINE);
    }
}
