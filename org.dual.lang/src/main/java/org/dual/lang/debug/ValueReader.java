package org.dual.lang.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.print.Sketch;
import org.dual.lang.calculus.print.XtorForms;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.debug.NamedValue.Status;
import org.dual.lang.steps.Store;

/** Shows the terms of one moment as variables, without running any. */
record ValueReader(SharedStates shared, Store store, Dialect dialect) {
    private static final int WIDTH = 120;
    /** Longer lists and arrays go on in a last child. */
    private static final int PAGE = 100;

    private record Found(Term term, Status status) {}

    List<NamedValue> variables(Environment environment) {
        return environment.visible().stream()
                .filter(entry -> !dialect.translated() || entry.name().side() == Side.PRODUCER)
                .map(entry -> variable(entry.name().text(), entry.term()))
                .toList();
    }

    private NamedValue variable(String name, Term term) {
        Found found = find(term);
        StringBuilder text = new StringBuilder();
        write(found, text);
        return new NamedValue(
                name,
                dialect.typeText().apply(term.type()),
                text.toString(),
                found.status(),
                () -> parts(found.term()));
    }

    /** Looks through shared names, and through the shifts of a translation. */
    private Found find(Term start) {
        Term term = start;
        Status status = Status.PLAIN;
        while (true) {
            Optional<SharedStates.Known> known = term instanceof Name name
                    ? shared.of(name).or(() -> store.termOf(name).map(stored -> new SharedStates.Known(stored, false)))
                    : Optional.empty();
            if (known.isPresent() && known.get().running()) {
                return new Found(known.get().term(), Status.RUNNING);
            } else if (known.isPresent()) {
                term = known.get().term();
                status = Status.COMPUTED;
            } else if (dialect.translated() && term instanceof Term.Structure shift && isShift(shift)) {
                term = shift.arguments().get(0);
                status = shift.discipline().isShared() ? Status.COMPUTED : status;
            } else if (term instanceof Term.Mu mu && answerIn(mu).isPresent()) {
                term = answerIn(mu).get();
                status = Status.COMPUTED;
            } else {
                return new Found(term, isSuspended(term) ? Status.WAITING : status);
            }
        }
    }

    private static boolean isSuspended(Term term) {
        return term instanceof Term.Mu
                && (term.side() == term.discipline().computingSide() || term.discipline() == Discipline.NAME);
    }

    /** By co-need a {@code mu} is a value once it has an answer for its covariable. */
    private static Optional<Term> answerIn(Term.Mu mu) {
        Command eye = mu.body();
        if (mu.side() != Side.PRODUCER || mu.discipline() != Discipline.CONEED) {
            return Optional.empty();
        }
        while (eye instanceof Command.Cut cut && cut.discipline().isShared()) {
            if (cut.term(cut.discipline().computingSide().flip()) instanceof Term.Mu binding) {
                eye = binding.body();
            } else {
                return Optional.of(cut.producer()).filter(answer -> cut.consumer() instanceof Name);
            }
        }
        return Optional.empty();
    }

    private static boolean isShift(Term.Structure structure) {
        return Family.memberOf(structure.xtor().owner())
                .filter(member -> !member.family().isQuantifier())
                .isPresent();
    }

    private void write(Found found, StringBuilder text) {
        Term term = found.term();
        if (text.length() > WIDTH) {
            text.append("…");
        } else if (found.status() == Status.WAITING || found.status() == Status.RUNNING) {
            String state = term.discipline().isShared() ? "<waiting>" : "<by name>";
            text.append(found.status() == Status.RUNNING ? "<running>" : state);
        } else if (isList(term)) {
            writeList(term, text);
        } else if (term instanceof Term.Structure structure) {
            writeStructure(structure, text);
        } else if (term instanceof Term.Compound) {
            String what = term.side().pick("function", "continuation");
            boolean object = term instanceof Term.Match match
                    && term.side() == Side.PRODUCER
                    && match.branches().stream().noneMatch(branch -> Activation.isCall(branch.xtor()));
            text.append("<" + (object ? "codata" : what) + placeOf(term) + ">");
        } else if (term instanceof Name free) {
            text.append("<free " + free.text() + ">");
        } else {
            text.append(new Sketch(Sketch.Detail.NORMAL, Printer.Annotations.NONE)
                    .term(term)
                    .text());
        }
    }

