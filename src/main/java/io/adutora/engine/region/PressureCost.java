package io.adutora.engine.region;

import io.adutora.engine.design.Profile;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.PipePrice;
import io.adutora.engine.economics.PowerLaw;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.layout.FlowCost;
import org.jspecify.annotations.Nullable;

/** The cost of a pressure main on one course, by its flow in L/s. */
final class PressureCost implements FlowCost {
    /** In a pipe this many times as wide as its roughness, flow times Bresse's friction is surely concave. */
    private static final double SMOOTH_ENOUGH = 10;

    private final MainPricing pricing;
    private final Hydraulics hydraulics;
    private final PipeChoices choices;
    private final Course course;
    private final Profile profile;

    PressureCost(MainPricing pricing, PipeChoices choices, Course course) {
        this.pricing = pricing;
        this.hydraulics = pricing.hydraulics();
        this.choices = choices;
        this.course = course;
        this.profile = course.profile();
    }

    /** The cheapest; null if no pipe carries the flow. */
    @Nullable
    Design design(double flowLps) {
        PipeOption best = null;
        double least = Double.POSITIVE_INFINITY;
        for (PipeChoices.Choice choice : choices.at(flowLps)) {
            PipeOption pipe = choice.pipe();
            if (laidCost(pipe) >= least) {
                break;
            }
            double needM = needM(pipe.frictionMPerM());
            if (laidCost(pipe) + pricing.energyCost(powerKw(flowLps, Math.max(0, needM))) < least) {
                double cost =
                        laidCost(pipe) + pricing.pumping(flowLps / 1000, needM).cost();
                if (cost < least) {
                    least = cost;
                    best = pipe;
                }
            }
        }
        if (best == null) {
            return null;
        }
        double needM = needM(best.frictionMPerM());
        Pumping pumping = pricing.pumping(flowLps / 1000, needM);
        double pipeCost = best.pricePerM() * course.pricedLengthM();
        return new Design(
                best,
                needM,
                pumping,
                null,
                new MainCosts(pipeCost, pumping.stationCost(), pumping.energyCost(), course.crossingCost()));
    }

    @Override
    public double at(double flowLps) {
        Design design = design(flowLps);
        return design == null ? Double.POSITIVE_INFINITY : design.costs().total();
    }

    @Override
    public Line floor(double fromLps, double toLps) {
        boolean bresse = pricing.sizing() == Sizing.BRESSE;
        if (fromLps == 0) {
            double cheapestPerM = pricing.prices().catalog().stream()
                    .mapToDouble(PipePrice::pricePerM)
                    .min()
                    .orElse(0);
            double least = (bresse ? 0 : cheapestPerM) * course.pricedLengthM() + course.crossingCost();
            return new Line(least, least);
        }
        return bresse ? bresseFloor(fromLps, toLps) : catalogFloor(fromLps, toLps);
    }

    /** Each pipe's cost is above its tangent. The least of those lines is concave, and so above its own chord. */
    private Line catalogFloor(double fromLps, double toLps) {
        double atStart = Double.POSITIVE_INFINITY;
        double atEnd = Double.POSITIVE_INFINITY;
        for (PipeChoices.Choice choice : choices.at(fromLps)) {
            double laid = laidCost(choice.pipe());
            if (laid >= Math.max(atStart, atEnd)) {
                break;
            }
            double friction = choice.pipe().frictionMPerM();
            double needM = needM(friction);
            if (laid + pricing.energyCost(powerKw(fromLps, Math.max(0, needM))) < Math.max(atStart, atEnd)) {
                double moreNeedM =
                        choice.frictionPerLps() * (toLps - fromLps) * profile.governingDistanceM(friction, needM);
                // Friction grows no faster than the square of the flow, except on leaving laminar flow.
                double mostNeedM = isLaminar(choice.pipe(), fromLps) && !isLaminar(choice.pipe(), toLps)
                        ? Double.POSITIVE_INFINITY
                        : needM(friction * (toLps / fromLps) * (toLps / fromLps));
                Line pumping =
                        pumpingFloor(fromLps, toLps, needM, needM + moreNeedM * fromLps / toLps, needM, mostNeedM);
                atStart = Math.min(atStart, laid + pumping.atStart());
                atEnd = Math.min(atEnd, laid + pumping.atEnd());
            }
        }
        return new Line(atStart, atEnd);
    }

    /** The pipe widens with the flow, so friction falls, and flow times friction is above its chord. */
    private Line bresseFloor(double fromLps, double toLps) {
        PipeOption narrow = choices.at(fromLps).get(0).pipe();
        PipeOption wide = choices.at(toLps).get(0).pipe();
        PowerLaw byDiameter = pricing.prices().pipeByDiameterMm();
        double endPerM = narrow.pricePerM() * new PowerLaw(1, byDiameter.exponent() / 2).floorAt(1, toLps / fromLps);
        Line pumping;
        if (isLaminar(narrow, fromLps)) {
            pumping = pumpingFloor(fromLps, toLps, needM(0), needM(0), needM(0), Double.POSITIVE_INFINITY);
        } else if (narrow.diameterMm() < SMOOTH_ENOUGH * hydraulics.roughnessMm()) {
            double needM = needM(Math.min(narrow.frictionMPerM(), wide.frictionMPerM()));
            pumping = pumpingFloor(fromLps, toLps, needM, needM, needM, Double.POSITIVE_INFINITY);
        } else {
            double endNeedM = needM(wide.frictionMPerM());
            double moreM = (narrow.frictionMPerM() - wide.frictionMPerM())
                    * profile.governingDistanceM(wide.frictionMPerM(), endNeedM);
            pumping = pumpingFloor(fromLps, toLps, endNeedM + moreM, endNeedM, endNeedM, needM(narrow.frictionMPerM()));
        }
        return new Line(
                laidCost(narrow) + pumping.atStart(),
                endPerM * course.pricedLengthM() + course.crossingCost() + pumping.atEnd());
    }

    /**
     * A line under the cost of pumping, where flow times need is above the line through the two ends' products, and the
     * need stays between a least and a most.
     */
    private Line pumpingFloor(
            double fromLps, double toLps, double startNeedM, double endNeedM, double leastNeedM, double mostNeedM) {
        if (leastNeedM <= 0) {
            return new Line(0, 0);
        }
        int fewest = hydraulics.stations(leastNeedM);
        // More stations lose more head, and cost less only if a station's price per kW rises with its size.
        int most = pricing.prices().stationByCv().exponent() > 1 ? hydraulics.stations(mostNeedM) : fewest;
        double startKw = powerKw(fromLps, startNeedM + fewest * hydraulics.localLossesM());
        double endKw = powerKw(toLps, endNeedM + fewest * hydraulics.localLossesM());
        return new Line(
                most * pricing.stationCost(startKw / most) + pricing.energyCost(startKw),
                most * pricing.stationCostFloor(startKw / most, endKw / most) + pricing.energyCost(endKw));
    }

    private boolean isLaminar(PipeOption pipe, double flowLps) {
        return hydraulics.isLaminar(flowLps / 1000 / pipe.lines(), pipe.diameterMm() / 1000);
    }

    private double laidCost(PipeOption pipe) {
        return pipe.pricePerM() * course.pricedLengthM() + course.crossingCost();
    }

    private double needM(double frictionMPerM) {
        return profile.needM(frictionMPerM, hydraulics.deliveryPressureM());
    }

    private double powerKw(double flowLps, double headM) {
        return hydraulics.powerKw(flowLps / 1000, headM);
    }
}
