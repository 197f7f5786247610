package org.dual.lang.jvm.ir;

import java.util.List;

/** What values and exits have in common, so that a pass need only name the forms that it treats specially. */
public interface Node {
    List<Var> operands();

    default List<Scope> scopes() {
        return List.of();
    }
}
