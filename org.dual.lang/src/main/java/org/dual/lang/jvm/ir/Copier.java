package org.dual.lang.jvm.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;

/** Copies code with new variables for those that it binds. Subclasses may put other code in place of a copied exit. */
public class Copier {
    private final Map<Var, Var> renamed = new HashMap<>();

    public final Scope scope(Scope scope) {
        List<Var> parameters = Lists.map(scope.parameters(), Var::fresh);
        List<Binding> bindings = new ArrayList<>();
        Exit exit = enter(scope, parameters, bindings);
        return new Scope(parameters, new Block(bindings, exit));
    }

    /** Appends a copy of a scope's bindings, with arguments for its parameters, and gives the copy of its exit. */
    public final Exit enter(Scope scope, List<Var> arguments, List<Binding> out) {
        for (int i = 0; i < arguments.size(); i++) {
            renamed.put(scope.parameters().get(i), arguments.get(i));
        }
        for (Binding binding : scope.body().bindings()) {
            Value value = binding.value();
            Var name = rename(binding.name());
            out.add(new Binding(name, value.with(operands(value), scopes(value))));
            renamed.put(binding.name(), name);
        }
        Exit exit = scope.body().exit();
        return replace(exit.with(operands(exit), scopes(exit)), out);
    }

    protected Var rename(Var bound) {
        return bound.fresh();
    }

    protected Exit replace(Exit copied, List<Binding> out) {
        return copied;
    }

    private List<Var> operands(Node node) {
        return Lists.map(
                node.operands(),
                operand -> operand.isConstant() ? operand.fresh() : renamed.getOrDefault(operand, operand));
    }

    private List<Scope> scopes(Node node) {
        return Lists.map(node.scopes(), this::scope);
    }
}
