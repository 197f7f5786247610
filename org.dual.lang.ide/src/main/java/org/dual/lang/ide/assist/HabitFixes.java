package org.dual.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Keywords;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;

/** Respells a habit from Haskell or OCaml where the parser has found one, if it is short and can mean only one thing. */
final class HabitFixes {
    private record Habit(Pattern written, Function<MatchResult, String> respelling) {
        Habit(String written, Function<MatchResult, String> respelling) {
            this(Pattern.compile(written), respelling);
        }
    }

    private static final int LONGEST_LINE = 300;

    /** Of Dual, and of the habits that take more than a respelling. */
    private static final String KEYWORD = "(?:match|function|with|of|where|"
            + String.join("|", Lists.map(List.copyOf(Keywords.ALL), Pattern::quote)) + ")";

    private static final String NAME = "(?<![\\w':])(?!" + KEYWORD + "(?![\\w']))(?:\\w+::)?[A-Za-z_][\\w']*+";
    private static final String GROUP = "\\((?:[^()\"]++|\\([^()\"]*+\\))*+\\)|\\[[^\\[\\]\"]*+\\]";
    private static final String ATOM =
            "(?:" + NAME + "(?:" + GROUP + ")?+|true|false|\\d++(?:\\.\\d++)?+|\"[^\"\\\\]*+\"|" + GROUP + ")";
    private static final String NAMES = "(" + NAME + "(?:,? +" + NAME + ")*+)";
    private static final Pattern ARGUMENT = Pattern.compile(ATOM);

    /** The first that is found at the error counts. */
    private static final List<Habit> HABITS = List.of(
            new Habit("(?<!\\S)--( .*)", found -> "//" + found.group(1)),
            new Habit(
                    "(?:\\b(?:fun|fn) +|\\\\)\\(?" + NAMES + "\\)? *[-=]>",
                    found -> "\\" + listed(found.group(1)) + " =>"),
            new Habit("(?m)^let(?: +rec)? +(" + NAME + ")(?: +" + NAMES + ")? *=", found -> "def " + heading(found)),
            new Habit(
                    "\\blet(?: +rec)? +(?!rec\\b)(" + NAME + ")[ (]+" + NAMES + "\\)? *=",
                    found -> "let def " + heading(found)),
            new Habit("/=|<>", found -> "!="),
            new Habit("\\bnot +(" + ATOM + ")(?! +" + ATOM + ")", found -> "!" + found.group(1)),
            new Habit("(?<= )mod(?= )", found -> "%"),
            new Habit("([-+*/])\\.(?= )", found -> found.group(1)),
            new Habit(
                    "(?<=^|[=>(,{] ?|\\b(?:in|then|else) |  )(" + ATOM + ") +::? +(" + ATOM
                            + ")(?= *(?:$|[),}]|[-=]>|(?:in|else|if)\\b))",
                    found -> "Cons(" + found.group(1) + ", " + found.group(2) + ")"),
            new Habit(
                    "(" + NAME + ")((?: +" + ATOM + ")++)(?! *[(\\[\"])",
                    found -> found.group(1) + "(" + arguments(found.group(2)) + ")"));

    private HabitFixes() {}

    static Optional<QuickFix> of(Diagnostic error, Snapshot snapshot) {
        if (error.code() != Code.SYNTAX
                || error.help().isEmpty()
                || !error.fixes().isEmpty()
                || !snapshot.hasOwnTypes()) {
            return Optional.empty();
        }
        String text = snapshot.text();
        int at = error.span().start();
        Extent line = new Extent(Lines.start(text, at), Lines.end(text, at));
        if (line.length() > LONGEST_LINE) {
            return Optional.empty();
        }
        return HABITS.stream()
                .flatMap(habit -> habit.written()
                        .matcher(text)
                        .region(line.start(), line.end())
                        .results()
                        .filter(found -> new Extent(found.start(), found.end()).touches(at))
                        .map(found -> new TextChange(
                                found.start(), found.end(), habit.respelling().apply(found))))
                .findFirst()
                .map(change -> new QuickFix("Change to " + change.text(), List.of(change), Optional.of(error)));
    }

    private static String heading(MatchResult found) {
        return found.group(1) + (found.group(2) == null ? "" : "(" + listed(found.group(2)) + ")") + " =";
    }

    private static String listed(String names) {
        return names.replaceAll(",? +", ", ");
    }

    /** An argument loses the parentheses that only held it together. */
    private static String arguments(String juxtaposed) {
        return ARGUMENT.matcher(juxtaposed)
                .results()
                .map(argument -> argument.group().replaceFirst("^\\(([^,]+)\\)$", "$1"))
                .collect(Collectors.joining(", "));
    }
}
