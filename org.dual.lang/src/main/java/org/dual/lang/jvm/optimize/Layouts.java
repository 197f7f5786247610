package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Role;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Tag;

/** Decides which structures are unboxed, and into which parts. */
final class Layouts {
    private static final int MOST_PARTS = 6;

    /** The part that tells whether an unboxed option holds its fields. */
    private static final Sort FLAG = new Sort();

    private final boolean options;

    /** The sorts that stand in for each sort. One that stays boxed stands for itself. */
    private final Map<Sort, List<Sort>> layouts = new HashMap<>();

    private final Set<Sort> open = new HashSet<>();

    /** With {@code options}, a sort may also have a second tag without fields, but in a structure only if it is just a flag. */
    Layouts(boolean options) {
        this.options = options;
    }

    void keepBoxed(Sort sort) {
        layouts.put(sort, List.of(sort));
    }

    List<Sort> of(Sort sort) {
        if (!layouts.containsKey(sort)) {
            // To meet a sort inside itself settles that it stays boxed.
            List<Sort> layout = isCandidate(sort) && open.add(sort) ? partsOrBox(sort) : List.of(sort);
            layouts.putIfAbsent(sort, layout);
        }
        return layouts.get(sort);
    }

    boolean isUnboxed(Sort sort) {
        return !of(sort).equals(List.of(sort));
    }

    /** The tag whose fields an unboxed sort holds. */
    static Tag fullTag(Sort sort) {
        return sort.tags().stream()
                .filter(tag -> tag != sort.emptyTag())
                .findFirst()
                .orElseThrow();
    }

    private boolean isCandidate(Sort sort) {
        boolean option = options
                && sort.emptyTag() != null
                && !sort.is(Role.SHARED_VALUE)
                && (!sort.is(Role.FIELD) || sort.fields(fullTag(sort)).isEmpty());
        return sort.isOnly(Form.STRUCTURE)
                && !sort.is(Role.BOXED)
                && (sort.tags().size() == 1 || option);
    }

    private List<Sort> partsOrBox(Sort sort) {
        List<Sort> parts = new ArrayList<>(sort.emptyTag() == null ? List.of() : List.of(FLAG));
        for (Sort field : sort.fields(fullTag(sort))) {
            parts.addAll(of(field));
        }
        boolean fits = sort.is(Role.SHARED_VALUE)
                ? parts.size() == 1
                        && (parts.get(0).isOnly(Form.STRUCTURE) || parts.get(0).isOnly(Form.CLOSURE))
                : parts.size() <= MOST_PARTS;
        return fits ? parts : List.of(sort);
    }
}
