package org.dual.lang.jvm.emit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Convention;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.flow.Role;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Var;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The JVM type of each sort, and the classes of structures and of closures' signatures. */
final class Representation {
    static final String ENTER = "enter";

    /** From so many tags on, a jump table is faster than a row of tests. */
    private static final int MANY_TAGS = 8;

    /** Stands for a structure's own class among the types of its fields. */
    private static final Type SELF = Type.VOID_TYPE;

    private final Plan plan;
    private final Classes classes;
    private final Map<Sort, Type> types = new HashMap<>();
    private final Map<Type, Type> closureBases = new HashMap<>();

    private final Map<Sort, Map<Tag, Integer>> variants = new HashMap<>();

    /** Sorts that store the same kinds of fields share a class. */
    private final Map<List<Object>, ClassShape> shapes = new HashMap<>();

    Representation(Plan plan, Classes classes) {
        this.plan = plan;
        this.classes = classes;
        closureBases.put(Type.getMethodType(Type.VOID_TYPE, Jvm.OBJECT, Type.INT_TYPE), Jvm.CONTINUATION);
    }

    Type of(Var variable) {
        return of(plan.sort(variable));
    }

    Type of(Sort sort) {
        Type type = types.get(sort);
        if (type == null) {
            Tag only = onlyObject(sort);
            type = only != null ? structure(sort, only).type() : withoutStructures(sort);
            types.put(sort, type);
        }
        return type;
    }

    private Type withoutStructures(Sort sort) {
        if (PackedFrames.areHeldBy(sort)) {
            return Jvm.FRAMES;
        }
        if (sort.isOnly(Form.ARRAY)) {
            return Jvm.arrayOf(Jvm.erased(sort.element()));
        }
        return sort.isOnly(Form.CLOSURE) ? closureBase(sort) : Jvm.plain(sort);
    }

    /** The tag that all objects of a sort have, if there is one. Another tag may be represented by null. */
    private static Tag onlyObject(Sort sort) {
        if (!sort.isOnly(Form.STRUCTURE)
                || sort.tags().size() > 2
                || sort.isCounter()
                || PackedFrames.areHeldBy(sort)) {
            return null;
        }
        List<Tag> objects = new ArrayList<>(sort.tags());
        objects.remove(nullTag(sort));
        return objects.size() == 1 ? objects.get(0) : null;
    }

    /** The class of a shared sort's values, if just one of its tags has fields. It is quicker to test for than a thunk. */
    Optional<Type> usualValue(Sort shared) {
        Sort content = shared.content();
        List<Tag> full = content.tagsWithFields();
        return full.size() == 1 && !content.isCounter()
                ? Optional.of(structure(content, full.get(0)).type())
                : Optional.empty();
    }

    /** The tag without fields that is represented by null, if any. */
    static Tag nullTag(Sort sort) {
        boolean nullable = sort.isOnly(Form.STRUCTURE) && !sort.is(Role.WRITTEN) && !sort.is(Role.SHARED_VALUE);
        return nullable ? sort.emptyTag() : null;
    }

    /** The index that each structure of a sort carries, if they do. */
    Map<Tag, Integer> variants(Sort sort) {
        if (!sort.isOnly(Form.STRUCTURE) || sort.tags().size() < MANY_TAGS || PackedFrames.areHeldBy(sort)) {
            return Map.of();
        }
        return variants.computeIfAbsent(sort, unused -> {
            Map<Tag, Integer> indices = new HashMap<>();
            sort.tags().forEach(tag -> indices.put(tag, indices.size()));
            return indices;
        });
    }

    ClassShape structure(Sort sort, Tag tag) {
        List<ClassShape.Field> fields = new ArrayList<>();
        for (Sort field : sort.fields(tag)) {
            Type type = field == sort && onlyObject(sort) != null ? SELF : withoutStructures(field);
            fields.add(ClassShape.Field.of(fields.size(), type, plan.laziness().leadsToThunk(field)));
        }
        return shape(tag, sort.is(Role.WRITTEN), variants(sort).getOrDefault(tag, Frame.ABSENT), fields);
    }

