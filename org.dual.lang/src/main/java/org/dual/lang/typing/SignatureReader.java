package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Headers;
import org.dual.lang.scoping.Names;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.LawDeclaration;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.Variable;

/** Reads the signatures that a definition, a law or an isomorphism declares. */
final class SignatureReader {
    private static final String RESULT = "result";

    private final TypeReader reader;
    private final Report report;

    SignatureReader(TypeReader reader, Report report) {
        this.reader = reader;
        this.report = report;
    }

    /** None if a syntax error has cut the heading short. */
    List<Signature> read(Declaration declaration) {
        if (declaration instanceof DefDeclaration def
                && (def.getBody() != null || def.getResult() != null || def.getPrimitive() != null)) {
            return List.of(signature(def, def.getTypeParameters(), def.getParameters(), def.getResultType()));
        } else if (declaration instanceof LawDeclaration law && law.getLeft() != null) {
            return List.of(signature(law, law.getTypeParameters(), law.getParameters(), null));
        }
        return declaration instanceof IsoDeclaration iso && iso.getRight() != null ? witnesses(iso) : List.of();
    }

    private Signature signature(
            Declaration owner, List<TypeVariable> typeParameters, List<Variable> variables, TypeExpression resultType) {
        boolean untyped = Headers.pragmasOf(owner).untyped();
        List<TypeVar> types = Lists.map(typeParameters, reader::declare);
        List<Name> parameters = new ArrayList<>();
        for (Variable variable : variables) {
            if (variable.getType() == null) {
                report.add(new Diagnostic(
                                Code.MISSING_TYPE,
                                Spans.name(variable),
                                "the parameter `" + variable.getName() + "` needs a type")
                        .withHelp("write `" + variable.getName() + ": " + (untyped ? "+" : "Int") + "`, for example"));
            }
            Side side = variable.isOut() ? Side.CONSUMER : Side.PRODUCER;
            parameters.add(Name.written(variable.getName(), side, reader.readAnnotation(variable.getType(), untyped)));
        }
        if (resultType != null) {
            parameters.add(new Name(resultName(variables), Side.CONSUMER, reader.readAnnotation(resultType, untyped)));
        }
        return new Signature(Names.of(owner), types, parameters);
    }

    /** The name of the parameter that {@code : A = v} adds, unless a written one has it. */
    private static String resultName(List<Variable> variables) {
        Set<String> taken = variables.stream().map(Variable::getName).collect(Collectors.toSet());
        String name = RESULT;
        for (int i = 1; taken.contains(name); i++) {
            name = RESULT + i;
        }
        return name;
    }

    private List<Signature> witnesses(IsoDeclaration iso) {
        List<TypeVar> parameters = new ArrayList<>(Lists.map(iso.getTypeParameters(), reader::declare));
        Type left = reader.read(iso.getLeft());
        Type right = reader.read(iso.getRight(), left.kind());
        while (left.kind() instanceof Kind.Arrow arrow) {
            parameters.add(new TypeVar("X", arrow.from()));
            left = Types.apply(left, List.of(Lists.last(parameters).applied()));
            right = Types.apply(right, List.of(Lists.last(parameters).applied()));
        }
        return List.of(
                witness(iso.getName() + Names.TO, parameters, new Name("x", Side.PRODUCER, left), right),
                witness(iso.getName() + Names.FROM, parameters, new Name("y", Side.PRODUCER, right), left));
    }

    private static Signature witness(String name, List<TypeVar> parameters, Name input, Type result) {
        return new Signature(name, parameters, List.of(input, new Name("k", Side.CONSUMER, result)));
    }
}
