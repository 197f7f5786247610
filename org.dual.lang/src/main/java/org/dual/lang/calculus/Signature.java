package org.dual.lang.calculus;

import java.util.List;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.source.Origin;

/** What a call refers to, by identity. A {@link Program} holds the bodies, so that they can be recursive. */
public final class Signature {
    private final String text;
    private final List<TypeVar> typeParameters;
    private final List<Name> parameters;
    private final boolean generated;
    private final boolean local;

    public Signature(String text, List<TypeVar> typeParameters, List<Name> parameters) {
        this(text, typeParameters, parameters, false);
    }

    public Signature(String text, List<TypeVar> typeParameters, List<Name> parameters, boolean generated) {
        this(text, typeParameters, parameters, generated, false);
    }

    private Signature(
            String text, List<TypeVar> typeParameters, List<Name> parameters, boolean generated, boolean local) {
        this.local = local;
        this.text = text;
        this.typeParameters = List.copyOf(typeParameters);
        this.parameters = List.copyOf(parameters);
        this.generated = generated;
    }

    /** Of a definition that was written inside another, and has been lifted out of it. */
    public static Signature local(String text, List<TypeVar> typeParameters, List<Name> parameters) {
        return new Signature(text, typeParameters, parameters, true, true);
    }

    public boolean isLocal() {
        return local;
    }

    public String text() {
        return text;
    }

    public List<TypeVar> typeParameters() {
        return typeParameters;
    }

    public List<Name> parameters() {
        return parameters;
    }

    /** Whether a pass made this definition. It then gives way when names clash, and is no entry point. */
    public boolean isGenerated() {
        return generated;
    }

    /** The call that passes this signature's own parameters. */
    public Command.Call selfCall(Origin origin) {
        return new Command.Call(this, Types.variables(typeParameters), List.copyOf(parameters), origin);
    }

    @Override
    public String toString() {
        return text;
    }
}
