package org.dual.lang.calculus.types;

import java.util.List;

/** A {@link Discipline} or an arrow. Not sealed, because inference adds unknown disciplines. */
public interface Kind {
    record Arrow(Kind from, Kind to) implements Kind {
        @Override
        public String toString() {
            return (from instanceof Arrow ? "(" + from + ")" : from) + " -> " + to;
        }
    }

    static Kind of(List<TypeVar> parameters, Kind result) {
        Kind kind = result;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            kind = new Arrow(parameters.get(i).kind(), kind);
        }
        return kind;
    }
}
