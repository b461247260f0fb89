package io.adutora.engine.region;

import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.design.internal.MainDesigner;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.PipePrice;
import io.adutora.engine.economics.PowerLaw;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.layout.FlowCost;
import io.adutora.engine.layout.FlowCost.Line;
import org.jspecify.annotations.Nullable;

/** The cost of a pressure main on one course, by its flow, and a line under that cost for the layout solver's bounds. */
final class PressureCost {
    /** In a pipe this many times as wide as its roughness, flow times Bresse's friction is surely concave. */
    private static final double SMOOTH_ENOUGH = 10;

    private record Cheapest(PipeChoices.Choice choice, Pumping pumping) {}

    private final MainPricing pricing;
    private final Hydraulics hydraulics;
    private final PipeChoices choices;
    private final RightOfWay way;
    private final Profile profile;

    PressureCost(MainPricing pricing, PipeChoices choices, RightOfWay way) {
        this.pricing = pricing;
        this.hydraulics = pricing.hydraulics();
        this.choices = choices;
        this.way = way;
        this.profile = way.profile();
    }

    /** In the cheapest pipe; null if none carries the flow. */
    @Nullable
    MainDesign design(double flowM3s) {
        Cheapest cheapest = cheapest(flowM3s);
        return cheapest == null
                ? null
                : MainDesigner.pressureMain(
                        paidWay(cheapest.choice()),
                        pricing,
                        flowM3s,
                        cheapest.choice().pipe());
    }

    /** That of {@link #design}; infinite if no pipe carries the flow. */
    double cost(double flowM3s) {
        Cheapest cheapest = cheapest(flowM3s);
        return cheapest == null
                ? Double.POSITIVE_INFINITY
                : MainDesigner.costs(
                                paidWay(cheapest.choice()),
                                cheapest.choice().pipe().pricePerM(),
                                cheapest.pumping())
                        .total();
    }

    private @Nullable Cheapest cheapest(double flowM3s) {
        Cheapest best = null;
        double least = Double.POSITIVE_INFINITY;
        for (PipeChoices.Choice choice : choices.at(flowM3s)) {
            PipeOption pipe = choice.pipe();
            double laid = laidCost(choice);
            if (laid >= least) {
                break;
            }
            double requiredM = requiredHeadM(pipe.frictionMPerM());
            if (laid + pricing.energyCost(hydraulics.powerKw(flowM3s, Math.max(0, requiredM))) < least) {
                Pumping pumping = pricing.pumping(flowM3s, requiredM);
                if (laid + pumping.cost() < least) {
                    least = laid + pumping.cost();
                    best = new Cheapest(choice, pumping);
                }
            }
        }
        return best;
    }

    /** As {@link FlowCost#floor}. */
    Line floor(double fromM3s, double toM3s) {
        boolean bresse = pricing.sizing() == Sizing.BRESSE;
        if (fromM3s == 0) {
            double cheapestPerM = pricing.prices().catalog().stream()
                    .mapToDouble(PipePrice::pricePerM)
                    .min()
                    .orElse(0);
            double least = choices.hasExistingMain()
                    ? 0
                    : (bresse ? 0 : cheapestPerM) * way.pricedLengthM() + way.crossingCost();
            return new Line(least, least);
        }
        return bresse ? bresseFloor(fromM3s, toM3s) : catalogFloor(fromM3s, toM3s);
    }

    /** Each pipe's cost is above its tangent. The least of those lines is concave, and so above its own chord. */
    private Line catalogFloor(double fromM3s, double toM3s) {
        double atStart = Double.POSITIVE_INFINITY;
        double atEnd = Double.POSITIVE_INFINITY;
        for (PipeChoices.Choice choice : choices.at(fromM3s)) {
            double laid = laidCost(choice);
            if (laid >= Math.max(atStart, atEnd)) {
                break;
            }
            double friction = choice.pipe().frictionMPerM();
            double requiredM = requiredHeadM(friction);
            if (laid + pricing.energyCost(hydraulics.powerKw(fromM3s, Math.max(0, requiredM)))
                    < Math.max(atStart, atEnd)) {
                double moreRequiredM =
                        choice.frictionPerM3s() * (toM3s - fromM3s) * profile.governingDistanceM(friction, requiredM);
                // Friction grows no faster than the square of the flow, except on leaving laminar flow.
                double mostRequiredM = choice.hasLaminarPart()
                                || (isLaminar(choice.pipe(), fromM3s) && !isLaminar(choice.pipe(), toM3s))
                        ? Double.POSITIVE_INFINITY
                        : requiredHeadM(friction * (toM3s / fromM3s) * (toM3s / fromM3s));
                Line pumping = pumpingFloor(
                        fromM3s,
                        toM3s,
                        requiredM,
                        requiredM + moreRequiredM * fromM3s / toM3s,
                        requiredM,
                        mostRequiredM);
                atStart = Math.min(atStart, laid + pumping.atStart());
                atEnd = Math.min(atEnd, laid + pumping.atEnd());
            }
        }
        return new Line(atStart, atEnd);
    }

