package org.dual.lang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.frontend.ClaimValidator;
import org.dual.lang.ide.paper.Proofs;
import org.dual.lang.iso.IsoResult;
import org.dual.lang.iso.IsoSearch;
import org.dual.lang.iso.WitnessPair;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.UsageException;
import org.dual.lang.transform.LocalEncoding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "iso",
        description = "Find an isomorphism between two types, and print its witnesses and the laws used.")
final class IsoCommand extends DualCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The program whose types are in scope.")
    Path file;

    @Parameters(index = "1", paramLabel = "A", description = "A type.")
    String left;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "B",
            description = "Another. Default: the core encoding of A.")
    String right;

    @Option(names = "--var", paramLabel = "'X: KIND'", description = "A type variable that the types may use.")
    List<String> variables = new ArrayList<>();

    @Option(names = "--simplify", description = "With one type, use the lighter encoding.")
    boolean simplify;

    @Override
    public Integer call() {
        if (simplify && right != null) {
            throw new UsageException("--simplify chooses the second type, so give only one");
        }
        Analysis analysis = load(file);
        String stem = "Argument";
        while (analysis.source().text().contains(stem) || (left + right).contains(stem)) {
            stem += "'";
        }
        List<Type> types = read(analysis, stem);
        Type first = types.get(0);
        Type second = Lists.last(types);
        if (!first.kind().equals(second.kind())) {
            terminal()
                    .complain("the types have different kinds: " + left + " is " + first.kind() + ", and " + right
                            + " is " + second.kind());
            return Exit.SOURCE_ERRORS;
        }
        List<TypeVar> parameters = new ArrayList<>();
        while (first.kind() instanceof Kind.Arrow arrow) {
            parameters.add(new TypeVar(parameterText(first), arrow.from()));
            first = Types.apply(first, List.of(Lists.last(parameters).applied()));
        }
        second = right == null ? LocalEncoding.of(first, simplify) : Types.apply(second, Types.variables(parameters));
        Claim.Iso claim =
                WitnessPair.claim("iso", parameters, first, second, false).claimedUnder(analysis.pragmas());
        IsoResult result = IsoSearch.find(claim, false);
        if (result instanceof IsoResult.Found found) {
            terminal().print(Proofs.witnesses(claim, found));
            return Exit.DONE;
        }
        terminal().complain(ClaimValidator.headline(claim) + ": " + ClaimValidator.explain(result));
        return Exit.SOURCE_ERRORS;
    }

    /** Checks the arguments as abbreviations at the end of the file, and gives each as a function of the variables. */
    private List<Type> read(Analysis analysis, String stem) {
        List<String> texts = right == null ? List.of(left) : List.of(left, right);
        // A functional file writes no kinds, since all its types have the kind +.
        boolean kindless = analysis.pragmas().functional();
        String parameters = String.join(
                "",
                Lists.map(
                        variables,
                        variable -> " (" + (kindless ? variable.replaceFirst(":\\s*\\+\\s*$", "") : variable) + ")"));
        List<String> declarations = new ArrayList<>();
        for (String text : texts) {
            declarations.add("type " + stem + declarations.size() + parameters + " = " + text + "\n");
        }
        Analysis extended = new Workspace().withText(analysis, String.join("", declarations));
        for (Diagnostic found : extended.diagnostics()) {
            if (found.isError()) {
                int second = extended.source().text().length()
                        - Lists.last(declarations).length();
                String culprit = found.span().start() > second ? Lists.last(texts) : left;
                String help = found.help().isEmpty() ? "" : " (" + found.help().get(0) + ")";
                throw new UsageException("in the type '" + culprit + "': " + found.message() + help);
            }
        }
        List<Type> types = extended.program().types().stream()
                .filter(type -> type instanceof Alias && type.text().startsWith(stem))
                .limit(texts.size())
                .map(type -> ((Alias) type).unfold(List.of()))
                .toList();
        int added = extended.syntax().getDeclarations().size()
                - analysis.syntax().getDeclarations().size();
        if (added != texts.size() || types.size() != texts.size()) {
            throw new UsageException("each argument after the file must be one type");
        }
        return types;
    }

    private static String parameterText(Type function) {
        if (function instanceof Type.Lambda lambda) {
            return lambda.parameter().text();
        }
        Type.Apply apply = (Type.Apply) function;
        return apply.head() instanceof DeclaredType declared
                        && apply.arguments().size() < declared.parameters().size()
                ? declared.parameters().get(apply.arguments().size()).text()
                : "X";
    }
}
