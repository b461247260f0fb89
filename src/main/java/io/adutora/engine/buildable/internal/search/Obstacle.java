package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Steps;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.PipeSet;
import io.adutora.engine.hydraulics.internal.Flows;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.terrain.LonLat;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Says where a main cannot be built, under what pressure, and what would cure it. */
public final class Obstacle {
    /** From one site to the next that could be used with it. */
    private record Stretch(int from, double riseM, double fallM, double frictionM) {
        double reliefM() {
            return Math.max(riseM, fallM);
        }
    }

    private final Branch branch;
    private final Steps steps;
    private final double maxLiftM;

    /** That of a usual pipe, so that a cure leaves room for it. */
    private final double frictionMPerM;

    Obstacle(Branch branch, Steps steps) {
        this.branch = branch;
        this.steps = steps;
        maxLiftM = branch.stationCost.maxLiftM;
        frictionMPerM = branch.usualStrongPipe().frictionMPerM();
    }

    /** For a branch that has no pipe at all. */
    public static Message ofNoPipe(Branch branch) {
        BuildablePricing pricing = branch.pricing;
        Object main = Arguments.feature(branch.main.id());
        OptionalDouble strongestM = pricing.pipeSets(branch.main.flowM3s(), branch.main.existing()).stream()
                .mapToDouble(PipeSet::maxPressureM)
                .max();
        return strongestM.isEmpty()
                ? Messages.of(
                        "design.noPipeCarries",
                        main,
                        Arguments.number(Flows.toLps(branch.main.flowM3s()), 1),
                        pricing.hydraulics().maxLines(),
                        Arguments.number(pricing.hydraulics().maxVelocityMps(), 2))
                : Messages.joined(
                        Messages.of("design.noPipeBearsLeast", main, metres(branch.minPressureM)),
                        Messages.of(
                                "design.addStrongerPipe",
                                metres(strongestM.getAsDouble()),
                                metres(Math.ceil(
                                        branch.minPressureM * pricing.rules().surgeFactor()))));
    }

    Message explain(double inletLevelM) {
        double intakeLiftM = steps.groundsM[0] + branch.minPressureM - inletLevelM;
        Sites sites = new Sites(branch, steps, 0, Double.NEGATIVE_INFINITY);
        // The same station must take the water on to where the next could stand.
        Stretch first = stretch(sites, 0);
        double toNextSiteM = intakeLiftM + first.riseM() + first.frictionM();
        if (toNextSiteM > maxLiftM && intakeLiftM > first.riseM()) {
            return Messages.of(
                    "design.intakeTooDeep", place(0), metres(toNextSiteM), metres(maxLiftM), pumpHeadFor(toNextSiteM));
        }
        double inletPressureM = inletLevelM - steps.groundsM[0];
        if (branch.paysForItsTank() && inletPressureM > branch.allowableM) {
            return Messages.joined(
                    Messages.of("design.tankTooHigh", place(0), metres(inletPressureM)), strongerPipe(inletPressureM));
        }
        List<Stretch> stretches = IntStream.range(0, steps.count)
                .filter(point -> steps.isSite(point) && !leadsToCliff(sites, point))
                .mapToObj(point -> stretch(sites, point))
                .toList();
        Stretch steepest = Collections.max(stretches, Comparator.comparingDouble(Stretch::reliefM));
        Stretch highest = Collections.max(stretches, Comparator.comparingDouble(Stretch::riseM));
        double deliveryM = branch.leastEndLevelM() - branch.endGroundM();
        if (steepest.reliefM() + branch.minPressureM > branch.allowableM) {
            return steepest.riseM() > Math.max(maxLiftM, steepest.fallM()) ? cliff(steepest) : tooWeak(steepest);
        }
        if (deliveryM - branch.minPressureM > Math.max(maxLiftM, highest.riseM())) {
            return Messages.of(
                    "design.deliveryTooHigh",
                    place(steps.count),
                    metres(deliveryM),
                    metres(maxLiftM),
                    metres(branch.allowableM));
        }
        return highest.riseM() > maxLiftM
                ? cliff(highest)
                : Messages.of(
                        "design.notFound",
                        place(steepest.from()),
                        metres(steepest.reliefM()),
                        metres(maxLiftM),
                        metres(branch.allowableM),
                        Sites.APART_M);
    }

    /** The stretch from the cliff's own edge names the place better. */
    private boolean leadsToCliff(Sites sites, int from) {
        return !steps.isCliff(from)
                && IntStream.range(from, sites.siteAfterWorksAt(from)).anyMatch(steps::isCliff);
    }

    private Stretch stretch(Sites sites, int from) {
        int to = sites.siteAfterWorksAt(from);
        double groundM = steps.groundsM[from];
        return new Stretch(
                from,
                sites.highestGroundM(from, to) - groundM,
                groundM - Arrays.stream(steps.groundsM, from, to + 1).min().orElseThrow(),
                frictionMPerM * (steps.distancesM[to] - steps.distancesM[from]));
    }

    private Message cliff(Stretch stretch) {
        double pressureM = stretch.riseM() + stretch.frictionM() + branch.minPressureM;
        Message finding = Messages.of(
                "design.cliff",
                place(stretch.from()),
                metres(stretch.riseM()),
                metres(pressureM),
                metres(maxLiftM),
                pumpHeadFor(stretch.riseM() + stretch.frictionM()));
        return pressureM > branch.allowableM ? Messages.joined(finding, strongerPipe(pressureM)) : finding;
    }

    private Message tooWeak(Stretch stretch) {
        double pressureM = Math.max(stretch.riseM() + stretch.frictionM(), stretch.fallM()) + branch.minPressureM;
        return Messages.joined(
                Messages.of("design.noPipeBears", place(stretch.from()), metres(stretch.reliefM()), metres(pressureM)),
                strongerPipe(pressureM));
    }

    private Message strongerPipe(double pressureM) {
        double surgeFactor = branch.pricing.rules().surgeFactor();
        return Messages.of(
                "design.addStrongerPipe",
                metres(branch.allowableM * surgeFactor),
                metres(Math.ceil(pressureM * surgeFactor)));
    }

    private Object pumpHeadFor(double liftM) {
        return metres(Math.ceil(liftM + branch.pricing.hydraulics().localLossesM()));
    }

    private Message place(int point) {
        double atM = steps.distancesM[point];
        LonLat position = branch.profile().at(atM).position();
        Object main = Arguments.feature(branch.main.id());
        return position == null
                ? Messages.of("design.place", main, metres(atM))
                : Messages.of("design.placeOnMap", main, metres(atM), position.toString());
    }

    private static Object metres(double value) {
        return Arguments.number(value, 0);
    }
}
