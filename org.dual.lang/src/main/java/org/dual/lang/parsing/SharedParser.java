package org.dual.lang.parsing;

import java.io.StringReader;
import org.antlr.runtime.Token;
import org.dual.lang.services.DualGrammarAccess;
import org.dual.lang.syntax.SyntaxPackage;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.UnorderedGroupHelper;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/** Xtext's parser, put together without the injector, whose set-up takes longer than most commands. */
public final class SharedParser {
    static final FileParser INSTANCE = assemble();

    private SharedParser() {}

    public static boolean accepts(String text) {
        return !INSTANCE.parse(new StringReader(text)).hasSyntaxErrors();
    }

    public static Grammar grammar() {
        return INSTANCE.getGrammarAccess().getGrammar();
    }

    private static FileParser assemble() {
        DualGrammarAccess grammar =
                new DualGrammarAccess(new GrammarProvider("org.dual.lang.Dual", SharedParser::grammarResources));
        UnorderedGroupHelper.Collector groups = new UnorderedGroupHelper.Collector(grammar);
        DefaultEcoreElementFactory elements = new Elements();
        elements.setConverterService(new TokenValues());

        FileParser parser = new FileParser();
        parser.parseOnlyToCheck();
        parser.setGrammarAccess(grammar);
        parser.setTokenDefProvider(Tokens::terminals);
        parser.setElementFactory(elements);
        parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
        parser.setUnorderedGroupHelper(() -> new UnorderedGroupHelper(groups));
        return parser;
    }

    private static XtextResourceSet grammarResources() {
        XtextResourceSet set = new XtextResourceSet();
        set.getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        for (EPackage model : new EPackage[] {XtextPackage.eINSTANCE, SyntaxPackage.eINSTANCE}) {
            set.getPackageRegistry().put(model.getNsURI(), model);
        }
        return set;
    }

    private static final class Elements extends DefaultEcoreElementFactory {
        /** Nothing edits these models, so nothing listens to them. */
        @Override
        public EObject create(EClassifier classifier) {
            EObject element = super.create(classifier);
            element.eSetDeliver(false);
            return element;
        }

        @Override
        protected Object getTokenAsStringIfPossible(Object value) {
            if (value instanceof Token token) {
                return token.getText();
            }
            return value instanceof AntlrDatatypeRuleToken rule ? rule.getText() : value;
        }
    }
}
