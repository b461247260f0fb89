package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Resolution;
import java.util.List;

/** The costs to go at the two ends of a main, where a station may draw at any pressure. */
final class EndCosts {
    private final Branch branch;
    private final StationStep station;
    private final Thinning thinning;
    private final LowerEnvelope envelope = new LowerEnvelope();

    // The running levels that the pipe can bring to the end.
    private final double lowM;
    private final double highM;

    EndCosts(Branch branch, Resolution resolution) {
        this.branch = branch;
        station = new StationStep(branch.stationCost, branch.stationCost.maxLiftM, resolution.chordM());
        thinning = new Thinning(resolution.vertices());
        lowM = branch.endGroundM() + branch.minPressureM - MainCostToGo.SLACK_M;
        highM = branch.endGroundM() + branch.allowableM + MainCostToGo.SLACK_M;
    }

    /** Of reaching the town and feeding the mains beyond, given the costs at their inlets. */
    Polyline atOutlet(List<Polyline> inlets) {
        Polyline delivered =
                Polyline.line(branch.leastEndLevelM() - MainCostToGo.SLACK_M, 0, StepCosts.ABOVE_ANY_LEVEL_M, 0);
        return inlets.stream().reduce(delivered, (sum, next) -> thinning.of(sum.plus(next)));
    }

    /** With one station or more at the end. All that could be moved so far stand there. */
    Polyline pumpingAtEnd(Polyline outlet) {
        Polyline beforeLast = station.beforeOne(outlet, lowM, highM);
        return thinning.of(envelope.add(beforeLast)
                .add(station.beforeOne(beforeLast, lowM, highM))
                .add(station.beforeMoreThan(2, outlet, lowM, highM, highM + branch.stationCost.maxLiftM))
                .build());
    }

    Polyline beforeEnd(Polyline outlet, Polyline pumping) {
        return thinning.of(envelope.add(outlet).add(pumping).buildBetween(lowM, highM));
    }

    /**
     * Takes the costs at the first point, for each state in which the main may begin.
     *
     * @param pumped those that follow a station, which water under the least pressure must pass at once
     */
    Polyline atInlet(List<Polyline> flowing, List<Polyline> pumped) {
        Branch parent = branch.parent;
        double lowestM = (parent == null ? branch.openLevelM() : parent.leastEndLevelM()) - MainCostToGo.SLACK_M;
        double enoughM = branch.main.startGroundM() + branch.minPressureM - MainCostToGo.SLACK_M;
        if (lowestM < enoughM) {
            pumped.forEach(beyond -> envelope.add(station.beforeOne(beyond, lowestM, enoughM)));
        }
        flowing.forEach(envelope::add);
        return envelope.build();
    }
}