    /** The class in which several results are returned at once. */
    ClassShape tuple(List<Sort> results) {
        List<ClassShape.Field> fields = new ArrayList<>();
        for (Sort result : results) {
            fields.add(ClassShape.Field.of(fields.size(), withoutStructures(result), false));
        }
        return shape(null, false, Frame.ABSENT, fields);
    }

    private ClassShape shape(Tag tag, boolean written, int variant, List<ClassShape.Field> fields) {
        List<Object> key = new ArrayList<>(Arrays.asList(tag, written, variant));
        for (ClassShape.Field field : fields) {
            key.add(field.name());
            key.add(field.type());
        }
        ClassShape known = shapes.get(key);
        if (known != null) {
            return known;
        }
        Type type = classes.declare(tag == null ? "Results" : "Data" + tag.text(), self -> {
            ClassShape shape = shapes.get(key);
            ClassFile file = shape.open(Opcodes.ACC_FINAL);
            shape.writeShorteners(file);
            if (written) {
                describe(shape, tag, file);
            }
            return file;
        });
        List<ClassShape.Field> own = Lists.map(
                fields, field -> field.type().equals(SELF) ? new ClassShape.Field(field.name(), type) : field);
        shapes.put(
                key,
                new ClassShape(
                        type,
                        variant == Frame.ABSENT ? Jvm.PART : Jvm.VARIANT,
                        own,
                        own.isEmpty() ? ClassShape.Supply.SINGLE : ClassShape.Supply.NEW,
                        variant));
        return shapes.get(key);
    }

    private static void describe(ClassShape shape, Tag tag, ClassFile file) {
        Assembler code = file.method(0, "describe", Type.getMethodType(Type.getType(Object[].class)));
        code.iconst(shape.fields().size() + 1);
        code.newarray(Jvm.OBJECT);
        code.dup();
        code.iconst(0);
        code.pushString(tag.text());
        code.astore(Jvm.OBJECT);
        for (int i = 0; i < shape.fields().size(); i++) {
            if (tag.isWritten(i)) {
                code.dup();
                code.iconst(i + 1);
                code.load(0, shape.type());
                shape.get(code, i, Jvm.OBJECT);
                code.astore(Jvm.OBJECT);
            }
        }
        code.areturn(Jvm.OBJECT);
        code.end();
    }

    /** The type of what direct code returns. */
    Type result(Convention convention) {
        List<Sort> results = convention.results();
        int own = ResultPassing.ownResult(results);
        if (own == Frame.ABSENT) {
            return tuple(results).type();
        }
        return results.isEmpty() ? Type.VOID_TYPE : of(results.get(own));
    }

    /** Closures take and give plain objects, so that a signature never depends on another. The last word is the depth. */
    Type closureMethod(Sort sort) {
        Convention convention = plan.conventions().of(sort);
        List<Type> parameters = Lists.map(convention.passed(convention.parameters()), Jvm::erased);
        List<Sort> results = convention.results();
        int own = ResultPassing.ownResult(results);
        Type result = own == Frame.ABSENT || results.isEmpty() ? Jvm.OBJECT : Jvm.erased(results.get(own));
        return Jvm.method(results.isEmpty() ? Type.VOID_TYPE : result, Lists.append(parameters, Type.INT_TYPE));
    }

    Type closureBase(Sort sort) {
        return closureBases.computeIfAbsent(
                closureMethod(sort),
                method -> classes.declare("Function", type -> {
                    ClassFile file =
                            new ClassShape(type, Jvm.PART, List.of(), ClassShape.Supply.NEW).open(Opcodes.ACC_ABSTRACT);
                    file.abstractMethod(ENTER, method);
                    return file;
                }));
    }
}