    private static String placeOf(Term closure) {
        return Closures.siteOf(closure)
                .filter(site -> site.span().isPresent())
                .map(site -> " in " + site.activation().definition()
                        + site.span().map(span -> ", line " + span.line()).orElse(""))
                .orElse("");
    }

    private void writeStructure(Term.Structure structure, StringBuilder text) {
        String head = structure.xtor().text();
        if (XtorForms.isStack(structure.xtor())) {
            writeAll(structure.arguments(), " . ", text);
        } else if (XtorForms.isTuple(structure.xtor())) {
            writeAll(fields(structure), ", ", text.append(head.charAt(0))).append(head.charAt(head.length() - 1));
        } else if (structure.arguments().isEmpty()) {
            text.append(head);
        } else {
            writeAll(structure.arguments(), ", ", text.append(head).append('(')).append(')');
        }
    }

    /** The part of a lazy list that is not there yet comes after a bar. */
    private void writeList(Term list, StringBuilder text) {
        List<Term> elements = new ArrayList<>();
        Optional<Term> rest = collect(list, elements);
        writeAll(elements, ", ", text.append('['));
        if (rest.isPresent() && text.length() <= WIDTH) {
            write(find(rest.get()), text.append(" | "));
        }
        text.append(']');
    }

    private StringBuilder writeAll(List<Term> terms, String separator, StringBuilder text) {
        for (int i = 0; i < terms.size(); i++) {
            boolean full = text.append(i == 0 ? "" : separator).length() > WIDTH;
            write(find(terms.get(i)), text);
            if (full) {
                break;
            }
        }
        return text;
    }

    private boolean isList(Term term) {
        return dialect.translated() && term instanceof Term.Structure structure && XtorForms.isList(structure.xtor());
    }

    /** Adds the first elements of a list, and gives what follows them unless that is its end. */
    private Optional<Term> collect(Term list, List<Term> elements) {
        Term rest = list;
        while (find(rest).term() instanceof Term.Structure cell && isList(cell) && elements.size() < PAGE) {
            if (cell.arguments().isEmpty()) {
                return Optional.empty();
            }
            elements.add(cell.arguments().get(0));
            rest = cell.arguments().get(1);
        }
        return Optional.of(rest);
    }

    /** A tuple is written flat, though it nests to the right. */
    private List<Term> fields(Term.Structure structure) {
        List<Term> fields = new ArrayList<>(structure.arguments());
        while (XtorForms.isTuple(structure.xtor())
                && !fields.isEmpty()
                && fields.size() < PAGE
                && find(Lists.last(fields)).term() instanceof Term.Structure last
                && last.xtor() == structure.xtor()) {
            fields.remove(fields.size() - 1);
            fields.addAll(last.arguments());
        }
        return fields;
    }

    private List<NamedValue> parts(Term term) {
        if (isList(term)) {
            List<Term> elements = new ArrayList<>();
            Optional<Term> rest = collect(term, elements);
            List<NamedValue> first = numbered(elements, 0);
            return rest.map(tail -> Lists.append(first, variable("rest", tail))).orElse(first);
        }
        if (term instanceof Term.Structure structure) {
            return numbered(fields(structure), 0);
        }
        if (term instanceof Term.Literal literal && literal.value() instanceof Store.Address address) {
            return elements(store.contents(address.number()), 0);
        }
        return Closures.siteOf(term).map(site -> variables(site.environment())).orElse(List.of());
    }

    private List<NamedValue> elements(Store.Contents array, int from) {
        int to = (int) Math.min(array.size(), (long) from + PAGE);
        List<NamedValue> page =
                numbered(IntStream.range(from, to).mapToObj(array::get).toList(), from);
        return to == array.size()
                ? page
                : Lists.append(
                        page,
                        new NamedValue(
                                "rest", "", (array.size() - to) + " more", Status.PLAIN, () -> elements(array, to)));
    }

    private List<NamedValue> numbered(List<Term> terms, int first) {
        return IntStream.range(0, terms.size())
                .mapToObj(i -> variable("[" + (first + i) + "]", terms.get(i)))
                .toList();
    }
}
