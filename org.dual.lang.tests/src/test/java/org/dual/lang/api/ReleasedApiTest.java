package org.dual.lang.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the first release offered is still there, with the same signatures. The API may only grow. */
class ReleasedApiTest {
    private static final String RELEASED =
            """
            public final class Dual
            public static CheckedProgram Dual.check(Path) throws IOException
            public static CheckedProgram Dual.check(Path,String)
            public final class CheckedProgram
            public boolean CheckedProgram.hasErrors()
            public String CheckedProgram.compileToCore()
            public List<Problem> CheckedProgram.problems()
            public RunResult CheckedProgram.run(RunRequest,Consumer<String>)
            public final class Problem
            public boolean Problem.isError()
            public int Problem.column()
            public int Problem.line()
            public String Problem.code()
            public String Problem.file()
            public String Problem.message()
            public String Problem.toString()
            public final class RunRequest
            public RunRequest RunRequest.withArguments(String...)
            public RunRequest RunRequest.withFuel(long)
            public RunRequest RunRequest.withStrategy(String)
            public static RunRequest RunRequest.of(String)
            public final record RunResult
            public final boolean RunResult.equals(Object)
            public final int RunResult.hashCode()
            public final String RunResult.toString()
            public String RunResult.text()
            public RunResult$Status RunResult.status()
            public RunResult(RunResult$Status,String)
            public static final enum RunResult$Status
            public static final RunResult$Status RunResult$Status.FAILED
            public static final RunResult$Status RunResult$Status.FINISHED
            public static final RunResult$Status RunResult$Status.OUT_OF_FUEL
            public static RunResult$Status RunResult$Status.valueOf(String)
            public static RunResult$Status[] RunResult$Status.values()
            """;

    private static Stream<String> publicParts(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString),
                        Stream.of(type.getMethods()).map(Method::toGenericString))
                .flatMap(parts -> parts)
                .map(part -> part.replaceAll("(org\\.dual\\.lang\\.api|java(\\.[a-z]+)+)\\.", ""));
    }

    @Test
    void everyReleasedSignatureRemains() {
        Set<String> offered = Stream.of(
                        Dual.class,
                        CheckedProgram.class,
                        Problem.class,
                        RunRequest.class,
                        RunResult.class,
                        RunResult.Status.class)
                .flatMap(ReleasedApiTest::publicParts)
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                RELEASED.lines().filter(line -> !offered.contains(line)).toList());
    }

    /** A caller's switch over them must stay exhaustive. */
    @Test
    void aRunEndsInTheSameThreeWays() {
        assertEquals("[FINISHED, FAILED, OUT_OF_FUEL]", Arrays.toString(RunResult.Status.values()));
    }
}
