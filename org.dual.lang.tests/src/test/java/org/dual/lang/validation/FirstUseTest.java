package org.dual.lang.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;

/** An editor cancels a check at each key, also while the tables that all later checks share are being filled. */
class FirstUseTest {
    private static final String TEXT =
            """
            pragma functional
            import "std:math"
            def f(n) = sum(range(0, n))
            def g = callcc(\\k => sqrt(2.0) + readLine)
            """;

    /** Public, since it is made in another class loader. */
    public static final class Check implements Callable<String> {
        @Override
        public String call() {
            return Programs.rendered(Programs.check(TEXT));
        }
    }

    @Test
    void aCancelledCheckLeavesNothingHalfDone() throws Exception {
        String expected = new Check().call();
        try (URLClassLoader fresh = freshLoader()) {
            Callable<?> check = (Callable<?>)
                    fresh.loadClass(Check.class.getName()).getConstructor().newInstance();
            for (int patience = 1; ; patience += 1 + patience / 8) {
                FutureTask<?> task = new FutureTask<>(check);
                Thread checker = new Thread(task);
                checker.setContextClassLoader(fresh);
                checker.start();
                checker.join(patience);
                checker.interrupt();
                try {
                    assertEquals(expected, task.get());
                    return;
                } catch (ExecutionException e) {
                    assertInstanceOf(CancellationException.class, e.getCause(), e::toString);
                }
            }
        }
    }

    private static URLClassLoader freshLoader() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
    }
}
