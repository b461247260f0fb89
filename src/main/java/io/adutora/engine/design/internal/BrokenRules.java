package io.adutora.engine.design.internal;

import io.adutora.engine.design.MainDesign;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the mains of a published model that could not be built as they were priced, by the buildable model's defaults. */
final class BrokenRules {
    private static final double SURGE_FACTOR = BuildablePricing.DEFAULTS.rules().surgeFactor();
    private static final Hydraulics LIMITS = BuildablePricing.DEFAULT_HYDRAULICS;

    /** The published models' default prices are those of the lightest class of iron at each diameter. */
    private static final List<PressurePipe> IRON = PriceBook.DEFAULT.pressurePipes().stream()
            .filter(pipe -> pipe.material().contains("iron"))
            .toList();

    private BrokenRules() {}

    static Optional<Message> warning(Map<String, MainDesign> designs, Function<String, ?> nameOf) {
        Map<String, Message> shown = new LinkedHashMap<>();
        designs.forEach((id, main) -> {
            List<Message> breaches = breaches(main);
            if (!breaches.isEmpty()) {
                shown.put(id, Messages.of("main.withFigure", nameOf.apply(id), Arguments.join("; ", breaches)));
            }
        });
        return shown.isEmpty()
                ? Optional.empty()
                : Optional.of(Messages.of(
                        "main.notBuildable",
                        Arguments.features(List.copyOf(shown.keySet()), List.copyOf(shown.values()))));
    }

    /** A lift or a velocity that {@link MainReview} gives in a warning of its own is repeated only if nothing else is wrong. */
    private static List<Message> breaches(MainDesign main) {
        List<Message> breaches = new ArrayList<>();
        double neededM =
                SURGE_FACTOR * main.detail().hardestReach().orElseThrow().pressureM();
        PipeOption pipe = main.longestReach().pipe();
        double ratingM = ratingM(pipe);
        if (neededM > ratingM) {
            breaches.add(Messages.of(
                    pipe == null ? "main.breach.anyRating" : "main.breach.rating",
                    Arguments.number(Math.ceil(neededM), 0),
                    Arguments.number(ratingM, 0)));
        }
        double liftM = MainReview.highestLiftM(main);
        if (isOver(liftM, LIMITS.maxPumpHeadM()) && (breaches.isEmpty() || liftM <= MainReview.HIGH_PRESSURE_M)) {
            breaches.add(Messages.of(
                    "main.breach.lift", Arguments.number(liftM, 1), Arguments.number(LIMITS.maxPumpHeadM(), 0)));
        }
        double fastestMps = MainReview.velocitiesMps(main).max().orElse(0);
        if (isOver(fastestMps, LIMITS.maxVelocityMps()) && breaches.isEmpty()) {
            breaches.add(Messages.of(
                    "main.breach.velocity",
                    Arguments.number(fastestMps, 2),
                    Arguments.number(LIMITS.maxVelocityMps(), 2)));
        }
        return breaches;
    }

    /** A main that was planned to the same limit may pass it by rounding. */
    private static boolean isOver(double figure, double limit) {
        return figure > limit * (1 + 1e-9);
    }

    /** Unit rates name no pipe, so their main is given the strongest. */
    private static double ratingM(@Nullable PipeOption pipe) {
        Comparator<PressurePipe> byRating = Comparator.comparingDouble(PressurePipe::maxPressureM);
        if (pipe == null) {
            return Collections.max(IRON, byRating).maxPressureM();
        }
        Comparator<PressurePipe> nearestFirst =
                Comparator.comparingDouble(iron -> Math.abs(iron.diameterMm() - pipe.diameterMm()));
        return Collections.min(IRON, nearestFirst.thenComparing(byRating)).maxPressureM();
    }
}
