package io.adutora.engine.route;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.buildable.TreeDesign;
import io.adutora.engine.buildable.TreeDesigner;
import io.adutora.engine.buildable.TreeMain;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.internal.RouteNames;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Designs routes that are already drawn, under the buildable model. */
record RouteDesigner(BuildablePricing pricing, double flowM3s) {
    private static final Message STAGE = Messages.of("design.stage");

    /** @param proof about the designs of this one route */
    record Designed(Route route, Proof proof) {}

    /**
     * @param alternatives shortest first
     * @param leftOut how many routes have no design
     */
    record Choice(Designed cheapest, List<Route> alternatives, int leftOut) {}

    /**
     * Designs every route, each in an equal share of the time that is left. If none can be built, it throws the {@link
     * NoPlanException} of the first.
     *
     * @param sourceLevelM null for an open surface at the least pressure
     */
    Choice cheapestOf(List<Route> drawn, @Nullable Double sourceLevelM, Effort effort, Progress progress) {
        long startedNanos = System.nanoTime();
        List<Designed> designed = new ArrayList<>();
        List<NoPlanException> failures = new ArrayList<>();
        for (int i = 0; i < drawn.size(); i++) {
            Duration left = effort.timeLimit().minusNanos(System.nanoTime() - startedNanos);
            Effort share = effort.within(left.isNegative() ? Duration.ZERO : left.dividedBy(drawn.size() - i));
            Progress part = progress.part((double) i / drawn.size(), (i + 1.0) / drawn.size());
            part.report(0, STAGE);
            try {
                designed.add(design(drawn.get(i), sourceLevelM, share, part));
            } catch (NoPlanException failure) {
                failures.add(failure);
            }
        }
        Designed cheapest = designed.stream()
                .min(Comparator.comparingDouble(each -> each.proof().objective()))
                .orElseThrow(() -> failures.get(0));
        designed.remove(cheapest);
        return new Choice(
                cheapest,
                designed.stream()
                        .map(Designed::route)
                        .sorted(Comparator.comparingDouble(Route::lengthM))
                        .toList(),
                failures.size());
    }

    private Designed design(Route drawn, @Nullable Double sourceLevelM, Effort effort, Progress progress) {
        double groundM = drawn.startGroundM();
        double levelM = Objects.requireNonNullElse(
                sourceLevelM, groundM + pricing.rules().minPressureM());
        RightOfWay way = drawn.design().rightOfWay();
        Profile ground =
                way.profile().withLevels(levelM - groundM, way.profile().endLevelM());
        TreeMain main = new TreeMain(
                RouteNames.MAIN_ID,
                new RightOfWay(ground, way.surveyed(), way.pricedLengthM(), way.crossingCost()),
                groundM,
                flowM3s,
                null,
                new TreeMain.FromSource(levelM),
                drawn.endLevelM() + pricing.hydraulics().deliveryPressureM());
        TreeDesign tree = TreeDesigner.design(List.of(main), pricing, effort, progress);
        MainDesign design = Objects.requireNonNull(tree.mains().get(main.id()));
        List<Route.ProfilePoint> profile = design.detail().profile().stream()
                .map(level -> new Route.ProfilePoint(
                        level.ground().distanceM(),
                        groundM + level.ground().riseM(),
                        groundM + level.gradeLineM(),
                        Objects.requireNonNull(level.ground().position())))
                .toList();
        return new Designed(new Route(drawn.line(), profile, design, null, drawn.levelWaterM()), tree.proof());
    }
}
