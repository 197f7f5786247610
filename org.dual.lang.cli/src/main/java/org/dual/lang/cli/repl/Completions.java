package org.dual.lang.cli.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.runtime.CommonToken;
import org.dual.lang.calculus.Lists;
import org.dual.lang.frontend.FrontEnd;
import org.dual.lang.parsing.Tokens;

/** What Tab offers: the REPL's commands, file names after {@code :load}, and otherwise names and keywords. */
final class Completions {
    private static final String LOAD = ":l(o|oa|oad)?\\s.*";
    private static final List<String> KEYWORDS =
            Tokens.reservedWords().stream().sorted().toList();

    private final Session session;

    Completions(Session session) {
        this.session = session;
    }

    /** The part of a text that a completion replaces. A file's name may hold anything. */
    static String lastWord(String text) {
        if (text.matches(":\\w*") || text.matches(LOAD)) {
            return text.replaceFirst(":\\w+\\s+", "");
        }
        List<CommonToken> tokens = Tokens.of(text);
        String last = tokens.isEmpty() ? "" : Lists.last(tokens).getText();
        return last.matches("[\\p{L}_].*") ? last : "";
    }

    /** The words that may stand at the end of a text. The editor picks those that match what is typed. */
    List<String> after(String text) {
        if (text.matches(":\\w*")) {
            return Lists.map(List.of(Directive.values()), Directive::text);
        }
        if (text.matches(LOAD)) {
            return files(lastWord(text));
        }
        FrontEnd language = session.current().analysis().frontEnd();
        return Lists.concat(
                List.copyOf(session.names().keySet()),
                KEYWORDS.stream().filter(language::allows).toList());
    }

    private static List<String> files(String typed) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        try (Stream<Path> entries = Files.list(Path.of(folder))) {
            return entries.map(entry -> folder + entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                    .filter(name -> name.endsWith("/") || name.endsWith(".dual"))
                    .toList();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }
}
