package org.dual.lang.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;

/**
 * Replays a console example of the manual. Each {@code $ dual ...} must print the lines below it, where a line {@code …}
 * stands for any others. Lines after the REPL's prompts are typed in, and so is a file after {@code <}. A command that
 * cannot be replayed fails the test.
 *
 * @param folder holds the page's own files; other paths start at the root of the project
 */
record ConsoleSession(Path folder) {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final Pattern TYPED = Pattern.compile("(?m)^(?:dual>|step>|    \\|) ?(.*\\n)");

    void replay(String session) {
        assertTrue(session.startsWith("$ "), "a console example starts with a command");
        for (String exchange : session.substring(2).split("(?m)^\\$ ", -1)) {
            String[] commandAndOutput = exchange.split("\n", 2);
            exchange(words(commandAndOutput[0]), commandAndOutput[1]);
        }
    }

    private void exchange(List<String> words, String shown) {
        assertTrue(List.of("dual", "./dual").contains(words.get(0)), () -> "cannot replay " + words);
        List<String> arguments = words.subList(1, words.size());
        String input = "";
        String expected = shown;
        if (arguments.get(0).equals("repl")) {
            input = TYPED.matcher(shown).results().map(line -> line.group(1)).collect(Collectors.joining());
            expected = TYPED.matcher(shown).replaceAll("");
        } else if (arguments.indexOf("<") > 0) {
            input = Programs.read(Path.of(located(Lists.last(arguments))));
            arguments = arguments.subList(0, arguments.indexOf("<"));
        }
        Cli result = dual(arguments, input);
        String printed = result.out() + result.err();
        String pattern = String.join("(?s:.*)", Lists.map(List.of(expected.split("(?m)^…\\n", -1)), Pattern::quote));
        if (!printed.matches(pattern)) {
            assertEquals(expected, printed);
        }
    }

    /** Runs a command as if from the folder. */
    Cli dual(List<String> arguments, String input) {
        Cli result = Cli.runWithInput(input, Lists.map(arguments, this::located).toArray());
        return new Cli(result.status(), relative(result.out()), relative(result.err()));
    }

    private String located(String word) {
        if (!word.matches("[\\w/-]+\\.[a-z]+")) {
            return word;
        }
        Path inProject = Programs.ROOT.resolve(word);
        return (word.contains("/") && Files.exists(inProject) ? inProject : folder.resolve(word)).toString();
    }

    private String relative(String text) {
        return text.replace(folder + File.separator, "").replace(Programs.ROOT + File.separator, "");
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            words.add(
                    word.group(3) == null
                            ? word.group().substring(1, word.group().length() - 1)
                            : word.group());
        }
        return words;
    }
}
