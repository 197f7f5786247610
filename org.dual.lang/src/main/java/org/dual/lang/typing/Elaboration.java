package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Headers;
import org.dual.lang.scoping.Names;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Origin;
import org.dual.lang.sugar.Binder;
import org.dual.lang.sugar.Cmd;
import org.dual.lang.sugar.Expander;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.LawDeclaration;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.Variable;

/** Checks the kinds and types of some linked files, and turns what is free of errors into the calculus. */
public final class Elaboration {
    private final Declarations declarations;
    private final List<DeclaredType> types = new ArrayList<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final Map<Claim, Origin> claims = new LinkedHashMap<>();
    private final boolean untyped;

    /** Where names clash, those of an earlier file have the better claim. */
    public Elaboration(List<SourceFile> files, Guests guests) {
        declarations = new Declarations(files, guests);
        untyped = files.stream().anyMatch(file -> Headers.pragmasOf(file).untyped());
        for (SourceFile file : files) {
            guests.translation(file).ifPresentOrElse(this::add, () -> add(file));
        }
        definitions.addAll(guests.shared());
    }

    public Facts facts() {
        return declarations.facts;
    }

    public List<Diagnostic> diagnostics() {
        return Collections.unmodifiableList(declarations.diagnostics);
    }

    /** With flat patterns, and without the witnesses of isomorphisms. */
    public Program program() {
        return new Program(List.copyOf(types), List.copyOf(definitions), untyped);
    }

    public Map<Claim, Origin> claims() {
        return Collections.unmodifiableMap(claims);
    }

    private void add(Program translation) {
        types.addAll(translation.types());
        definitions.addAll(translation.definitions());
    }

    private void add(SourceFile file) {
        for (Declaration declaration : file.getDeclarations()) {
            Cancellation.check();
            declarations.guard(declaration, () -> add(declaration));
        }
    }

    private void add(Declaration declaration) {
        if (Names.isPrimitive(declaration)) {
            return;
        }
        if (declaration instanceof TypeTarget target) {
            facts().head(target).ifPresent(head -> types.add((DeclaredType) head));
        }
        List<Signature> signatures = facts().signatures(declaration);
        if (signatures.isEmpty()) {
            return;
        }
        Signature signature = signatures.get(0);
        Origin name = () -> Optional.of(Spans.name(declaration));
        if (declaration instanceof DefDeclaration def) {
            check(def, def.getParameters(), expander -> List.of(expander.body(def)))
                    .ifPresent(body -> definitions.add(new Definition(signature, body.get(0))));
        } else if (declaration instanceof LawDeclaration law) {
            check(
                            law,
                            law.getParameters(),
                            expander -> List.of(expander.command(law.getLeft()), expander.command(law.getRight())))
                    .ifPresent(sides -> claims.put(new Claim.Law(signature, sides.get(0), sides.get(1)), name));
        } else if (!declarations.report(declaration).hasFailed() && !declarations.hasBrokenTypes()) {
            List<Type> sides = Lists.map(signature.parameters(), Name::type);
            claims.put(
                    new Claim.Iso(
                            Names.of(declaration),
                            sides.get(0),
                            sides.get(1),
                            signature,
                            signatures.get(1),
                            Headers.pragmasOf(declaration).untyped()),
                    name);
        }
    }

    /** Empty if the declaration has an error. */
    private Optional<List<Command>> check(
            Declaration declaration, List<Variable> parameters, Function<Expander, List<Cmd>> expansion) {
        Signature signature = facts().signatures(declaration).get(0);
        Inference inference = new Inference(declarations, declaration, signature);
        Expander expander = new Expander(facts(), parameters, signature, inference.report::add);
        for (int i = 0; i < signature.parameters().size(); i++) {
            Binder parameter = expander.parameters().get(i);
            inference.bind(
                    parameter, new Local(parameter, signature.parameters().get(i)));
        }
        List<Cmd> bodies = expansion.apply(expander);
        if (inference.pragmas.core()) {
            facts().bodies.put(declaration, bodies);
        }
        List<Supplier<Command>> builders = Lists.map(bodies, inference::check);
        if (!inference.finish()) {
            return Optional.empty();
        }
        List<Command> commands = Lists.map(builders, Supplier::get);
        if (inference.report.hasFailed()) {
            return Optional.empty();
        }
        definitions.addAll(inference.lifted);
        return Optional.of(commands);
    }
}
