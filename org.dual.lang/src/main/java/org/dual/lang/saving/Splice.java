package org.dual.lang.saving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.RuleCall;

/** Writes one element into a draft, with the spellings, spaces and comments of its old text wherever they still fit. */
final class Splice {
    /** Stands for the start and the end of a file. */
    private static final Slot EDGE = new Slot.Lexeme("");

    private final Wordings wordings;
    private final Draft draft;
    private final EObject element;
    private final String oldText;
    private final List<Baseline.Stretch> old;
    private final List<Slot> slots;
    private final Alignment alignment;
    /** The comments at the end of a line, which wait for a new comma to go before them. */
    private String waiting = "";

    private Splice(Wordings wordings, Draft draft, Slot.Nested nested) {
        this.wordings = wordings;
        this.draft = draft;
        this.element = nested.element();
        this.oldText =
                wordings.baselineOf(element).map(own -> own.source.text()).orElse("");
        this.old = new ArrayList<>(wordings.stretches(element));
        this.slots = new ArrayList<>(nested.slots());
        if (element instanceof SourceFile) {
            old.add(0, new Baseline.Stretch(0, 0, "", null));
            old.add(new Baseline.Stretch(oldText.length(), oldText.length(), "", null));
            slots.add(0, EDGE);
            slots.add(EDGE);
        }
        keepParentheses();
        this.alignment = new Alignment(slots, old);
    }

    static void write(Wordings wordings, Draft draft, Slot.Nested nested) {
        draft.add(nested.parenthesized() ? "(" : "");
        if (nested.slots().isEmpty() && !(nested.element() instanceof SourceFile)) {
            draft.add(wordings.baselineOf(nested.element())
                    .orElseThrow()
                    .spanOf(nested.element())
                    .text());
        } else {
            new Splice(wordings, draft, nested).write();
        }
        draft.add(nested.parenthesized() ? ")" : "");
    }

    /** Those around a type or a kind leave no trace in the model. */
    private void keepParentheses() {
        for (int depth = 0; depth < old.size() / 2 && isGrouping(depth); depth++) {
            if (!slots.get(depth).equals(new Slot.Lexeme("("))
                    || (old.size() > slots.size()
                            && old.get(depth + 1).role() == old.get(depth).role())) {
                slots.add(0, new Slot.Lexeme("("));
                slots.add(new Slot.Lexeme(")"));
            }
        }
    }

    private boolean isGrouping(int depth) {
        return old.get(depth).what().equals("(")
                && old.get(old.size() - 1 - depth).what().equals(")")
                && old.get(depth).role().eContainer() instanceof Group group
                && group.getElements().get(0) == old.get(depth).role()
                && group.getElements().get(1) instanceof RuleCall call
                && !GrammarUtil.isEObjectFragmentRule(call.getRule());
    }

    private void write() {
        for (int i = 0; i < slots.size(); i++) {
            int partner = alignment.partner(i);
            if (i > 0 && partner > 0 && alignment.partner(i - 1) == partner - 1) {
                draft.addAdjacent(between(partner));
            } else if (i > 0) {
                writeSeam(i);
            }
            if (slots.get(i) instanceof Slot.Nested child) {
                write(wordings, draft, child);
            } else if (slots.get(i) instanceof Slot.Lexeme token) {
                boolean kept =
                        partner != Alignment.NEW && old.get(partner).what().equals(token.text());
                draft.add(
                        kept
                                ? oldText.substring(
                                        old.get(partner).start(),
                                        old.get(partner).end())
                                : token.text());
            }
        }
    }

    /** What goes between two parts that were not neighbours. Only the comments of a dropped child go with it. */
    private void writeSeam(int slot) {
        int left = alignment.partner(slot - 1);
        int right = alignment.partner(slot);
        if (left != Alignment.NEW) {
            boolean lostComma = left + 2 < old.size()
                    && alignment.isDropped(left + 1)
                    && old.get(left + 1).what() instanceof String;
            waiting = interval(left + 1).trailing()
                    + (lostComma ? interval(left + 2).trailing() : "");
        }
        if (slots.get(slot).equals(new Slot.Lexeme(",")) && looseAfter(left).isEmpty()) {
            return;
        }
        Interval before = right > 0 ? interval(right) : Interval.NONE;
        String kept = looseAfter(left).or(() -> lineBreak(slot, before)).orElse(null);
        draft.add(waiting);
        if (kept != null) {
            draft.add(kept);
        } else if (element instanceof SourceFile) {
            draft.addOpen(draft.lineEnd.repeat(isLikeTheLineBefore(slot) ? 1 : 2));
        } else {
            draft.addOpen(waiting.isEmpty() ? " " : draft.lineEnd);
        }
        draft.add(before.leading());
        waiting = "";
    }

    /** The loose comments after an old part, and after the dropped parts that followed it. */
    private Optional<String> looseAfter(int left) {
        StringBuilder comments = new StringBuilder();
        for (int j = left + 1; left != Alignment.NEW && j < old.size(); j++) {
            if (interval(j).hasLooseComments()) {
                comments.append(
                        comments.isEmpty()
                                ? interval(j).loose()
                                : interval(j).loose().stripLeading());
            }
            if (!alignment.isDropped(j)) {
                break;
            }
        }
        return comments.isEmpty() ? Optional.empty() : Optional.of(comments.toString());
    }

    /** A part that started a line still does, and so does a new neighbour of children that have a line each. */
    @SuppressWarnings("ReferenceEquality") // NONE is the lack of an old interval, which an empty one is not.
    private Optional<String> lineBreak(int slot, Interval before) {
        if (element instanceof SourceFile && slot == 1) {
            return Optional.of(interval(1).spaces());
        }
        Interval model = before;
        if (model == Interval.NONE
                && !(element instanceof SourceFile)
                && slots.get(slot) instanceof Slot.Nested child) {
            model = IntStream.range(1, old.size())
                    .filter(j -> old.get(j).role() == child.element().eContainmentFeature())
                    .mapToObj(this::interval)
                    .findFirst()
                    .orElse(model);
        }
        return Optional.of(model.spaces()).filter(spaces -> Interval.breaks(spaces) > 0);
    }

    /** Pragmas stand together, and so do imports. */
    private boolean isLikeTheLineBefore(int slot) {
        return slots.get(slot - 1) instanceof Slot.Nested first
                && slots.get(slot) instanceof Slot.Nested second
                && !(second.element() instanceof Declaration)
                && first.element().eContainmentFeature() == second.element().eContainmentFeature();
    }

    private Interval interval(int before) {
        boolean file = element instanceof SourceFile;
        return before == old.size()
                ? Interval.NONE
                : Interval.of(between(before), file && before == 1, file && before == old.size() - 1);
    }

    private String between(int before) {
        return oldText.substring(old.get(before - 1).end(), old.get(before).start());
    }
}
