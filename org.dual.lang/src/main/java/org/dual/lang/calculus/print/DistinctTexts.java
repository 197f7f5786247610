package org.dual.lang.calculus.print;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Name;

/**
 * Gives things texts that differ from all others in scope, so nothing is ever hidden or captured. A thing keeps its own
 * text where it can, and is numbered otherwise.
 */
final class DistinctTexts<T> {
    /** A thing in scope. Bindings end in the reverse order of their making. */
    static final class Binding<T> {
        private final T thing;
        private final String text;
        private final Binding<T> hidden;
        private String stem;
        private int earlierNumber;

        private Binding(T thing, String text, Binding<T> hidden) {
            this.thing = thing;
            this.text = text;
            this.hidden = hidden;
        }

        String text() {
            return text;
        }
    }

    private static final Set<String> KEYWORDS = Set.of(
            "pragma", "import", "data", "codata", "type", "def", "law", "iso", "out", "need", "coneed", "forall",
            "exists", "par", "not", "neg", "ToPos", "ToNeg", "FromPos", "FromNeg", "let", "in", "if", "then", "else",
            "true", "false", "mu", "case", "cocase", "inl", "inr", "cont", "pack", "wrap", "delay", "fst", "snd",
            "throw", "spec", "unwrap", "force");

    private final Map<T, Binding<T>> bindings = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    boolean isTaken(String text) {
        return taken.contains(text);
    }

    /** The text of a thing in scope, or null. */
    String textOf(T thing) {
        Binding<T> binding = bindings.get(thing);
        return binding == null ? null : binding.text;
    }

    /** The text of a thing, which is bound for good if it is not in scope. */
    String declare(T thing, String wanted, Predicate<String> reserved) {
        String text = textOf(thing);
        return text != null ? text : bind(thing, wanted, reserved).text;
    }

    /** Whether {@link #bind} would grant a text as it is. */
    boolean grants(String text, Predicate<String> reserved) {
        return !taken.contains(text) && !KEYWORDS.contains(text) && !reserved.test(text);
    }

    Binding<T> bind(T thing, String wanted, Predicate<String> reserved) {
        String text = wanted;
        String stem = null;
        int earlier = 0;
        if (!wanted.equals(Name.WILDCARD) && !grants(wanted, reserved)) {
            stem = stemOf(wanted);
            earlier = lastNumbers.getOrDefault(stem, 0);
            int number = earlier;
            do {
                text = stem + ++number;
            } while (!grants(text, reserved));
            lastNumbers.put(stem, number);
        }
        Binding<T> binding = new Binding<>(thing, text, bindings.get(thing));
        binding.stem = stem;
        binding.earlierNumber = earlier;
        bindings.put(thing, binding);
        taken.add(text);
        return binding;
    }

    void unbind(Binding<T> binding) {
        taken.remove(binding.text);
        bindings.compute(binding.thing, (thing, current) -> binding.hidden);
        if (binding.stem != null) {
            lastNumbers.put(binding.stem, binding.earlierNumber);
        }
    }

    void unbind(List<Binding<T>> inOrderOfBinding) {
        for (int i = inOrderOfBinding.size() - 1; i >= 0; i--) {
            unbind(inOrderOfBinding.get(i));
        }
    }

    private static String stemOf(String text) {
        int end = text.length();
        while (end > 1 && text.charAt(end - 1) >= '0' && text.charAt(end - 1) <= '9') {
            end--;
        }
        return text.substring(0, end);
    }
}
