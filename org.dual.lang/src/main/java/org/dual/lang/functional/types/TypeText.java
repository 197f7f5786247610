package org.dual.lang.functional.types;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.hm.Monotype;

/** Writes types as a functional file would. A variable has one text in all that one writer writes. */
public final class TypeText {
    /** How tightly a type binds. */
    private enum Level {
        FUNCTION,
        PAIR,
        PLACE,
        APPLICATION,
        ATOM
    }

    /**
     * What a file calls things.
     *
     * @param usual the strategy that goes without saying
     */
    public record Wording(Discipline usual, Function<Head, String> heads, Predicate<String> isTypeName) {}

    private final Wording wording;
    private final Map<Monotype, String> variables = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final int longest;
    private int letters;
    private StringBuilder text;

    /** A text that would be longer than the given length ends in an ellipsis. */
    public TypeText(Wording wording, Map<Monotype, TypeVar> named, int longest) {
        this.wording = wording;
        this.longest = longest;
        named.forEach((variable, name) -> variables.put(variable.find(), name.text()));
        taken.addAll(variables.values());
    }

    public String of(Monotype type) {
        return written(() -> write(type, Level.FUNCTION));
    }

    /** With its strategy, unless that is the usual one. */
    public String of(Place place) {
        return written(() -> write(place, Level.FUNCTION));
    }

    /** As it is written after a strategy. */
    public String afterStrategy(Monotype type) {
        return written(() -> write(type, Level.APPLICATION));
    }

    private String written(Runnable writing) {
        text = new StringBuilder();
        writing.run();
        return text.length() > longest ? text.substring(0, text.lastIndexOf(" ", longest) + 1) + "…" : text.toString();
    }

    private void write(Place place, Level context) {
        Optional<Discipline> strategy = place.discipline().filter(own -> own != wording.usual());
        strategy.ifPresent(own -> text.append(own.strategy()).append(' '));
        write(place.type(), strategy.isPresent() ? Level.APPLICATION : context);
    }

    private void write(Monotype type, Level context) {
        if (text.length() > longest) {
            return;
        }
        Level level = levelOf(type);
        boolean parenthesized = level.compareTo(context) < 0;
        text.append(parenthesized ? "(" : "");
        if (level == Level.FUNCTION) {
            writeFunction(type);
        } else if (level == Level.PAIR) {
            List<Place> parts = Monotypes.places(type);
            write(parts.get(0), Level.PLACE);
            text.append(" * ");
            write(parts.get(1), Level.PAIR);
        } else {
            text.append(headOf(type));
            for (Monotype argument : type.parts()) {
                text.append(' ');
                write(argument, Level.ATOM);
            }
        }
        text.append(parenthesized ? ")" : "");
    }

    private void writeFunction(Monotype function) {
        List<Place> places = Monotypes.places(function);
        if (places.size() == 1) {
            write(places.get(0), Level.PAIR);
        } else {
            text.append('(');
            for (int i = 0; i < places.size(); i++) {
                text.append(i == 0 ? "" : ", ");
                write(places.get(i), Level.FUNCTION);
            }
            text.append(')');
        }
        text.append(" -> ");
        write(Monotypes.result(function), Level.FUNCTION);
    }

    private static Level levelOf(Monotype type) {
        if (Monotypes.isFunction(type)) {
            return Level.FUNCTION;
        }
        return Monotypes.isPair(type) ? Level.PAIR : type.parts().isEmpty() ? Level.ATOM : Level.APPLICATION;
    }

    private String headOf(Monotype type) {
        if (type.isVariable()) {
            return variables.computeIfAbsent(type.find(), unnamed -> nextLetter());
        }
        return type.former() instanceof Head head ? wording.heads().apply(head) : "?";
    }

    private String nextLetter() {
        String letter = TypeVar.letter(letters++);
        return taken.contains(letter) || wording.isTypeName().test(letter) ? nextLetter() : letter;
    }
}
