package org.dual.lang.cli.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Span;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.FunctionalPragma;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.LawDeclaration;
import org.dual.lang.syntax.Pragma;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The declarations that a REPL knows: those of its file, and those typed since. It never holds an error. */
final class Session {
    private static final Path NO_FILE = Path.of("input");

    /** In the order of a file. */
    private enum Sort {
        LANGUAGE,
        PRAGMA,
        IMPORT,
        DECLARATION,
        LAW
    }

    /** An item replaces an earlier one of the same sort and name. */
    private record Item(Sort sort, String name, Span span) {
        /** {@code pragma core} holds for declarations. It would forbid questions such as {@code 1 + 2 * 3}. */
        boolean bearsOnQuestions() {
            return sort != Sort.PRAGMA || !name.equals("core");
        }
    }

    private Path file = NO_FILE;
    private List<Item> fromFile = List.of();
    private List<Item> typed = List.of();
    private Checked current;
    private Discipline strategy = Discipline.VALUE;

    /** The file last read, even if it had errors, so that it can be mended and loaded again. */
    private Optional<Path> wanted = Optional.empty();

    /** Reads an input in the grammar of this session. */
    Reading read(Input input) {
        return Reading.best(input, isFunctional() ? "pragma functional" : "");
    }

    boolean isFunctional() {
        return Lists.concat(fromFile, typed).stream().anyMatch(item -> item.sort() == Sort.LANGUAGE);
    }

    /** Whether nothing is declared, so that the language can still change. */
    boolean isBlank() {
        return Lists.concat(fromFile, typed).stream().allMatch(item -> item.sort() == Sort.IMPORT);
    }

    /** The strategy of a generic functional session, or of one under pragma lambdamu. */
    Discipline strategy() {
        return current().analysis().strategy().orElse(strategy);
    }

    /** Holds from now on, also for files that are loaded later, unless they name their own. */
    void choose(Discipline chosen) {
        if (current != null) {
            if (isFunctional()
                    && !current.analysis().frontEnd().strategies().offered().contains(chosen)) {
                throw new UsageException("the pragma names the strategy "
                        + strategy().strategy() + "; type `pragma functional " + chosen.strategy() + "` to replace it");
            }
            current = new Checked(current.analysis().at(Optional.of(chosen)), current.composition()).orReject();
        }
        strategy = chosen;
    }

    Checked current() {
        if (current == null) {
            current = check(file, List.of(), composition -> {});
        }
        return current;
    }

    /** Starts again from a file, and returns its warnings. */
    List<Diagnostic> load(Path path) {
        Analysis analysis = new Workspace().loadAt(path, Optional.of(strategy));
        wanted = Optional.of(path);
        if (analysis.hasErrors()) {
            throw new Checked.Rejected(analysis.diagnostics());
        }
        List<Item> items = items(analysis.syntax(), span -> span);
        current = check(path, withoutLaws(items), composition -> {}).orReject();
        file = path;
        fromFile = items;
        typed = List.of();
        return analysis.diagnostics();
    }

    Path wantedFile() {
        return wanted.orElseThrow(() -> new UsageException("no file is loaded; use :load FILE"));
    }

    /** Adds declarations, which replace those of the same names, and returns the warnings about them. */
    List<Diagnostic> declare(Input input) {
        if (input.choosesLanguage() && !isFunctional() && !isBlank()) {
            throw new UsageException("`pragma functional` comes before all declarations;"
                    + " in `dual repl --functional` you can import a file of System CD");
        }
        Parsed alone = read(input).orReject().parsed();
        List<Item> added = items(alone.syntax(), alone.composition()::original).stream()
                .filter(item -> item.sort() != Sort.LANGUAGE || input.choosesLanguage())
                .toList();
        List<Item> kept = replaced(Lists.concat(fromFile, typed), added);
        // Anything but another law may change what an earlier law says.
        List<Item> all = Lists.concat(withoutLaws(added).isEmpty() ? withoutLaws(kept) : kept, added);
        current = check(file, all, composition -> {}).orReject();
        fromFile = replaced(fromFile, added);
        typed = Lists.concat(replaced(typed, added), added);
        return current.diagnostics().stream()
                .filter(found -> found.span().source() == input.span().source())
                .toList();
    }

