package io.adutora.service.process.region;

import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.internal.Checklist;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.PipeSet;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The links that are marked as existing: their pipes, and what to check on those that a plan uses. */
final class ExistingMains {
    /** What the row of one gives. */
    record Given(
            @Nullable Double diameterMm,
            @Nullable Double maxPressureM,
            @Nullable Double roughnessMm,
            @Nullable Double quote) {}

    // Wide enough for any main, and narrow enough to catch metres for millimetres, or Hazen-Williams's C for a
    // roughness.
    private static final double LEAST_DIAMETER_MM = 15;
    private static final double MOST_DIAMETER_MM = 10_000;
    private static final double MOST_RATING_M = 10_000;
    private static final double MOST_ROUGHNESS_MM = 50;
    private static final double MOST_RELATIVE_ROUGHNESS = 0.25;

    private final @Nullable BuildablePricing pricing;
    private final BuildableColumns columns;
    private final Findings findings;
    private final Map<String, Given> byLink = new HashMap<>();

    /** @param pricing null under a published model, which plans these links as if they were not marked */
    ExistingMains(@Nullable BuildablePricing pricing, BuildableColumns columns, Findings findings) {
        this.pricing = pricing;
        this.columns = columns;
        this.findings = findings;
    }

    /** Null unless the link is planned as an existing main. One at fault gets a stand-in. */
    @Nullable
    ExistingPipe read(Item row, String id) {
        if (!columns.isYes(Kind.LINKS, row, "existing")) {
            if (pricing != null && BuildableColumns.has(row, "diameter_mm")) {
                findings.note(id, links -> Messages.of("link.diameterWithoutExisting", links));
            }
            return null;
        }
        Double givenMm = columns.number(row, "diameter_mm", LEAST_DIAMETER_MM, MOST_DIAMETER_MM);
        double diameterMm = Objects.requireNonNullElse(givenMm, MOST_DIAMETER_MM);
        Given given = new Given(
                givenMm,
                columns.number(row, "max_pressure_m", 1, MOST_RATING_M),
                columns.number(
                        row, "roughness_mm", 0, Math.min(MOST_ROUGHNESS_MM, MOST_RELATIVE_ROUGHNESS * diameterMm)),
                row.number("quote"));
        byLink.put(id, given);
        if (pricing == null) {
            findings.note(id, links -> Messages.of("link.existingIgnored", links));
            return null;
        }
        if (!BuildableColumns.has(row, "diameter_mm")) {
            findings.fault(Kind.LINKS, row, "diameter_mm", Messages.of("link.existingWithoutDiameter"));
        }
        if (row.numberOrZero("quote") != 0) {
            findings.note(id, links -> Messages.of("link.existingQuoteIgnored", links));
        }
        return new ExistingPipe(
                diameterMm,
                Objects.requireNonNullElse(given.maxPressureM(), strongestNear(diameterMm, pricing.book())),
                Objects.requireNonNullElse(
                        given.roughnessMm(), pricing.hydraulics().roughnessMm()));
    }

    /** Empty unless the link is marked. */
    Optional<Given> given(Link link) {
        return Optional.ofNullable(byLink.get(link.id()));
    }

    List<Message> warnings(Network plan) {
        Map<String, Main> mains = new LinkedHashMap<>();
        plan.mains().stream()
                .filter(main -> main.link().existing() != null)
                .forEach(main -> mains.put(main.link().id(), main));
        List<Message> warnings = new ArrayList<>(new Checklist<>(mains)
                .figure(
                        main -> lengthM(main, pipes -> pipes.existing() != null && pipes.lines() > 0),
                        metres -> metres > 0,
                        Checklist.metres(0),
                        links -> Messages.of("link.existingDoubled", links))
                .figure(
                        main -> lengthM(main, pipes -> pipes.existing() == null),
                        metres -> metres > 0,
                        Checklist.metres(0),
                        links -> Messages.of("link.existingReplaced", links))
                .check(
                        main -> main.breakdown().crossings() > 0,
                        links -> Messages.of("link.existingPaysCrossings", links))
                .warnings());
        List<Main> unrated = mains.values().stream()
                .filter(main -> given(main.link()).orElseThrow().maxPressureM() == null
                        && mostPressureM(main).isPresent())
                .toList();
        if (!unrated.isEmpty()) {
            warnings.add(Messages.of(
                    "link.existingRatingAssumed",
                    Arguments.features(
                            unrated.stream().map(main -> main.link().id()).toList(),
                            unrated.stream()
                                    .map(ExistingMains::pressureAndRating)
                                    .toList())));
        }
        return warnings;
    }

    private static double strongestNear(double diameterMm, PriceBook book) {
        return Collections.min(
                        book.pressurePipes(),
                        Comparator.<PressurePipe>comparingDouble(pipe -> Math.abs(pipe.diameterMm() - diameterMm))
                                .thenComparingDouble(pipe -> -pipe.maxPressureM()))
                .maxPressureM();
    }

    private static double lengthM(Main main, Predicate<PipeSet> counts) {
        return main.pricedDesign().orElseThrow().reaches().stream()
                .filter(reach -> counts.test(pipes(reach)))
                .mapToDouble(reach -> reach.toM() - reach.fromM())
                .sum();
    }

    /** On the existing pipe, running or at rest. Empty if new line takes its place throughout. */
    private static OptionalDouble mostPressureM(Main main) {
        MainDesign design = main.pricedDesign().orElseThrow();
        return IntStream.range(0, design.reaches().size())
                .filter(i -> pipes(design.reaches().get(i)).existing() != null)
                .mapToDouble(i -> design.detail().pressureClasses().get(i).pressureM())
                .max();
    }

    private static Message pressureAndRating(Main main) {
        double pressureM = mostPressureM(main).orElseThrow();
        return Messages.of(
                "link.pressureAndRating",
                main.link().id(),
                Arguments.number(pressureM, 0),
                Arguments.number(
                        pressureM * main.pricedDesign().orElseThrow().rules().surgeFactor(), 0),
                Arguments.number(Objects.requireNonNull(main.link().existing()).maxPressureM(), 0));
    }

    private static PipeSet pipes(Reach reach) {
        return ((Reach.Rated) reach).pipes();
    }
}
