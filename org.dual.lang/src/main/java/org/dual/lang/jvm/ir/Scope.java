package org.dual.lang.jvm.ir;

import java.util.List;

/** Parameters and the code that they are bound in. */
public record Scope(List<Var> parameters, Block body) {
    public static Scope of(Block body) {
        return new Scope(List.of(), body);
    }

    public Scope withBody(Block newBody) {
        return new Scope(parameters, newBody);
    }
}
