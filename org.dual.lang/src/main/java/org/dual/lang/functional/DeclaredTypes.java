package org.dual.lang.functional;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Damage;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.AliasDeclaration;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.KindErrors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Turns the types that functional files declare into the same at {@code +}, with each field a place. */
final class DeclaredTypes {
    private final FunctionalFiles files;
    private final Set<List<Object>> unfinished = new HashSet<>();
    private boolean broken;

    DeclaredTypes(FunctionalFiles files) {
        this.files = files;
    }

    boolean areBroken() {
        return broken;
    }

    void declareConnectives(FileCopy copy) {
        for (DataDeclaration data : EcoreUtil2.typeSelect(copy.file.getDeclarations(), DataDeclaration.class)) {
            if (data.getName() != null) {
                Side side = data.isCodata() ? Side.CONSUMER : Side.PRODUCER;
                List<TypeVar> parameters = Lists.map(data.getTypeParameters(), WrittenTypes::variable);
                copy.heads.put(data, new Connective(data.getName(), side, parameters, Discipline.VALUE));
            }
        }
    }

    void complete(FileCopy copy) {
        for (Declaration declaration : copy.file.getDeclarations()) {
            if (declaration instanceof DataDeclaration data && copy.heads.get(data) instanceof Connective owner) {
                WrittenTypes reader = reader(copy, data, data.getTypeParameters(), owner.parameters());
                guard(copy, data, () -> data.getXtors().forEach(xtor -> declareXtor(copy, owner, xtor, reader)));
            } else if (declaration instanceof AliasDeclaration alias) {
                head(copy, alias, alias);
            }
            broken |= declaration instanceof TypeTarget
                    && copy.report(declaration).hasFailed();
        }
    }

    /** Abbreviations are read when first used, which also finds their cycles. */
    Optional<Head> head(FileCopy copy, TypeTarget target, EObject use) {
        if (target instanceof AliasDeclaration alias && !copy.heads.containsKey(alias)) {
            if (!unfinished.add(List.of(copy, alias))) {
                copy.report(alias)
                        .add(KindErrors.recursiveAlias(
                                alias, Spans.sourceOf(use) == Spans.sourceOf(alias) ? use : alias));
                return Optional.empty();
            }
            guard(copy, alias, () -> declareAlias(copy, alias));
            copy.heads.putIfAbsent(alias, null);
        }
        return Optional.ofNullable(copy.heads.get(target));
    }

    private void declareAlias(FileCopy copy, AliasDeclaration alias) {
        List<TypeVar> parameters = Lists.map(alias.getTypeParameters(), WrittenTypes::variable);
        Type body = reader(copy, alias, alias.getTypeParameters(), parameters).type(alias.getBody());
        if (!copy.report(alias).hasFailed()) {
            copy.heads.put(alias, new Alias(alias.getName(), parameters, body));
        }
    }

    private void declareXtor(FileCopy copy, Connective owner, XtorDeclaration xtor, WrittenTypes reader) {
        DataDeclaration data = (DataDeclaration) xtor.eContainer();
        if (Damage.of(copy.file).isBroken(data) && xtor == Lists.last(data.getXtors())) {
            return;
        }
        Optional<Diagnostic> fault = FunctionalErrors.inXtor(xtor, data.isCodata());
        if (fault.isPresent()) {
            copy.report(data).add(fault.get());
            return;
        }
        List<Xtor.Field> fields = Lists.map(
                xtor.getFields(),
                field -> field.isOut()
                        ? new Xtor.Field(Side.CONSUMER, reader.type(field.getType()))
                        : new Xtor.Field(Side.PRODUCER, reader.place(field.getType())));
        copy.xtors.put(xtor, owner.addXtor(xtor.getName(), List.of(), fields));
    }

    private WrittenTypes reader(
            FileCopy copy, Declaration owner, List<TypeVariable> written, List<TypeVar> parameters) {
        WrittenTypes.Variables variables = new WrittenTypes.Variables();
        for (int i = 0; i < written.size(); i++) {
            variables.declared.put(written.get(i), parameters.get(i));
        }
        return new WrittenTypes(files, copy, copy.report(owner), variables);
    }

    private static void guard(FileCopy copy, Declaration declaration, Runnable reading) {
        try {
            reading.run();
        } catch (Budget.Exceeded e) {
            copy.report(declaration).add(FunctionalErrors.tooLarge(declaration, e));
        }
    }
}
