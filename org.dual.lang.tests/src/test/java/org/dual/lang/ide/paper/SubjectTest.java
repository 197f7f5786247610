package org.dual.lang.ide.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.services.Marked;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.lambdamu.ReductionGraph;
import org.dual.lang.source.UsageException;
import org.junit.jupiter.api.Test;

/** What the editors show of the paper for a place in a file. */
class SubjectTest {
    private static final String CLAIMS =
            """
            data Coin : + { Heads, Tails }
            law unit(x: Int, out k: Int) : <mu a. <x || a> || k> = <x || k>
            iso bits : Coin ~ 1 + 1
            def toss(c: Coin, out k: Int) = <c || case { Heads => <1 || k>, Tails => <2 || k> }> // a remark
            """;
    private static final String PAIR =
            "pragma lambdamu\ndef main(x, y, out a, out b) = <mu _. <x || a> || mu~ _. <y || b>>\n";

    private static Subject at(String text, String part) {
        return new Subject(Marked.of(text).snapshot(), text.indexOf(part));
    }

    @Test
    void aProofIsOfTheClaimAtTheCaretOrElseOfAll() {
        String one = at(CLAIMS, "<mu a").proof();
        assertTrue(one.startsWith("law unit\n") && one.contains("beta-mu") && one.endsWith("proved unit\n"), one);
        String all = at(CLAIMS, "data").proof();
        assertTrue(all.startsWith(one) && all.endsWith("proved bits\n"), all);
    }

    @Test
    void aFalseLawShowsItsRefutation() {
        String shown = at(CLAIMS.replace("= <x || k>", "= <1 || k>"), "law").proof();
        assertTrue(shown.contains("error[") && !shown.contains("proved unit"), shown);
    }

    @Test
    void witnessesAreDefinitions() {
        String shown = at(CLAIMS, "bits").witnesses();
        assertTrue(shown.contains("def bits_to(") && shown.contains("def bits_from("), shown);
        assertEquals(
                "example.dual states no iso.",
                assertThrows(UsageException.class, at(PAIR, "def")::witnesses).getMessage());
    }

    @Test
    void aSplitChangesOnlyItsDefinitionAndChecks() {
        TextChange change = at(CLAIMS, "Heads =>").split(true);
        assertTrue(change.start() > CLAIMS.indexOf("def toss") && change.end() <= CLAIMS.indexOf(" // a remark"));
        String split = TextChange.apply(CLAIMS, List.of(change));
        assertTrue(split.contains("def toss_worker(c: 1 + 1, out k: Int)"), split);
        assertEquals(List.of(), Marked.of(split).snapshot().diagnostics());
        assertThrows(UsageException.class, () -> at(CLAIMS, "law").split(true));
    }

    @Test
    void theCriticalPairIsDrawnAsAForkAboveTwoNormalForms() throws Exception {
        GraphPicture picture = at(PAIR, "def").reductions(100);
        GraphPicture.Box start = picture.boxes().get(0);
        List<GraphPicture.Box> ends = picture.boxes().subList(1, 3);
        assertEquals(
                Set.of(List.of("<x || a>"), List.of("<y || b>")), Set.copyOf(Lists.map(ends, GraphPicture.Box::lines)));
        ends.forEach(end ->
                assertTrue(end.corner().y() > start.corner().y() + start.size().y()));
        assertTrue(Math.abs(ends.get(0).corner().x() - ends.get(1).corner().x())
                > ends.get(0).size().x());
        assertEquals(2, picture.arrows().size());
        String drawn = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(GraphSvg.of(picture).getBytes(StandardCharsets.UTF_8)))
                .getDocumentElement()
                .getTextContent();
        assertTrue(drawn.contains("not confluent") && drawn.contains("<x || a>"), drawn);
    }

    @Test
    void aGraphWithALoopOrWithoutEndIsStillDrawn() {
        String twice = "cocase { x . a => <x || x . a> }";
        String thrice = "cocase { x . a => <x || x . x . a> }";
        String program = "pragma lambdamu\ndef main(out k) = <%1$s || %1$s . k>\n";
        GraphPicture loop = at(program.formatted(twice), "def").reductions(100);
        assertEquals(loop.boxes().size(), loop.arrows().size());
        GraphPicture endless = at(program.formatted(thrice), "def").reductions(1000);
        assertEquals(
                ReductionGraph.Status.UNFINISHED, Lists.last(endless.boxes()).status());
    }

    @Test
    void eachStageFindsWhatACommandHasBecome() {
        List<Stage> stages = Stages.of(Marked.of(CLAIMS).snapshot(), Discipline.VALUE, true, 80);
        assertEquals(List.of(Stage.Level.values()), Lists.map(stages, Stage::level));
        for (Stage stage : stages) {
            Extent shown = stage.shownFor(CLAIMS.indexOf("2 || k")).orElseThrow();
            assertEquals("<2 || k>", shown.in(stage.text()));
            assertEquals(
                    "<2 || k>", stage.sourceOf(shown.start() + 1).orElseThrow().in(CLAIMS));
        }
        Stage core = Lists.last(stages);
        assertEquals(
                "type Coin = 1 + 1",
                core.shownFor(CLAIMS.indexOf("Heads")).orElseThrow().in(core.text()));
    }

    @Test
    void theStagesOfAFileWithoutAStrategyFollowTheChosenOne() {
        Snapshot snapshot = Marked.of(PAIR).snapshot();
        assertNotEquals(
                Stages.of(snapshot, Discipline.VALUE, false, 80).get(3).text(),
                Stages.of(snapshot, Discipline.NAME, false, 80).get(3).text());
    }
}
