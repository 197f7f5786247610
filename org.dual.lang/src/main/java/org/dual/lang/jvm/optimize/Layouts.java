package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.Comparator;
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
    static final int MOST_PARTS = 6;

    /** The part that tells which of two tags an unboxed sort has. */
    private static final Sort FLAG = new Sort();

    private final boolean options;
    private final Set<Tag> states;

    /** The sorts that stand in for each sort. One that stays boxed stands for itself. */
    private final Map<Sort, List<Sort>> layouts = new HashMap<>();

    private final Set<Sort> open = new HashSet<>();

    /** With {@code options}, a sort may also have a second tag without fields, but in a structure only if it is just a flag. */
    Layouts(boolean options) {
        this.options = options;
        this.states = Set.of();
    }

    /** A sort with two of these tags is unboxed too, wherever it is. */
    Layouts(Set<Tag> states) {
        this.options = false;
        this.states = states;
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

    /** The tags of an unboxed sort, in the order of their parts. If there are two, the flag holds for the first. */
    static List<Tag> tags(Sort sort) {
        return sort.tags().stream()
                .sorted(Comparator.comparing(tag -> tag == sort.emptyTag()))
                .toList();
    }

    List<Sort> of(Sort sort, Tag tag) {
        List<Sort> parts = new ArrayList<>();
        for (Sort field : sort.fields(tag)) {
            parts.addAll(of(field));
        }
        return parts;
    }

    private boolean isCandidate(Sort sort) {
        boolean option = options
                && sort.emptyTag() != null
                && !sort.is(Role.SHARED_VALUE)
                && (!sort.is(Role.FIELD) || sort.fields(tags(sort).get(0)).isEmpty());
        boolean state = sort.tags().size() == 2 && states.containsAll(sort.tags());
        return sort.isOnly(Form.STRUCTURE)
                && !sort.is(Role.BOXED)
                && (sort.tags().size() == 1 || option || state);
    }

    private List<Sort> partsOrBox(Sort sort) {
        List<Sort> parts = new ArrayList<>(sort.tags().size() == 1 ? List.of() : List.of(FLAG));
        for (Tag tag : tags(sort)) {
            parts.addAll(of(sort, tag));
        }
        boolean fits = sort.is(Role.SHARED_VALUE)
                ? parts.size() == 1
                        && (parts.get(0).isOnly(Form.STRUCTURE) || parts.get(0).isOnly(Form.CLOSURE))
                : parts.size() <= MOST_PARTS;
        return fits ? parts : List.of(sort);
    }
}
