package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;

/** The grammars of the paper's four calculi, read off its figures. They share no code with the engines. */
record SubSyntax(Discipline strategy) {
    /** Whether a term is a V or an E. */
    boolean isValue(Term term) {
        if (term instanceof Term.Structure structure) {
            return structure.arguments().stream().allMatch(this::isValue);
        }
        if (!(term instanceof Term.Mu mu)) {
            return true;
        }
        return switch (strategy) {
            case VALUE -> term.side() == Side.CONSUMER;
            case NAME -> term.side() == Side.PRODUCER;
            case NEED -> term.side() == Side.CONSUMER && forces(mu.body(), mu.binder());
            case CONEED -> term.side() == Side.PRODUCER && forces(mu.body(), mu.binder());
        };
    }

    /** Whether a command is {@code H[<x || E>]}, or its dual, for the given name. */
    private boolean forces(Command command, Name name) {
        if (!(command instanceof Command.Cut cut)) {
            return false;
        }
        Term facing = cut.term(name.side().flip());
        return (cut.term(name.side()) == name && isValue(facing))
                || (facing instanceof Term.Mu binding && binding.binder() != name && forces(binding.body(), name));
    }

    /** Whether every structure and call in a command holds only values and covalues. */
    boolean contains(Command command) {
        List<Term> held = new ArrayList<>();
        new Walker() {
            @Override
            public void command(Command part) {
                if (part instanceof Command.Call call) {
                    held.addAll(call.arguments());
                }
                super.command(part);
            }

            @Override
            public void term(Term part) {
                if (part instanceof Term.Structure) {
                    held.add(part);
                }
                super.term(part);
            }
        }.command(command);
        return held.stream().allMatch(this::isValue);
    }
}
