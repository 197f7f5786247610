package org.dual.lang.hm;

import java.util.List;

/** Why two types cannot be made equal, with the parts of them that show it. */
public record Clash(Reason reason, Monotype expected, Monotype found, List<Object> causes) {
    public enum Reason {
        DIFFERENT,
        /** A variable would have to contain itself. */
        INFINITE,
        /** A rigid variable would be used outside its scope. */
        ESCAPE
    }
}