    /** A line {@code name : type} for each definition of an input that a functional session has just taken. */
    List<String> typesOf(Input input) {
        List<DefDeclaration> definitions =
                EcoreUtil2.typeSelect(current.analysis().syntax().getDeclarations(), DefDeclaration.class).stream()
                        .filter(definition -> current.composition()
                                        .original(Spans.of(definition))
                                        .source()
                                == input.span().source())
                        .toList();
        if (!isFunctional() || definitions.isEmpty()) {
            return List.of();
        }
        SourceFacts facts = current.sourceFacts();
        return Lists.map(
                definitions, each -> each.getName() + " : " + facts.typeOf(each).orElseThrow());
    }

    /** Whether a blank session in System CD would have taken some declarations, had it been functional. */
    boolean wouldTakeAsFunctional(Input input) {
        if (isFunctional() || !isBlank() || !input.declares()) {
            return false;
        }
        Composition composition =
                new Composition().add("pragma functional", input.span().atStart());
        Lists.concat(fromFile, typed).forEach(item -> composition.add(item.span()));
        return !new Workspace().load(file, composition.add(input.span()).text()).hasErrors();
    }

    /** Checks one more declaration, which is not kept: the input between two texts. */
    Checked ask(String before, Input input, String after) {
        Span span = input.span();
        return check(
                file,
                withoutLaws(Lists.concat(fromFile, typed)).stream()
                        .filter(Item::bearsOnQuestions)
                        .toList(),
                composition -> composition.add(before, span.atStart()).add(span).add(after, span.atEnd()));
    }

    /** Every name that is declared or imported, with its declaration. */
    Map<String, EObject> names() {
        Map<String, EObject> names = new TreeMap<>();
        for (Namespace namespace : Namespace.values()) {
            Scopes.visibleAt(current().analysis().syntax(), namespace).forEach(names::putIfAbsent);
        }
        return names;
    }

    /** A name for a question's own use, which hides nothing that the session or the input means. */
    String unusedName(String wish, Input input) {
        Set<String> used = new HashSet<>(names().keySet());
        used.addAll(input.words());
        String name = wish;
        while (used.contains(name)) {
            name += "'";
        }
        return name;
    }

    private Checked check(Path path, List<Item> items, Consumer<Composition> question) {
        Composition composition = new Composition();
        items.stream().sorted(Comparator.comparing(Item::sort)).forEach(item -> composition.add(item.span()));
        question.accept(composition);
        return new Checked(new Workspace().loadAt(path, composition.text(), Optional.of(strategy)), composition);
    }

    /** A law declares nothing, so a question does not wait for its proof. */
    private static List<Item> withoutLaws(List<Item> items) {
        return items.stream().filter(item -> item.sort() != Sort.LAW).toList();
    }

    private static List<Item> replaced(List<Item> old, List<Item> added) {
        return old.stream()
                .filter(item -> added.stream()
                        .noneMatch(other ->
                                other.sort() == item.sort() && other.name().equals(item.name())))
                .toList();
    }

    private static List<Item> items(SourceFile syntax, UnaryOperator<Span> written) {
        List<Item> items = new ArrayList<>();
        for (Pragma pragma : syntax.getPragmas()) {
            Sort sort = pragma instanceof FunctionalPragma ? Sort.LANGUAGE : Sort.PRAGMA;
            items.add(new Item(sort, pragma.getName(), written.apply(Spans.of(pragma))));
        }
        for (Import line : syntax.getImports()) {
            items.add(new Item(Sort.IMPORT, line.getQualifier() + " " + line.getPath(), written.apply(Spans.of(line))));
        }
        for (Declaration declaration : syntax.getDeclarations()) {
            Sort sort = declaration instanceof LawDeclaration ? Sort.LAW : Sort.DECLARATION;
            items.add(new Item(sort, Names.of(declaration), written.apply(Spans.of(declaration))));
        }
        return items;
    }
}
