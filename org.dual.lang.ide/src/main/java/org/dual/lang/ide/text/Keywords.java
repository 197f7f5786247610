package org.dual.lang.ide.text;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Tokens;

/** The keywords that editors treat alike. */
public final class Keywords {
    /** The words that begin a part of the file, wherever they stand. */
    public static final Set<String> TOP_LEVEL =
            Set.of("pragma", "import", "data", "codata", "type", "def", "law", "iso");

    public static final Set<String> DISCIPLINES =
            Stream.of(Discipline.values()).map(Discipline::strategy).collect(Collectors.toUnmodifiableSet());

    public static final Set<String> TYPE_FORMERS =
            Set.of("forall", "exists", "par", "not", "neg", "ToPos", "ToNeg", "FromPos", "FromNeg");

    /** The constructors and destructors of the core connectives that are written as words. */
    public static final Map<String, Xtor> CORE_XTORS = Stream.concat(
                    Core.simple().stream(), Arrays.stream(Family.values()).map(family -> family.at(Discipline.VALUE)))
            .flatMap(connective -> connective.xtors().stream())
            .filter(xtor -> Character.isLetter(xtor.text().charAt(0)))
            .collect(Collectors.toUnmodifiableMap(Xtor::text, xtor -> xtor));

    public static final Set<String> ALL = Tokens.reservedWords();

    private Keywords() {}
}
