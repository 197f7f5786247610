package org.dual.lang.cli.repl;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The REPL's own commands. A prefix means the first that has it. */
enum Directive {
    TYPE("TERM", "the type of a term, or the signature of a name"),
    KIND("TYPE", "the kind of a type"),
    CORE("[WHAT]", "the core encoding of a type, a definition, a term, or everything"),
    STEP("TERM", "step through a command or an expression"),
    LOAD("FILE", "forget all declarations, and load those of a file"),
    RELOAD("", "load the file again"),
    STRATEGY("[NAME]", "show or choose the strategy of functional or lambdamu code: value, name, need or coneed"),
    HELP("", "show this"),
    QUIT("", "leave, as Ctrl-D does");

    private final String argument;
    private final String description;

    Directive(String argument, String description) {
        this.argument = argument;
        this.description = description;
    }

    static Optional<Directive> of(String word) {
        return Arrays.stream(values())
                .filter(each -> word.length() > 1 && each.text().startsWith(word))
                .findFirst();
    }

    String text() {
        return ":" + name().toLowerCase(Locale.ROOT);
    }

    boolean needsArgument() {
        return !argument.isEmpty() && !argument.startsWith("[");
    }

    String usage() {
        return (text() + " " + argument).strip();
    }

    String help() {
        return "  %-18s%s".formatted(usage(), description);
    }
}
