package org.dual.lang.jvm.ir;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Origin;

/** How a block ends. */
public sealed interface Exit extends Node {
    /** The same form with other parts. */
    Exit with(List<Var> operands, List<Scope> scopes);

    /** An exit that hands arguments to other code. */
    sealed interface Transfer extends Exit {
        List<Var> arguments();
    }

    record Call(Routine callee, List<Var> arguments) implements Transfer {
        @Override
        public List<Var> operands() {
            return arguments;
        }

        @Override
        public Exit with(List<Var> operands, List<Scope> scopes) {
            return new Call(callee, operands);
        }
    }

    /** Enters a closure. A guarded jump's target may be something else, and then the run ends at the guard. */
    record Jump(Var target, List<Var> arguments, Optional<Origin> guard) implements Transfer {
        public Jump(Var target, List<Var> arguments) {
            this(target, arguments, Optional.empty());
        }

        @Override
        public List<Var> operands() {
            return Lists.concat(List.of(target), arguments);
        }

        @Override
        public Exit with(List<Var> operands, List<Scope> scopes) {
            return new Jump(operands.get(0), operands.subList(1, operands.size()), guard);
        }
    }

    /** Demands a shared variable. */
    record Force(Var shared, Var continuation) implements Transfer {
        @Override
        public List<Var> arguments() {
            return List.of(continuation);
        }

        @Override
        public List<Var> operands() {
            return List.of(shared, continuation);
        }

        @Override
        public Exit with(List<Var> operands, List<Scope> scopes) {
            return new Force(operands.get(0), operands.get(1));
        }
    }

    /** Takes a structure apart. There is a scope for each tag, and perhaps one more for all other tags. */
    record Switch(Var subject, List<Tag> tags, List<Scope> scopes, Origin origin) implements Exit {
        public Optional<Scope> otherwise() {
            return scopes.size() > tags.size() ? Optional.of(Lists.last(scopes)) : Optional.empty();
        }

        public Optional<Scope> armFor(Tag tag) {
            return tags.contains(tag) ? Optional.of(scopes.get(tags.indexOf(tag))) : otherwise();
        }

        @Override
        public List<Var> operands() {
            return List.of(subject);
        }

        @Override
        public Exit with(List<Var> operands, List<Scope> newScopes) {
            return new Switch(operands.get(0), tags, newScopes, origin);
        }
    }

    /** Looks at a shared variable without demanding it. The first scope takes its value, if it has one already. */
    record Probe(Var shared, Scope evaluated, Block otherwise) implements Exit {
        @Override
        public List<Var> operands() {
            return List.of(shared);
        }

        @Override
        public List<Scope> scopes() {
            return List.of(evaluated, Scope.of(otherwise));
        }

        @Override
        public Exit with(List<Var> operands, List<Scope> scopes) {
            return new Probe(operands.get(0), scopes.get(0), scopes.get(1).body());
        }
    }

    record If(Var condition, Block whenTrue, Block whenFalse, Origin origin) implements Exit {
        @Override
        public List<Var> operands() {
            return List.of(condition);
        }

        @Override
        public List<Scope> scopes() {
            return List.of(Scope.of(whenTrue), Scope.of(whenFalse));
        }

        @Override
        public Exit with(List<Var> operands, List<Scope> scopes) {
            return new If(operands.get(0), scopes.get(0).body(), scopes.get(1).body(), origin);
        }
    }

    /** A call of a row that ends the run. */
    record Fail(Builtin row, Var message, Origin origin) implements Exit {
        @Override
        public List<Var> operands() {
            return List.of(message);
        }

        @Override
        public Exit with(List<Var> operands, List<Scope> scopes) {
            return new Fail(row, operands.get(0), origin);
        }
    }
}
