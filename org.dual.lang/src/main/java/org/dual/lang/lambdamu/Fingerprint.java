package org.dual.lang.lambdamu;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;

/**
 * What a λμμ̃ command is, up to the names of its binders and the order of its branches.
 *
 * @param size the number of its terms and commands
 */
record Fingerprint(BigInteger digest, int size) {
    /** Numbers the free names and definitions, which must keep their numbers from one command to the next. */
    static final class Taker extends Walker {
        private final Map<Object, Integer> free = new HashMap<>();
        private final Map<Name, Integer> bound = new HashMap<>();
        private final StringBuilder text = new StringBuilder();
        private final Budget budget;
        private int binders;
        private int size;

        Taker(Budget budget) {
            this.budget = budget;
        }

        Fingerprint of(Command command) {
            text.setLength(0);
            binders = 0;
            size = 0;
            command(command);
            try {
                byte[] bytes = text.toString().getBytes(StandardCharsets.US_ASCII);
                return new Fingerprint(
                        new BigInteger(MessageDigest.getInstance("SHA-256").digest(bytes)), size);
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("every Java platform has SHA-256", e);
            }
        }

        @Override
        public void command(Command command) {
            write('c', command instanceof Command.Call call ? number(call.callee()) : -1);
            super.command(command);
        }

        @Override
        public void term(Term term) {
            if (term instanceof Name name) {
                Integer binder = bound.get(name);
                write(binder == null ? 'f' : 'b', binder == null ? number(name) : binder);
            } else if (term instanceof Term.Match match) {
                write('m', 0);
                for (Xtor xtor : match.branches().get(0).xtor().owner().xtors()) {
                    Branch branch = match.branchFor(xtor).orElseThrow();
                    scope(List.of(), branch.binders(), branch.body());
                }
            } else {
                write(
                        's',
                        term instanceof Term.Structure structure
                                ? structure.xtor().index()
                                : -1);
                super.term(term);
            }
        }

        @Override
        protected void scope(List<TypeVar> hidden, List<Name> names, Command body) {
            List<Integer> outer = new ArrayList<>();
            names.forEach(name -> outer.add(bound.put(name, binders++)));
            command(body);
            for (int i = 0; i < names.size(); i++) {
                bound.put(names.get(i), outer.get(i));
            }
        }

        private int number(Object key) {
            return free.computeIfAbsent(key, unseen -> free.size());
        }

        private void write(char tag, int number) {
            budget.spend(1);
            size++;
            text.append(tag).append(number);
        }
    }
}
