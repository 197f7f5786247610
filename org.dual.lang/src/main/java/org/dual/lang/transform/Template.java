package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;

/** The nested core structure that stands for one xtor, or for its fields. It serves both to build and to match. */
public sealed interface Template {
    /** The place of one of the xtor's fields. */
    record Field(int position) implements Template {}

    /** A core xtor, which hides the declared xtor's hidden types at the given positions. */
    record Node(Xtor xtor, List<Integer> hidden, List<Template> parts) implements Template {
        public static Node of(Xtor xtor, Template... parts) {
            return new Node(xtor, List.of(), List.of(parts));
        }
    }

    /** The structure of the given core type that holds these hidden types and arguments. */
    default Term structure(Type type, List<Type> hiddenTypes, List<? extends Term> arguments) {
        if (!(this instanceof Node node)) {
            return arguments.get(((Field) this).position());
        }
        List<Type> hidden = Lists.map(node.hidden(), hiddenTypes::get);
        List<Term> parts = new ArrayList<>();
        for (Xtor.Field field : node.xtor().fieldsAt(type, hidden)) {
            parts.add(node.parts().get(parts.size()).structure(field.type(), hiddenTypes, arguments));
        }
        return new Term.Structure(node.xtor(), type, hidden, parts);
    }

    default Pattern pattern(List<TypeVar> hiddenTypes, List<Name> binders) {
        if (!(this instanceof Node node)) {
            return new Pattern.Bind(binders.get(((Field) this).position()));
        }
        List<Pattern> parts = Lists.map(node.parts(), part -> part.pattern(hiddenTypes, binders));
        return new Pattern.Shape(node.xtor(), Lists.map(node.hidden(), hiddenTypes::get), parts);
    }
}
