package org.dual.lang.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.equality.Prover;
import org.dual.lang.equality.Theory;
import org.dual.lang.equality.Verdict;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.source.Origin;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The paper's theorem of that name: what is equal in System CD stays equal when it is encoded into System D. */
class EquationalSoundnessTest {
    @ParameterizedTest
    @EnumSource(Discipline.class)
    void betaAndEtaOfDeclaredTypesSurviveTheEncoding(Discipline discipline) {
        Analysis analysis = Programs.valid(
                """
                data D (X : need) : S { A(X, out Top), B[Y: coneed](Y), C }
                codata O (X : coneed) : S { P(Top, out X), Q[Y: need](out Y) }
                law beta_p[X: need](x: X, out t: Top, out k: X, out u: 1) :
                  <A(x, t) || case { A(y, _) => <y || k>, B[Y](_) => <() || u>, C => <() || u> }> = <x || k>
                law beta_q[X: coneed](x: X, t: Top, out k: X, out u: 1) :
                  <cocase { P(_, a) => <x || a>, Q[Y](_) => <() || u> } || P(t, k)> = <x || k>
                law eta_p[X: need](v: D X, out k: D X) :
                  <v || case { A(x, a) => <A(x, a) || k>, B[Y](y) => <B[Y](y) || k>, C => <C || k> }> = <v || k>
                law eta_q[X: coneed](v: O X, out k: O X) :
                  <cocase { P(x, a) => <v || P(x, a)>, Q[Y](b) => <v || Q[Y](b)> } || k> = <v || k>
                """
                        .replace(": S {", ": " + discipline + " {"));
        assertEquals(4, analysis.claims().size());
        for (Claim claim : analysis.claims()) {
            Claim.Law law = (Claim.Law) claim;
            // One definition holds both sides, so that they keep the same parameters.
            Command both = new Command.If(new Term.Literal(true), law.left(), law.right(), Origin.NONE);
            Program core =
                    Encoder.of(analysis.program().withDefinitions(List.of(new Definition(law.signature(), both))));
            Definition encoded = core.definitions().get(0);
            Command.If sides = (Command.If) encoded.body();
            Claim.Law inCore = new Claim.Law(encoded.signature(), sides.whenTrue(), sides.whenFalse());
            assertInstanceOf(Verdict.Proved.class, new Prover(new Theory(core), false).decide(inCore), law.name());
        }
    }
}
