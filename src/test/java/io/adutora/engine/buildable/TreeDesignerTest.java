package io.adutora.engine.buildable;

import static io.adutora.engine.buildable.Tree.pipe;
import static io.adutora.engine.buildable.Tree.way;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.engine.Effort;
import io.adutora.engine.Progress;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.design.Station;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.PipeSet;
import io.adutora.engine.economics.PressurePipe;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Mains whose design follows on paper. With the default book, PVC holds 83 m and iron 333 m, and a station adds 169 m. */
class TreeDesignerTest {
    private static final double FLOW_M3S = 0.02;
    private static final double NO_DELIVERY = Double.NEGATIVE_INFINITY;

    @Test
    void gentleGroundTakesPvcAndNoWorks() {
        // 150 mm loses 8 m a kilometre, and 100 mm loses 63.
        MainDesign main = only(Tree.of(Tree.fromSource(way(3000, -30))));

        assertThat(pipes(main)).isEqualTo("150 PVC DEFoFo");
        assertThat(main.stations()).isEmpty();
        assertThat(main.tanks()).isEmpty();
    }

    @Test
    void aDeepValleyTakesIronOnlyWherePvcWouldBurst() {
        MainDesign main = only(Tree.of(Tree.fromSource(way(1000, -200, 2000, -20))));

        assertThat(pipes(main)).isEqualTo("150 PVC DEFoFo, 150 ductile iron, 150 PVC DEFoFo");
        // The ground is 83.3 m under the resting level from 392 m to 1,676 m.
        assertThat(main.reaches().get(1).fromM()).isBetween(370.0, 391.7);
        assertThat(main.reaches().get(1).toM()).isBetween(1675.9, 1700.0);
    }

    @Test
    void aTankOnALongFallIsCheaperThanIron() {
        MainDesign main = only(Tree.of(Tree.fromSource(way(10_000, -150))));

        assertThat(pipes(main)).doesNotContain("iron");
        assertThat(main.tanks())
                .singleElement()
                .satisfies(tank -> assertThat(tank.at().riseM()).isBetween(-78.4, -71.6));
    }

    @Test
    void aHighClimbTakesAsFewStationsAsCanLiftIt() {
        MainDesign main = only(Tree.of(Tree.fromSource(way(2000, 450))));
        double frictionM = main.reaches().stream()
                .mapToDouble(reach -> reach.frictionMPerM() * (reach.toM() - reach.fromM()))
                .sum();

        assertThat(main.stations()).hasSize(3);
        assertThat(main.stations().stream().mapToDouble(Station::liftM).sum()).isCloseTo(450 + frictionM, within(0.1));
    }

    @Test
    void headCarriedPastATownSavesAStation() {
        TreeMain down = Tree.fromSource(way(1000, -60));
        TreeDesign carried = checked(Tree.of(down, onward(way(1000, 30), -60, new TreeMain.FromMain("main"))));
        TreeDesign broken = checked(Tree.of(down, onward(way(1000, 30), -60, new TreeMain.FromTank(-55, true))));

        assertThat(carried.mains().values())
                .flatExtracting(MainDesign::stations)
                .isEmpty();
        assertThat(broken.mains().values()).flatExtracting(MainDesign::stations).hasSize(1);
        assertThat(broken.mains().values()).flatExtracting(MainDesign::tanks).hasSize(1);
    }

    @Test
    void anExistingMainThatIsWideEnoughCostsNothing() {
        MainDesign main = only(Tree.of(existing(200, way(3000, -30))));

        assertThat(pipes(main)).isEqualTo("existing");
        assertThat(main.costs().total()).isZero();
    }

    @Test
    void anExistingMainIsDoubledJustFarEnoughToSaveAStation() {
        // Alone it loses 9.06 m a kilometre and doubled 2.42, so 1,081 m of new line bring 27.18 m down to 20.
        Tree tree = Tree.of(existing(150, way(3000, -20))).with(List.of(pipe(150, 100, 270)));
        MainDesign main =
                Objects.requireNonNull(checked(tree, Tree.AMPLE_TIME).mains().get("main"));

        assertThat(main.stations()).isEmpty();
        assertThat(main.costs().pipe() / 270).isCloseTo(1081, withinPercentage(1));
        assertThat(pipes(main)).contains("existing + 150 any");
    }

