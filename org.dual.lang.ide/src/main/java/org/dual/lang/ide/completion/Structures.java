package org.dual.lang.ide.completion;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.text.Indentation;

/** Writes constructors and destructors, as expressions with holes or as patterns with fresh names. */
final class Structures {
    private static final List<String> PRODUCER_NAMES = List.of("x", "y", "z");
    private static final List<String> CONSUMER_NAMES = List.of("k", "j", "h");
    private static final List<String> TYPE_NAMES = List.of("X", "Y", "Z");

    private Structures() {}

    static Offer offer(Xtor xtor, String template) {
        String label = isNamed(xtor) ? xtor.text() : template;
        Category category = xtor.side().pick(Category.CONSTRUCTOR, Category.DESTRUCTOR);
        return new Offer(label, Descriptions.fields(xtor) + " of " + xtor.owner(), category, template);
    }

    static String withHoles(Xtor xtor) {
        return write(xtor, List.of(), Collections.nCopies(xtor.fields().size(), Offer.HOLE));
    }

    /** Its names hide none of those that are taken. */
    static String pattern(Xtor xtor, Predicate<String> taken) {
        Set<String> bound = new HashSet<>();
        Predicate<String> unavailable = name -> taken.test(name) || !bound.add(name);
        return write(
                xtor,
                Lists.map(xtor.hidden(), variable -> firstFree(TYPE_NAMES, unavailable)),
                Lists.map(xtor.fields(), field -> freshName(field.side(), unavailable)));
    }

    /** A match with a branch for each xtor. */
    static Offer skeleton(Connective connective, Predicate<String> taken) {
        String keyword = connective.side().pick("case", "cocase");
        List<String> branches = Lists.map(connective.xtors(), xtor -> pattern(xtor, taken) + " => " + Offer.COMMAND);
        String body = branches.size() <= 1
                ? Descriptions.enclosed(" ", branches, " ")
                : "\n" + Indentation.STEP + String.join(",\n" + Indentation.STEP, branches) + "\n";
        return new Offer(keyword, "every branch of " + connective, Category.SKELETON, keyword + " {" + body + "}");
    }

    static String freshName(Side side, Predicate<String> taken) {
        return firstFree(side.pick(PRODUCER_NAMES, CONSUMER_NAMES), taken);
    }

    private static String firstFree(List<String> stems, Predicate<String> taken) {
        for (int round = 0; ; round++) {
            for (String stem : stems) {
                String name = round == 0 ? stem : stem + round;
                if (!taken.test(name)) {
                    return name;
                }
            }
        }
    }

    private static boolean isNamed(Xtor xtor) {
        return Character.isLetter(xtor.text().codePointAt(0));
    }

    private static String write(Xtor xtor, List<String> hidden, List<String> parts) {
        if (isNamed(xtor)) {
            return xtor.text() + Descriptions.enclosed("[", hidden, "]") + Descriptions.enclosed("(", parts, ")");
        }
        if (xtor.owner() == Core.FUNCTION) {
            return String.join(" . ", parts);
        }
        return xtor.side().pick("(", "[")
                + String.join(", ", parts)
                + xtor.side().pick(")", "]");
    }
}
