import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.dual.lang.formatting.Notation;
import org.dual.lang.formatting.SourceFormatter;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.FileText;
import org.dual.lang.syntax.SourceFile;

/** Times the formatter on 10,000 lines of unindented code, parsing included, once the JVM is warm. */
public class Formatting {
    private static final int LINES = 10_000;
    private static final int WARM_UP = 5;
    private static final int RUNS = 9;

    private static final String UNIT =
            """
            // Unit number #.
            data List# (X:+):need{Nil#,Cons#(X,List# X)}
            def sum#(xs:List# Int,total:Int,out k:Int)=
            <xs||case{
            Nil#=>print("done: "++show(total));<total||k>, /* the end */
            Cons#(x,rest)=>let next:Int=total+x*x-1 in
            if next>1000000 then fail("too large") else sum#(rest,next,k)}>
            def twice#:forall X:+.ToPos(X->ToNeg X)->X->ToNeg X=cocase{spec[X](wrap(f).x.unwrap(k))=>
            <f||x.unwrap(mu~ y.<f||y.unwrap(k)>)>}

            """;

    public static void main(String[] arguments) {
        StringBuilder text = new StringBuilder();
        for (int unit = 0; unit < LINES / UNIT.lines().count(); unit++) {
            text.append(UNIT.replace("#", Integer.toString(unit)));
        }
        DeepStack.run(() -> measure(text.toString()));
    }

    private static void measure(String text) {
        long[] wall = new long[RUNS];
        long[] processor = new long[RUNS];
        for (int run = -WARM_UP; run < RUNS; run++) {
            long start = System.nanoTime();
            long used = processorTime();
            SourceFile parsed =
                    DualResource.parse("long.dual", FileText.of(text)).root();
            SourceFormatter.format(parsed, Notation.KEEP).orElseThrow();
            wall[Math.max(run, 0)] = System.nanoTime() - start;
            processor[Math.max(run, 0)] = processorTime() - used;
        }
        System.out.printf(
                "format %,d lines (%,d characters): %d ms, %d ms of it on the processor; medians of %d warm runs%n",
                text.lines().count(), text.length(), medianMillis(wall), medianMillis(processor), RUNS);
    }

    private static long processorTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static long medianMillis(long[] nanos) {
        return Arrays.stream(nanos).sorted().toArray()[nanos.length / 2] / 1_000_000;
    }
}