    /** The pipe widens with the flow, so friction falls, and flow times friction is above its chord. */
    private Line bresseFloor(double fromM3s, double toM3s) {
        PipeOption narrow = choices.at(fromM3s).get(0).pipe();
        PipeOption wide = choices.at(toM3s).get(0).pipe();
        PowerLaw byDiameter = pricing.prices().pipeByDiameterMm();
        double endPerM = narrow.pricePerM() * new PowerLaw(1, byDiameter.exponent() / 2).floorAt(1, toM3s / fromM3s);
        Line pumping;
        if (isLaminar(narrow, fromM3s)) {
            pumping = pumpingFloor(
                    fromM3s, toM3s, requiredHeadM(0), requiredHeadM(0), requiredHeadM(0), Double.POSITIVE_INFINITY);
        } else if (narrow.diameterMm() < SMOOTH_ENOUGH * hydraulics.roughnessMm()) {
            double requiredM = requiredHeadM(Math.min(narrow.frictionMPerM(), wide.frictionMPerM()));
            pumping = pumpingFloor(fromM3s, toM3s, requiredM, requiredM, requiredM, Double.POSITIVE_INFINITY);
        } else {
            double endRequiredM = requiredHeadM(wide.frictionMPerM());
            double moreM = (narrow.frictionMPerM() - wide.frictionMPerM())
                    * profile.governingDistanceM(wide.frictionMPerM(), endRequiredM);
            pumping = pumpingFloor(
                    fromM3s,
                    toM3s,
                    endRequiredM + moreM,
                    endRequiredM,
                    endRequiredM,
                    requiredHeadM(narrow.frictionMPerM()));
        }
        return new Line(
                laidCost(narrow) + pumping.atStart(),
                endPerM * way.pricedLengthM() + way.crossingCost() + pumping.atEnd());
    }

    /**
     * A line under the cost of pumping, where flow times required head is above the line through the two ends' products, and the
     * required head stays between a least and a most.
     */
    private Line pumpingFloor(
            double fromM3s,
            double toM3s,
            double startRequiredM,
            double endRequiredM,
            double leastRequiredM,
            double mostRequiredM) {
        if (leastRequiredM <= 0) {
            return new Line(0, 0);
        }
        int fewest = hydraulics.stations(leastRequiredM);
        // More stations lose more head, and cost less only if a station's price per kW rises with its size.
        int most = pricing.prices().stationByCv().exponent() > 1 ? hydraulics.stations(mostRequiredM) : fewest;
        double startKw = hydraulics.powerKw(fromM3s, startRequiredM + fewest * hydraulics.localLossesM());
        double endKw = hydraulics.powerKw(toM3s, endRequiredM + fewest * hydraulics.localLossesM());
        return new Line(
                most * pricing.stationCost(startKw / most) + pricing.energyCost(startKw),
                most * pricing.stationCostFloor(startKw / most, endKw / most) + pricing.energyCost(endKw));
    }

    private boolean isLaminar(PipeOption pipe, double flowM3s) {
        return hydraulics.isLaminar(flowM3s / pipe.lines(), pipe.diameterMm() / 1000);
    }

    /** Only new line pays for crossings. */
    private RightOfWay paidWay(PipeChoices.Choice choice) {
        return choice.laysPipe() ? way : new RightOfWay(profile, way.surveyed(), way.pricedLengthM(), 0);
    }

    private double laidCost(PipeChoices.Choice choice) {
        return choice.laysPipe() ? laidCost(choice.pipe()) : 0;
    }

    private double laidCost(PipeOption pipe) {
        return pipe.pricePerM() * way.pricedLengthM() + way.crossingCost();
    }

    private double requiredHeadM(double frictionMPerM) {
        return profile.requiredHeadM(frictionMPerM, hydraulics.deliveryPressureM());
    }
}
