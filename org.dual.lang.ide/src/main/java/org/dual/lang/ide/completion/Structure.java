package org.dual.lang.ide.completion;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Indentation;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.XtorDeclaration;

/**
 * A constructor or a destructor as it is written here.
 *
 * @param name with its qualifier; empty for a tuple or a call stack
 * @param hidden how many types it hides
 */
record Structure(String name, Side side, int hidden, List<Side> fields, boolean isStack, String detail) {
    private static final List<String> PRODUCER_NAMES = List.of("x", "y", "z");
    private static final List<String> CONSUMER_NAMES = List.of("k", "j", "h");
    private static final List<String> TYPE_NAMES = List.of("X", "Y", "Z");

    /** Of a core connective. */
    static Structure of(Xtor xtor) {
        return new Structure(
                Character.isLetter(xtor.text().codePointAt(0)) ? xtor.text() : "",
                xtor.side(),
                xtor.hidden().size(),
                Lists.map(xtor.fields(), Xtor.Field::side),
                xtor.owner() == Core.FUNCTION,
                Descriptions.fields(xtor) + " of " + xtor.owner());
    }

    static Structure of(XtorDeclaration xtor, String name, Snapshot snapshot) {
        DataDeclaration owner = (DataDeclaration) xtor.eContainer();
        return new Structure(
                name,
                owner.isCodata() ? Side.CONSUMER : Side.PRODUCER,
                xtor.getTypeParameters().size(),
                Lists.map(xtor.getFields(), field -> field.isOut() ? Side.CONSUMER : Side.PRODUCER),
                false,
                Descriptions.detailOfUse(xtor, name, snapshot) + " of " + owner.getName());
    }

    static Structure tuple(int size) {
        return new Structure("", Side.PRODUCER, 0, Collections.nCopies(size, Side.PRODUCER), false, "a tuple");
    }

    /** Whether it is a destructor whose last field takes a result, so that direct style can leave that out. */
    boolean returns() {
        return side == Side.CONSUMER && !name.isEmpty() && !fields.isEmpty() && Lists.last(fields) == Side.CONSUMER;
    }

    Structure withoutResult() {
        return new Structure(name, side, hidden, Lists.withoutLast(fields), isStack, detail);
    }

    Offer offer(String template) {
        return new Offer(
                name.isEmpty() ? template : name,
                detail,
                side.pick(Category.CONSTRUCTOR, Category.DESTRUCTOR),
                template);
    }

    String withHoles() {
        return write(List.of(), Collections.nCopies(fields.size(), Offer.HOLE));
    }

    /** Its names hide none of those that are taken. */
    String pattern(Predicate<String> taken) {
        Set<String> bound = new HashSet<>();
        Predicate<String> unavailable = candidate -> taken.test(candidate) || !bound.add(candidate);
        return write(
                Stream.generate(() -> firstFree(TYPE_NAMES, unavailable))
                        .limit(hidden)
                        .toList(),
                Lists.map(fields, field -> freshName(field, unavailable)));
    }

    /** A whole branch, whose body is a command or else an expression. */
    String branch(Predicate<String> taken, boolean command) {
        if (command) {
            return pattern(taken) + " => " + Offer.COMMAND;
        }
        return (returns() ? withoutResult().pattern(taken) + " = " : pattern(taken) + " => ") + Offer.HOLE;
    }

    /** The braces of a match, with a branch for each structure. */
    static String branches(List<Structure> structures, Predicate<String> taken, boolean commands) {
        List<String> branches = Lists.map(structures, structure -> structure.branch(taken, commands));
        return "{"
                + (branches.size() <= 1
                        ? Descriptions.enclosed(" ", branches, " ")
                        : "\n" + Indentation.STEP + String.join(",\n" + Indentation.STEP, branches) + "\n")
                + "}";
    }

    static String freshName(Side side, Predicate<String> taken) {
        return firstFree(side.pick(PRODUCER_NAMES, CONSUMER_NAMES), taken);
    }

    private static String firstFree(List<String> stems, Predicate<String> taken) {
        for (int round = 0; ; round++) {
            for (String stem : stems) {
                String candidate = round == 0 ? stem : stem + round;
                if (!taken.test(candidate)) {
                    return candidate;
                }
            }
        }
    }

    private String write(List<String> types, List<String> parts) {
        if (!name.isEmpty()) {
            return name + Descriptions.enclosed("[", types, "]") + Descriptions.enclosed("(", parts, ")");
        }
        return isStack
                ? String.join(" . ", parts)
                : side.pick("(", "[") + String.join(", ", parts) + side.pick(")", "]");
    }
}
