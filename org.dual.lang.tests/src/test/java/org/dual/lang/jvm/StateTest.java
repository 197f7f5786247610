package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.runtime.StoredThunk;
import org.dual.lang.testing.Programs;
import org.dual.lang.transform.Dualizer;
import org.dual.lang.transform.Encoder;
import org.dual.lang.transform.Focus;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);
    private static final String LAZY =
            """
            import "std:array"
            data Lazy : need { Box(Int) }
            def open(x: Lazy): Int = let Box(n) = x in n
            def fetch(r: Ref (ToPos Lazy)): Lazy = let wrap(x) = read(r) in x
            """;

    @TestFactory
    Stream<DynamicTest> theEnginesAgreeOnWhatIsStored() {
        return LongStream.range(0, SEEDS)
                .mapToObj(seed ->
                        dynamicTest("seed " + seed, () -> Transcript.agreed(StoringPrograms.of(seed, seed % 3 > 0))));
    }

    /** In the dual, consumers are shared and stored. */
    @TestFactory
    Stream<DynamicTest> theCoreAndTheDualPrintTheSame() {
        return LongStream.range(0, SEEDS / 4)
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    String text = StoringPrograms.of(seed, true);
                    Program program = Programs.valid(text).program();
                    List<String> lines = Transcript.of(text).lines();
                    for (Program other : List.of(Encoder.of(program), Focus.of(Dualizer.of(program)))) {
                        assertEquals(List.of(), Rechecker.problems(other));
                        Invocation run = Entries.invoke(other, "main", List.of(), OptionalLong.empty());
                        assertEquals(lines, Transcript.agreed(run, () -> text).lines(), text);
                    }
                }));
    }

    @Test
    void floatsPassThroughEveryKindOfPlace() {
        assertEquals(
                "result = ((6.0, (4, 0.125)), (1.5, (2.5, (Some(0.25), (3.0, 7)))))",
                Transcript.agreed(
                                """
                import "std:array"
                import "std:option"
                data Later : need { Later(Float) }
                codata Poly : - { Id[A : +](A, out A) }
                def three(n: Int): Float * Int * Float =
                  if n == 0 then (0.0, 1, 1.0) else let (a, b, c) = three(n - 1) in (a + 2.0, b + 1, c / 2.0)
                def halve(x: Float): Option Float = if x < 0.3 then Some(x) else if x > 9.0 then None else halve(x / 2.0)
                def twice(f: ToPos (Float -> ToNeg Float), x: Float): Float = let wrap(g) = f in g(g(x))
                def open(x: Later): Float = let Later(y) = x in y
                def main: (Float * Int * Float) * Float * Float * Option Float * Float * Int =
                  let one = read(ref(1.0)) in
                  let later : Later = Later(one + 0.25) in
                  let wrap(poly) = read(ref((wrap(cocase { Id[A](x) = x }) : ToPos Poly))) in
                  (three(3), twice(read(ref(wrap(\\x => x + one / 4.0))), one), open(later) + open(later), halve(one), poly#Id(3.0), poly#Id(7))
                """)
                        .ending());
    }

    @Test
    void reenteringAContinuationUndoesNoWrite() {
        assertEquals(
                new Transcript(List.of("0", "10", "20"), "result = 3"),
                Transcript.agreed(
                        """
                import "std:array"
                data Way : + { Nowhere, Back(out Int) }
                def main: Int =
                  let count = ref(0) in
                  let way = ref(Nowhere) in
                  print(show(mu k. assign(way, Back(k)); <0 || k>));
                  assign(count, read(count) + 1);
                  case read(way) { Back(k) if read(count) < 3 => mu _. <10 * read(count) || k>, _ => read(count) }
                """));
    }

    @Test
    void aStoredThunkIsSharedWithItsBinding() {
        assertEquals(
                new Transcript(List.of("stored", "once"), "result = 21"),
                Transcript.agreed(
                        LAZY
                                + """
                def main: Int =
                  let r = ref(wrap(Box(0))) in
                  let early : Lazy = Box(open(fetch(r))) in
                  let x : Lazy = (print("once"); Box(7)) in
                  assign(r, wrap(x));
                  print("stored");
                  open(early) + open(x) + open(fetch(r))
                """));
    }

    @Test
    void aThunkThatNeedsItselfFails() {
        assertEquals(
                StoredThunk.UNFINISHED,
                Transcript.agreed(
                                LAZY
                                        + """
                def main: Int =
                  let r = ref(wrap(Box(0))) in
                  let x : Lazy = Box(open(fetch(r))) in
                  assign(r, wrap(x));
                  open(x)
                """)
                        .ending());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Int|1|2",
                "Float|1.5|2.5",
                "Bool|true|false",
                "String|\"a\"|\"b\"",
                "Int + Float|inl(1)|inr(2.5)"
            })
    void anArrayHoldsAnyType(String typeAndValues) {
        String[] parts = typeAndValues.split("\\|", -1);
        String text =
                """
                import "std:array"
                def main: (%1$s) * (%1$s) =
                  let r = ref(make(2, %2$s)) in
                  let other = ref(%2$s) in
                  assign(other, %3$s);
                  set(read(r), size(read(r)) - 1, read(other));
                  (get(read(r), 0), get(read(r), 1))
                """
                        .formatted(parts[0], parts[1], parts[2]);
        assertEquals(
                "result = (" + parts[1] + ", " + parts[2] + ")",
                Transcript.agreed(text).ending());
    }

    @Test
    void anOperandThatIsNoArrayEndsTheRun() {
        assertEquals(
                "needs a",
                Transcript.agreed("import \"std:array\" def main(a: Array Int): Int = get(a, 0)")
                        .ending());
        assertEquals(
                "stuck",
                Transcript.agreed("pragma untyped import \"std:array\" def main(out k: +) = get(1, 0, k)")
                        .ending());
    }

    @Test
    void numbersAreNotBoxed(@TempDir Path folder) throws IOException {
        BuiltJar built = BuiltJar.of(
                folder,
                """
                import "std:array"
                def fill(a: Array Float, b: Array Int, i: Int, sum: Float): Float =
                  if i == size(a) then sum else set(a, i, sum * 1.5); set(b, i, get(b, i) + i); fill(a, b, i + 1, sum + get(a, i))
                def main: 1 = print(show(fill(make(9, 0.0), make(9, 0), 0, 1.0)))
                """);
        StringBuilder code = new StringBuilder();
        try (ZipFile zip = new ZipFile(built.jar().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().startsWith("program/")) {
                    code.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
                }
            }
        }
        assertEquals(
                List.of("([DJI)D", "([JJI)J"),
                Stream.of("([DJI)D", "([JJI)J", "java/lang/Double", "java/lang/Long")
                        .filter(name -> code.indexOf(name) >= 0)
                        .toList());
    }
}
