package org.dual.lang;

import org.dual.lang.generator.DualGenerator;
import org.dual.lang.parsing.DualLexer;
import org.dual.lang.parsing.FileParser;
import org.dual.lang.parsing.TokenValues;
import org.dual.lang.saving.EditableResource;
import org.dual.lang.saving.ModelSerializer;
import org.dual.lang.scoping.Exports;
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
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.service.SingletonBinding;

/** Joins Dual's own parser, linker, serializer, validator and generator to Xtext. */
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
        return EditableResource.class;
    }

    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return ModelSerializer.class;
    }

    @Override
    public Class<? extends IFragmentProvider> bindIFragmentProvider() {
        return Exports.ByName.class;
    }

    public Class<? extends IDefaultResourceDescriptionStrategy> bindIDefaultResourceDescriptionStrategy() {
        return Exports.TopLevel.class;
    }

    public Class<? extends IResourceDescription.Manager> bindIResourceDescriptionManager() {
        return Exports.Changes.class;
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
