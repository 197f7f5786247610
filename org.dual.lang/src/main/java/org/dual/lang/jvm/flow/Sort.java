package org.dual.lang.jvm.flow;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.jvm.ir.Tag;

/**
 * A class of variables between which values may flow, with all that they may hold. Sorts are like monomorphic
 * recursive types with unions, so they exist for untyped and open programs too.
 */
public final class Sort {
    /** Arrays keep the sort of their elements as the one field of this tag, which is never built. */
    private static final Tag ELEMENT = new Tag("element", List.of(false));

    private Sort merged;
    private final Set<Form> forms = EnumSet.noneOf(Form.class);
    private final Set<Role> roles = EnumSet.noneOf(Role.class);
    private Set<Tag> tags = Set.of();
    private Map<Tag, List<Sort>> fields = Map.of();
    private List<Sort> parameters;
    private Sort waiter;

    public boolean has(Form form) {
        return forms.contains(form);
    }

    public boolean isOnly(Form form) {
        return forms.size() == 1 && has(form);
    }

    public boolean is(Role role) {
        return roles.contains(role);
    }

    /** The tags that are ever built. */
    public Set<Tag> tags() {
        return tags;
    }

    public List<Tag> tagsWithFields() {
        return tags.stream().filter(tag -> !fields.get(tag).isEmpty()).toList();
    }

    /** If exactly two tags are built, one of them that has no fields; otherwise null. */
    public Tag emptyTag() {
        if (tags.size() == 2) {
            for (Tag tag : tags) {
                if (fields.get(tag).isEmpty()) {
                    return tag;
                }
            }
        }
        return null;
    }

    /** Whether it is like Peano's numbers and is never shown, so that a count of its cells can stand for them. */
    public boolean isCounter() {
        Tag zero = emptyTag();
        return zero != null
                && isOnly(Form.STRUCTURE)
                && !is(Role.BOXED)
                && !zero.isFrame()
                && tags.stream().allMatch(tag -> tag == zero || fields(tag).equals(List.of(this)));
    }

    public List<Sort> fields(Tag tag) {
        return Lists.map(fields.get(tag), Sort::find);
    }

    /** For an array, the sort of its elements. */
    public Sort element() {
        return fields(ELEMENT).get(0);
    }

    /** The one primitive type that it holds, if that is all it holds. */
    public Optional<Primitive> primitive() {
        for (Primitive primitive : Primitive.values()) {
            if (isOnly(Form.of(primitive))) {
                return Optional.of(primitive);
            }
        }
        return Optional.empty();
    }

    /** Whether it is ever entered or holds a closure. */
    public boolean isCallable() {
        return parameters != null;
    }

    public List<Sort> parameters() {
        return Lists.map(parameters, Sort::find);
    }

    /** For a shared variable, the sort of the continuations that wait for it. */
    public Sort waiter() {
        return waiter.find();
    }

    /** For a shared variable, the sort of its value. */
    public Sort content() {
        return waiter().parameters().get(0);
    }

    Sort find() {
        Sort root = this;
        while (root.merged != null) {
            root.merged = root.merged.merged == null ? root.merged : root.merged.merged;
            root = root.merged;
        }
        return root;
    }

    void add(Form form) {
        find().forms.add(form);
    }

    boolean add(Role role) {
        return find().roles.add(role);
    }

    void build(Tag tag) {
        Sort root = find();
        root.tags = root.tags.isEmpty() ? new LinkedHashSet<>() : root.tags;
        root.tags.add(tag);
    }

    void requireFields(Tag tag, List<Sort> sorts) {
        Sort root = find();
        root.fields = root.fields.isEmpty() ? new LinkedHashMap<>() : root.fields;
        unifyAll(root.fields.putIfAbsent(tag, sorts), sorts);
    }

    void requireElement(Sort sort) {
        requireFields(ELEMENT, List.of(sort));
    }

    void requireParameters(List<Sort> sorts) {
        Sort root = find();
        if (root.parameters == null) {
            root.parameters = sorts;
        } else {
            unifyAll(root.parameters, sorts);
        }
    }

    void requireWaiter(Sort sort) {
        Sort root = find();
        if (root.waiter == null) {
            root.waiter = sort;
        } else {
            root.waiter.unify(sort);
        }
    }

    static void unifyAll(List<Sort> known, List<Sort> others) {
        for (int i = 0; known != null && i < known.size(); i++) {
            known.get(i).unify(others.get(i));
        }
    }

    void unify(Sort other) {
        Sort one = find();
        Sort two = other.find();
        if (one != two) {
            boolean larger = one.fields.size() >= two.fields.size();
            (larger ? one : two).absorb(larger ? two : one);
        }
    }

    private void absorb(Sort other) {
        other.merged = this;
        forms.addAll(other.forms);
        roles.addAll(other.roles);
        for (Tag tag : other.tags) {
            build(tag);
        }
        for (Map.Entry<Tag, List<Sort>> entry : other.fields.entrySet()) {
            requireFields(entry.getKey(), entry.getValue());
        }
        if (other.parameters != null) {
            requireParameters(other.parameters);
        }
        if (other.waiter != null) {
            requireWaiter(other.waiter);
        }
    }
}