    @Test
    void aCliffBeyondOneStationIsPassedWithTwo() {
        MainDesign main = only(Tree.of(Tree.fromSource(way(500, 0, 755, 250, 1255, 250))));

        assertThat(main.stations())
                .hasSize(2)
                .allSatisfy(station -> assertThat(station.at().distanceM()).isLessThanOrEqualTo(500));
    }

    @Test
    void aFlatMainHasOneReachAndOneStationAtItsStart() {
        MainDesign main = only(Tree.of(Tree.fromSource(way(5000, 0))));

        assertThat(main.reaches()).hasSize(1);
        assertThat(main.stations())
                .extracting(station -> station.at().distanceM())
                .containsExactly(0.0);
    }

    @Test
    void givesTheSameAnswerTwiceAndInAnyOrderOfMains() {
        TreeMain first = Tree.fromSource(way(700, 90, 1500, 120));
        TreeMain next = onward(way(900, 140), 120, new TreeMain.FromMain("main"));
        List<PressurePipe> book = List.of(pipe(150, 100, 270), pipe(150, 400, 570));
        TreeDesign design = checked(Tree.of(first, next).with(book), Tree.AMPLE_TIME);
        TreeDesign again = Tree.of(next, first).with(book).design(Tree.AMPLE_TIME);

        assertThat(again).isEqualTo(design);
        assertThat(again.mains().keySet()).containsExactly("onward", "main");
    }

    @Test
    void stopsWhenCancelled() {
        // Uncancelled, a climb of 2,000 km takes far longer than the wait.
        Tree tree = Tree.of(Tree.fromSource(way(2_000_000, 4000)));
        Progress cancelling = (fraction, stage) -> {
            throw new CancellationException();
        };
        long startNanos = System.nanoTime();

        assertThatThrownBy(
                        () -> TreeDesigner.design(tree.mains(), tree.pricing(), Effort.of(Tree.AMPLE_TIME), cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(Duration.ofNanos(System.nanoTime() - startNanos)).isLessThan(Duration.ofSeconds(5));
    }

    private static TreeMain onward(RightOfWay way, double startGroundM, TreeMain.Feed feed) {
        return new TreeMain("onward", way, startGroundM, FLOW_M3S / 2, null, feed, NO_DELIVERY);
    }

    private static TreeMain existing(double boreMm, RightOfWay way) {
        ExistingPipe pipe = new ExistingPipe(boreMm, 100, 0.125);
        return new TreeMain("main", way, 0, FLOW_M3S, pipe, new TreeMain.FromSource(5), NO_DELIVERY);
    }

    /** The first pass is enough for a clear case, and is far quicker. */
    private static TreeDesign checked(Tree tree) {
        return checked(tree, Tree.NO_TIME);
    }

    private static TreeDesign checked(Tree tree, Duration timeLimit) {
        TreeDesign design = tree.design(timeLimit);
        assertThat(Checker.check(tree, design).breaches()).isEmpty();
        assertThat(design.proof().lowerBound())
                .isLessThanOrEqualTo(Checker.withNoise(design.proof().objective()));
        return design;
    }

    private static MainDesign only(Tree tree) {
        return Objects.requireNonNull(checked(tree).mains().get("main"));
    }

    private static String pipes(MainDesign main) {
        return main.reaches().stream()
                .map(reach -> name(((Reach.Rated) reach).pipes()))
                .collect(Collectors.joining(", "));
    }

    private static String name(PipeSet set) {
        PressurePipe pipe = set.pipe();
        if (pipe == null) {
            return "existing";
        }
        String lines = set.lines() > 1 ? set.lines() + " × " : "";
        return (set.existing() == null ? "" : "existing + ") + lines + (int) pipe.diameterMm() + " " + pipe.material();
    }
}
