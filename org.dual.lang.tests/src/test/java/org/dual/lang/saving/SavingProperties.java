package org.dual.lang.saving;

import static org.dual.lang.saving.Models.MAKE;
import static org.dual.lang.saving.Models.SERIALIZER;
import static org.dual.lang.saving.Models.VALIDATION;
import static org.dual.lang.saving.Models.all;
import static org.dual.lang.saving.Models.copy;
import static org.dual.lang.saving.Models.load;
import static org.dual.lang.saving.Models.newSet;
import static org.dual.lang.saving.Models.parse;
import static org.dual.lang.saving.Models.withoutParentheses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.antlr.runtime.CommonToken;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.formatting.Notation;
import org.dual.lang.formatting.SourceFormatter;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.StringLiteral;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.ValueTarget;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.ProgramGenerator;
import org.dual.lang.testing.generated.Sentences;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;

class SavingProperties {
    private static final ProgramGenerator.Options SMALL = new ProgramGenerator.Options(true, true, 12);
    private static final List<String> GAPS =
            List.of(" ", " ", " ", "  ", "\n", "\r\n\t", " // c\n", " /* c */ ", "\n\n// c\n\n");

    private static String scattered(List<String> tokens, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return tokens.stream()
                .map(token -> GAPS.get(random.nextInt(GAPS.size())) + token)
                .collect(Collectors.joining())
                .replaceAll("primitive[^\"]*", "primitive ");
    }

    private static String program(long seed) {
        String text = Printer.program(ProgramGenerator.program(seed, SMALL), false);
        return scattered(
                Tokens.of(text).stream()
                        .filter(token -> token.getType() != Tokens.SPACE)
                        .map(CommonToken::getText)
                        .toList(),
                seed);
    }

    /** Gives every name a prime at its end, which makes each element that holds a name one to be written anew. */
    private static void primeNames(SourceFile file) {
        for (EObject element : all(file, EObject.class)) {
            if (element instanceof ValueTarget || element instanceof TypeTarget || element instanceof XtorDeclaration) {
                String name = Features.name(element);
                Features.setIfPresent(element, "name", name.equals("_") ? name : name + "'ʹ");
            }
        }
    }

    @Property(tries = 40, seed = "11")
    void anEditChangesOnlyItsOwnText(@ForAll long seed) {
        String text = program(seed);
        SourceFile file = parse(text);
        assertEquals(text, SERIALIZER.serialize(file));
        primeNames(file);
        String saved = SERIALIZER.serialize(file);
        assertNotEquals(text, saved);
        assertEquals(text, saved.replace("'ʹ", ""));
    }

    @Property(tries = 40, seed = "11")
    void aBuiltModelIsCheckedAndSavedWithItsMeaning(@ForAll long seed) {
        String text = program(seed);
        SourceFile built = withoutParentheses(copy(parse(text)));
        VALIDATION.assertNoErrors(built);
        String saved = SERIALIZER.serialize(built);
        Analysis reread = Programs.valid(saved);
        assertTrue(AlphaEquality.holds(Programs.valid(text).program(), reread.program()), saved);
        assertEquals(Optional.of(saved), SourceFormatter.format(reread.syntax(), Notation.KEEP));
    }

    @Property(tries = 300, seed = "11")
    void everyFormKeepsItsText(@ForAll long seed) {
        String text = scattered(Sentences.tokens(seed), seed);
        SourceFile file = parse(text);
        primeNames(file);
        all(file, StringLiteral.class).forEach(literal -> literal.setValue(literal.getValue() + "'ʹ"));
        assertEquals(text, ModelText.rewritten(file).text().replace("'ʹ", ""));
    }

    @Property(tries = 300, seed = "11")
    void everyFormCanBeBuilt(@ForAll long seed) {
        SourceFile file = parse(String.join(" ", Sentences.tokens(seed)));
        for (EObject element : all(file, EObject.class)) {
            Names.referenceIn(element).ifPresent(link -> {
                Namespace namespace = Namespace.referredToBy(link);
                EObject target = namespace == Namespace.VALUES
                        ? MAKE.createVariable()
                        : namespace == Namespace.TYPES ? MAKE.createTypeVariable() : MAKE.createXtorDeclaration();
                Features.setIfPresent(target, "name", Names.usedBy(element));
                element.eSet(link, target);
            });
        }
        SourceFile built = withoutParentheses(EcoreUtil.copy(file));
        String saved = ModelText.rewritten(built).text();
        assertEquals(List.of(), new Twins(built, parse(saved)).misread(), saved);
    }

    @Example
    void theExamplesAndTheLibrarySurviveBothWays() {
        ResourceSet set = newSet();
        for (Path path : Lists.concat(
                Programs.under(Programs.ROOT.resolve("examples")),
                Programs.under(Programs.ROOT.resolve("org.dual.lang/src/main/resources/org/dual/lang/std")))) {
            SourceFile file = load(set, path);
            assertEquals(Programs.read(path), SERIALIZER.serialize(file), path::toString);
            SourceFile built = withoutParentheses(copy(file));
            assertEquals(List.of(), new Twins(built, parse(SERIALIZER.serialize(built))).misread(), path::toString);
            set.getResources().remove(built.eResource());
            all(file, Variable.class).stream()
                    .filter(variable -> !variable.getName().equals("_"))
                    .forEach(variable -> variable.setName(variable.getName() + "'ʹ"));
            assertEquals(Programs.read(path), SERIALIZER.serialize(file).replace("'ʹ", ""), path::toString);
            set.getResources().remove(file.eResource());
        }
    }
}
