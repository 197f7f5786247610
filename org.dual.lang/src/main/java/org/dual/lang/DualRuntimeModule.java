package org.dual.lang;

import org.dual.lang.generator.DualGenerator;
import org.dual.lang.parsing.DualLexer;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.FileParser;
import org.dual.lang.parsing.TokenValues;
import org.dual.lang.scoping.FileLinker;
import org.dual.lang.scoping.LexicalScopeProvider;
import org.dual.lang.validation.AnalysisValidator;
import org.dual.lang.validation.DualValidator;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;

/** Joins Dual's own parser, linker, validator and generator to Xtext. */
public class DualRuntimeModule extends AbstractDualRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return FileParser.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return DualGenerator.class;
    }

    @Override
    public Class<? extends Lexer> bindLexer() {
        return DualLexer.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TokenValues.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return DualResource.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return FileLinker.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return LexicalScopeProvider.class;
    }

    @Override
    @SingletonBinding(eager = true)
    public Class<? extends DualValidator> bindDualValidator() {
        return AnalysisValidator.class;
    }

    @Override
    @SingletonBinding
    public Class<? extends Diagnostician> bindDiagnostician() {
        return AnalysisValidator.RootOnly.class;
    }
}
