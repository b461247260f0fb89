package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.buildable.TreeMain;
import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.design.BreakPressureTank;
import io.adutora.engine.design.Connection;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.Station;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.PipeSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Turns the decisions of a finished label into a priced design. */
final class DesignAssembler {
    private DesignAssembler() {}

    /** Takes the levels that reach the main, on the tree's datum. */
    static MainDesign of(Branch branch, Label finished, double runningLevelM, double restingLevelM) {
        BuildablePricing pricing = branch.pricing;
        TreeMain main = branch.main;
        Profile profile = branch.profile();
        Deque<Reach> reaches = new ArrayDeque<>();
        Deque<Station> stations = new ArrayDeque<>();
        Deque<BreakPressureTank> tanks = new ArrayDeque<>();
        CostBreakdown costs = new CostBreakdown(0, 0, 0, main.way().crossingCost());
        for (Decision decision = finished.decisions; decision != null; decision = decision.before()) {
            Profile.Point at = decision.atM() == 0 ? profile.points().get(0) : profile.at(decision.atM());
            switch (decision.type()) {
                case REACH -> {
                    PipeSet pipes = Objects.requireNonNull(decision.pipe()).set();
                    double toM = reaches.isEmpty()
                            ? profile.lengthM()
                            : reaches.getFirst().fromM();
                    double cost = pipes.pricePerM() * profile.pricedLengthM(decision.atM(), toM);
                    reaches.addFirst(new Reach.Rated(decision.atM(), toM, pipes, cost));
                    costs = costs.plus(pricing.pipe(cost));
                }
                case TANK -> {
                    tanks.addFirst(new BreakPressureTank(
                            at, at.riseM() + branch.minPressureM, pricing.tank().tanks()));
                    costs = costs.plus(pricing.tank());
                }
                case STATION -> {
                    double headM = decision.liftM() + pricing.hydraulics().localLossesM();
                    CostBreakdown own = pricing.station(main.flowM3s(), headM);
                    stations.addFirst(new Station(
                            at,
                            decision.liftM(),
                            headM,
                            pricing.hydraulics().powerKw(main.flowM3s(), headM),
                            own.stations()));
                    costs = costs.plus(own);
                }
            }
        }
        double baseM = main.startGroundM();
        if (branch.paysForItsTank()) {
            tanks.addFirst(new BreakPressureTank(
                    profile.points().get(0),
                    runningLevelM - baseM,
                    pricing.tank().tanks()));
            costs = costs.plus(pricing.tank());
        }
        Connection connection = new Connection(
                inlet(main.feed()), runningLevelM - baseM, restingLevelM - baseM, !branch.children.isEmpty());
        return new MainDesign(
                main.way(),
                pricing.hydraulics(),
                List.copyOf(reaches),
                List.copyOf(stations),
                List.copyOf(tanks),
                costs,
                connection,
                pricing.rules());
    }

    private static Connection.Inlet inlet(TreeMain.Feed feed) {
        if (feed instanceof TreeMain.FromMain) {
            return Connection.Inlet.MAIN;
        }
        return feed instanceof TreeMain.FromTank ? Connection.Inlet.TANK : Connection.Inlet.SOURCE;
    }
}
