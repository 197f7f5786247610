package org.dual.lang.saving;

import com.google.inject.Injector;
import com.google.inject.Key;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.IntLiteral;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Operator;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.SyntaxFactory;
import org.dual.lang.testing.DualServices;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.eclipse.xtext.validation.Issue;

/** Xtext's own ways to parse, validate and serialize, as a tool builder's tests use them. */
final class Models {
    static final SyntaxFactory MAKE = SyntaxFactory.eINSTANCE;
    static final ValidationTestHelper VALIDATION = DualServices.get(ValidationTestHelper.class);
    static final ISerializer SERIALIZER = DualServices.get(ISerializer.class);

    private Models() {}

    static SourceFile parse(String text) {
        try {
            return DualServices.get(Injector.class)
                    .getInstance(new Key<ParseHelper<SourceFile>>() {})
                    .parse(text);
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    static SourceFile load(ResourceSet set, Path file) {
        return (SourceFile) set.getResource(URI.createFileURI(file.toString()), true)
                .getContents()
                .get(0);
    }

    static ResourceSet newSet() {
        return DualServices.get(XtextResourceSet.class);
    }

    /** A copy with no text, in a resource beside the original's. */
    static SourceFile copy(SourceFile file) {
        SourceFile copy = EcoreUtil.copy(file);
        URI beside = file.eResource().getURI().trimSegments(1).appendSegment("a copy.dual");
        file.eResource().getResourceSet().createResource(beside).getContents().add(copy);
        return copy;
    }

    /** Takes out the parentheses, as a compiler would never put them in. */
    static SourceFile withoutParentheses(SourceFile file) {
        for (EObject element : all(file, EObject.class)) {
            if (Parentheses.only(element)) {
                EcoreUtil.replace(element, element.eContents().get(0));
            }
        }
        return file;
    }

    static <T extends EObject> List<T> all(EObject root, Class<T> kind) {
        return EcoreUtil2.eAllOfType(root, kind);
    }

    static <T extends EObject> T first(EObject root, Class<T> kind) {
        return all(root, kind).get(0);
    }

    static IntLiteral number(int value) {
        IntLiteral literal = MAKE.createIntLiteral();
        literal.setDigits(Integer.toString(value));
        return literal;
    }

    static Operation operation(Expression left, Operator operator, Expression right) {
        Operation operation = MAKE.createOperation();
        operation.setLeft(left);
        operation.setOperator(operator);
        operation.setRight(right);
        return operation;
    }

    static List<String> codes(EObject model) {
        return Lists.map(VALIDATION.validate(model), Issue::getCode);
    }
}
