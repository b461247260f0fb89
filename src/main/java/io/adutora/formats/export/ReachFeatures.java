package io.adutora.formats.export;

import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.feature.FeatureList;
import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.PlanFeatures;
import io.adutora.formats.result.feature.ReachProperties;
import java.util.Optional;

/** A plan's reaches as lines of their own. Their costs add up to the cost of its pipe. */
public final class ReachFeatures {
    private ReachFeatures() {}

    /** Main by main, each in the order of flow. */
    public static PlanFeatures<ReachProperties> of(ResultDocument result) {
        FeatureList<ReachProperties> features = new FeatureList<>();
        for (PlannedMain main : PlannedMain.allOf(result)) {
            MainResult design = main.design();
            MainLine line =
                    design == null || main.line().isEmpty() ? null : new MainLine(main.line(), design.profile());
            int number = 1;
            for (MainResult.Reach reach : main.reaches()) {
                features.addLine(
                        line == null ? main.line() : line.between(reach.fromM(), reach.toM()),
                        properties(main, reach, number++));
            }
        }
        return features.build();
    }

    private static ReachProperties properties(PlannedMain main, MainResult.Reach reach, int number) {
        PipeProperties pipe = main.pipe();
        Optional<MainResult.ExistingLine> existing = Optional.ofNullable(reach.existing());
        return new ReachProperties(
                pipe.id() + "-reach-" + number,
                pipe.id(),
                reach.type(),
                reach.fromM(),
                reach.toM(),
                pipe.lengthM() == null ? null : Math.rint(1000 * (reach.toM() - reach.fromM())) / 1000,
                pipe.flowLps(),
                reach.diameterMm(),
                reach.lines(),
                reach.cost(),
                main.isQuoted(),
                reach.pipe(),
                reach.material(),
                reach.pipeClass(),
                reach.innerMm(),
                reach.roughnessMm(),
                reach.ratingM(),
                reach.pricePerM(),
                reach.velocityMps(),
                reach.frictionMPerM(),
                reach.maxRunningPressureM(),
                reach.maxRestingPressureM(),
                existing.map(MainResult.ExistingLine::diameterMm).orElse(null),
                existing.map(MainResult.ExistingLine::roughnessMm).orElse(null),
                existing.map(MainResult.ExistingLine::ratingM).orElse(null),
                existing.map(MainResult.ExistingLine::flowLps).orElse(null));
    }
}
