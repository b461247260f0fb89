package io.adutora.engine.buildable;

import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.Prices;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The friction and prices of the buildable model, worked out from its bare inputs with none of the engine's formulas. */
final class Formulas {
    private static final double GRAVITY_MPS2 = 9.81;
    private static final double KW_PER_CV = 0.7355;

    private final BuildablePricing inputs;
    private final double annuity;
    private final double energyCostPerKw;

    /**
     * The pipes of one reach, and how they carry the main's flow.
     *
     * @param pipe null for the existing main alone
     * @param ratingM of the weakest
     */
    record Laying(
            @Nullable PressurePipe pipe,
            int lines,
            double existingFlowM3s,
            double velocityMps,
            double frictionMPerM,
            double ratingM) {
        double pricePerM() {
            return pipe == null ? 0 : lines * pipe.pricePerM();
        }
    }

    Formulas(BuildablePricing inputs) {
        this.inputs = inputs;
        Prices prices = inputs.prices();
        annuity = presentValue(0);
        double hoursPerYear = 365 * inputs.hydraulics().pumpingHoursPerDay() / inputs.peakDayFactor();
        energyCostPerKw = (hoursPerYear * prices.energyPerKwh() + 12 * prices.demandPerKwMonth())
                * presentValue(prices.energyInflationRate());
    }

    private double presentValue(double growth) {
        double interest = inputs.prices().interestRate();
        int years = inputs.prices().years();
        return (Math.pow((1 + growth) / (1 + interest), years) - 1) / (growth - interest);
    }

    CostBreakdown pipe(double laidCost) {
        return new CostBreakdown(laidCost, 0, 0, 0, 0, laidCost * inputs.works().pipeUpkeepRate() * annuity);
    }

    CostBreakdown tank() {
        double cost = inputs.works().tankCost();
        return new CostBreakdown(0, 0, 0, 0, cost, cost * inputs.works().worksUpkeepRate() * annuity);
    }

    CostBreakdown station(double flowM3s, double pumpHeadM) {
        double powerKw =
                GRAVITY_MPS2 * flowM3s * pumpHeadM / inputs.hydraulics().pumpEfficiency();
        double cost = inputs.works().stationFixedCost()
                + inputs.prices().stationByCv().coefficient()
                        * Math.pow(
                                powerKw / KW_PER_CV,
                                inputs.prices().stationByCv().exponent());
        return new CostBreakdown(
                0, cost, powerKw * energyCostPerKw, 0, 0, cost * inputs.works().worksUpkeepRate() * annuity);
    }

    /** What a main costs whatever its design: its crossings, and a new tank at its town. */
    CostBreakdown fixed(TreeMain main) {
        CostBreakdown crossings = new CostBreakdown(0, 0, 0, main.way().crossingCost());
        return hasNewTownTank(main) ? crossings.plus(tank()) : crossings;
    }

    static boolean hasNewTownTank(TreeMain main) {
        return main.feed() instanceof TreeMain.FromTank tank && tank.isNew();
    }

    /** All that are not too fast. */
    List<Laying> layings(TreeMain main) {
        List<Laying> all = new ArrayList<>();
        if (main.existing() != null) {
            all.add(laying(main, null, 0, true));
        }
        for (PressurePipe pipe : inputs.book().pressurePipes()) {
            for (int lines = 1; lines <= inputs.hydraulics().maxLines(); lines++) {
                all.add(laying(main, pipe, lines, false));
                if (main.existing() != null) {
                    all.add(laying(main, pipe, lines, true));
                }
            }
        }
        all.removeIf(laying -> laying.velocityMps() > inputs.hydraulics().maxVelocityMps());
        return all;
    }

    Laying laying(TreeMain main, @Nullable PressurePipe pipe, int lines, boolean usesExisting) {
        double flowM3s = main.flowM3s();
        if (!usesExisting) {
            PressurePipe only = Objects.requireNonNull(pipe);
            double slope = friction(flowM3s / lines, only.innerMm(), only.roughnessMm());
            return new Laying(only, lines, 0, velocityMps(flowM3s / lines, only.innerMm()), slope, only.maxPressureM());
        }
        ExistingPipe old = Objects.requireNonNull(main.existing());
        double aloneSlope = friction(flowM3s, old.diameterMm(), old.roughnessMm());
        if (pipe == null) {
            return new Laying(null, 0, flowM3s, velocityMps(flowM3s, old.diameterMm()), aloneSlope, old.maxPressureM());
        }
        // Side by side they share one slope of the grade line, at which their flows add up to the main's.
        DoubleUnaryOperator inOld = j -> inverse(q -> friction(q, old.diameterMm(), old.roughnessMm()), j, flowM3s);
        DoubleUnaryOperator inNew = j -> inverse(q -> friction(q, pipe.innerMm(), pipe.roughnessMm()), j, flowM3s);
        double newSlope = friction(flowM3s / lines, pipe.innerMm(), pipe.roughnessMm());
        double slope = inverse(
                j -> inOld.applyAsDouble(j) + lines * inNew.applyAsDouble(j), flowM3s, Math.min(aloneSlope, newSlope));
        double oldM3s = inOld.applyAsDouble(slope);
        return new Laying(
                pipe,
                lines,
                oldM3s,
                Math.max(
                        velocityMps(oldM3s, old.diameterMm()), velocityMps(inNew.applyAsDouble(slope), pipe.innerMm())),
                slope,
                Math.min(old.maxPressureM(), pipe.maxPressureM()));
    }

    /** Where a rising function reaches a value, between 0 and a limit. */
    private static double inverse(DoubleUnaryOperator rising, double value, double limit) {
        double x = 0;
        for (double step = limit / 2; step > 1e-12 * limit; step /= 2) {
            x += rising.applyAsDouble(x + step) < value ? step : 0;
        }
        return x;
    }

    private static double velocityMps(double flowM3s, double boreMm) {
        return 4e6 * flowM3s / (Math.PI * boreMm * boreMm);
    }

    private double friction(double flowM3s, double boreMm, double roughnessMm) {
        double speed = velocityMps(flowM3s, boreMm);
        double reynolds = speed * boreMm / 1000 / inputs.hydraulics().viscosityM2PerS();
        double factor = reynolds < 2000
                ? 64 / reynolds
                : 0.25 / Math.pow(Math.log10(roughnessMm / boreMm / 3.7 + 5.74 * Math.pow(reynolds, -0.9)), 2);
        return factor * 1000 / boreMm * speed * speed / (2 * GRAVITY_MPS2);
    }
}
