package io.adutora.service.process.region;

import io.adutora.engine.Effort;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Purpose;
import io.adutora.engine.region.Region;
import io.adutora.engine.region.Town;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import io.adutora.service.process.Efforts;
import io.adutora.service.process.HydraulicsInput;
import io.adutora.service.process.JobContext;
import io.adutora.service.process.NamedUploads;
import io.adutora.service.process.PricesInput;
import io.adutora.service.process.ResultDocument;
import io.adutora.service.process.TownDemand;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a network or wastewater job that both read alike: towns, places, links and prices. */
final class RegionJob {

    private static final int MOST_PLACES = 10_000;
    private static final int MOST_LINKS = 50_000;

    final Purpose purpose;
    final Findings findings;
    final String currency;
    final MainPricing pricing;
    final boolean splitFlows;
    final List<TownDemand> demands;
    final List<Town> towns;
    final List<Item> hubs;
    final Places places;
    final List<Link> links;

    private final RegionInputs inputs;

    /** What differs between the two processes. */
    record Terms(Purpose purpose, @Nullable String hubsName, MainPricing pricing, TownReader townReader) {}

    RegionJob(RegionInputs inputs, Terms terms, NamedUploads uploads, JobContext context, Findings findings) {
        this.inputs = inputs;
        this.findings = findings;
        purpose = terms.purpose();
        pricing = terms.pricing();
        currency = context.currency();
        splitFlows = Objects.requireNonNullElse(inputs.splitFlows(), false);
        Kind hubKind = purpose == Purpose.SUPPLY ? Kind.SOURCES : Kind.PLANTS;
        Optional<List<Item>> townItems = uploads.items(Kind.TOWNS, inputs.towns(), context, findings.faults);
        Optional<List<Item>> hubItems = uploads.items(hubKind, terms.hubsName(), context, findings.faults);
        Optional<List<Item>> linkItems = uploads.items(Kind.LINKS, inputs.links(), context, findings.faults);
        List<Item> townRows = townItems.orElse(List.of());
        hubs = hubItems.orElse(List.of());
        if (townRows.size() + hubs.size() > MOST_PLACES
                || linkItems.orElse(List.of()).size() > MOST_LINKS) {
            throw new BadInputException("A job may have 10,000 places and 50,000 links. Plan the region in parts.");
        }
        demands = terms.townReader().read(townRows);
        towns = demands.stream()
                .map(town -> new Town(town.id(), town.flowLps()))
                .toList();
        if (findings.faults.isEmpty() && towns.stream().allMatch(town -> town.flowLps() == 0)) {
            findings.faults.add(Fault.in("towns", "No town has a flow, so there is nothing to plan."));
        }
        places = new Places(townRows, hubKind, hubs, findings);
        boolean allRead = townItems.isPresent() && hubItems.isPresent() && linkItems.isPresent();
        links = allRead ? new LinkReader(places, findings).read(linkItems.orElseThrow()) : List.of();
        if (allRead) {
            refuseTownsCutOff(hubKind);
        }
    }

    static MainPricing pricing(
            RegionInputs inputs, Prices prices, Hydraulics hydraulics, Sizing sizing, Findings findings) {
        return new MainPricing(
                givenPrices(inputs).over(prices, null, findings.faults),
                HydraulicsInput.over(hydraulics, inputs.hydraulics()),
                sizing);
    }

    /** The planner's, then those of reading, then any reliance on default prices. */
    List<String> warnings(List<String> ofPlanner) {
        Set<String> reliedOn = new HashSet<>();
        if (hasComputedCosts()) {
            reliedOn.addAll(List.of(
                    pricing.sizing() == Sizing.BRESSE ? "pipeCoefficient" : "catalog",
                    "energyPerKwh",
                    "demandPerKwMonth"));
            if (purpose == Purpose.SUPPLY) {
                reliedOn.add("stationCoefficient");
            }
        }
        return Stream.of(ofPlanner, findings.warnings(), givenPrices(inputs).warnings(reliedOn, currency))
                .flatMap(List::stream)
                .toList();
    }

    boolean hasComputedCosts() {
        return links.stream().anyMatch(link -> link.quote() == null);
    }

    ResultDocument.Assumptions assumptions(Effort effort, Map<String, Object> ownSettings) {
        Map<String, Object> settings = new TreeMap<>(ownSettings);
        settings.put("splitFlows", splitFlows);
        settings.putAll(Efforts.describe(effort));
        Optional.ofNullable(inputs.horizonYear()).ifPresent(year -> settings.put("horizonYear", year));
        Optional.ofNullable(inputs.perCapitaLpd()).ifPresent(litres -> settings.put("perCapitaLpd", litres));
        return new ResultDocument.Assumptions(
                PricesInput.of(pricing.prices()), HydraulicsInput.of(pricing.hydraulics()), settings);
    }

    static PricesInput givenPrices(RegionInputs inputs) {
        return Objects.requireNonNullElse(inputs.prices(), PricesInput.NONE);
    }

    private void refuseTownsCutOff(Kind hubKind) {
        Set<String> hubIds = hubs.stream().map(Item::label).collect(Collectors.toSet());
        for (Town town : Region.cutOff(purpose, towns, hubIds, links)) {
            String way = purpose == Purpose.SUPPLY
                    ? "from any of the sources to '" + town.id() + "'"
                    : "from '" + town.id() + "' to any of the " + hubKind.wireName();
            findings.fault(
                    Kind.TOWNS,
                    places.get(town.id()),
                    "id",
                    "No chain of links leads " + way + ". Add a link, or check from, to and two_way.");
        }
    }
}
