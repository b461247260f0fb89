package io.adutora.service.process.region;

import io.adutora.engine.Effort;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Purpose;
import io.adutora.engine.region.Town;
import io.adutora.engine.survey.Site;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import io.adutora.formats.result.Assumptions;
import io.adutora.formats.result.TownDemand;
import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import io.adutora.service.process.BuildableInputs;
import io.adutora.service.process.Efforts;
import io.adutora.service.process.JobContext;
import io.adutora.service.process.NamedUploads;
import io.adutora.service.upload.Category;
import java.util.HashMap;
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
    final LinkReader.Read linkRows;
    final JobGround ground;
    final boolean proposesLinks;
    final RegionPrices prices;
    final ExistingMains existingMains;
    final Set<String> townsWithTank;
    /** Null under a published model. */
    final @Nullable BuildableInputs buildable;

    private final RegionInputs inputs;
    private final Sites sites;

    /**
     * What differs between the two processes.
     *
     * @param pricing that of the searches for routes and a layout
     */
    record Terms(
            Purpose purpose,
            @Nullable String hubsName,
            MainPricing pricing,
            @Nullable BuildableInputs buildable,
            TownReader townReader) {}

    RegionJob(RegionInputs inputs, Terms terms, NamedUploads uploads, JobContext context, Findings findings) {
        this.inputs = inputs;
        this.findings = findings;
        purpose = terms.purpose();
        pricing = terms.pricing();
        buildable = terms.buildable();
        currency = context.currency();
        splitFlows = Objects.requireNonNullElse(inputs.splitFlows(), false);
        Kind hubKind = purpose == Purpose.SUPPLY ? Kind.SOURCES : Kind.PLANTS;
        Optional<List<Item>> townItems = uploads.items(Kind.TOWNS, inputs.towns(), context, findings.faults);
        Optional<List<Item>> hubItems = uploads.items(hubKind, terms.hubsName(), context, findings.faults);
        ground = new JobGround(inputs, buildable != null, uploads, context, findings);
        String linksName = inputs.links();
        proposesLinks = linksName == null
                ? !context.names(Category.COLLECTION).contains(Kind.LINKS.wireName())
                : linksName.isEmpty();
        Optional<List<Item>> linkItems =
                proposesLinks ? Optional.of(List.of()) : uploads.items(Kind.LINKS, linksName, context, findings.faults);
        List<Item> townRows = townItems.orElse(List.of());
        hubs = hubItems.orElse(List.of());
        if (townRows.size() + hubs.size() > MOST_PLACES
                || linkItems.orElse(List.of()).size() > MOST_LINKS) {
            throw new BadInputException(Messages.of("input.regionTooLarge"));
        }
        demands = terms.townReader().read(townRows);
        towns = demands.stream()
                .map(town -> new Town(town.id(), town.flowLps()))
                .toList();
        if (findings.faults.isEmpty() && towns.stream().allMatch(town -> town.flowLps() == 0)) {
            findings.faults.add(Fault.in("towns", Messages.of("town.noneHasFlow")));
        }
        places = new Places(townRows, hubKind, hubs, findings);
        boolean allRead = townItems.isPresent() && hubItems.isPresent() && linkItems.isPresent();
        sites = new Sites(places, ground, findings);
        Set<String> townsWithFlow =
                towns.stream().filter(town -> town.flowLps() > 0).map(Town::id).collect(Collectors.toSet());
        BuildableColumns columns = new BuildableColumns(buildable != null, findings);
        townsWithTank =
                townRows.stream().filter(columns::hasTank).map(Item::label).collect(Collectors.toSet());
        existingMains = new ExistingMains(buildable == null ? null : buildable.pricing(), columns, findings);
        linkRows = allRead
                ? new LinkReader(
                                places,
                                new CourseReader(ground, sites, townsWithFlow, findings),
                                existingMains,
                                findings)
                        .read(linkItems.orElseThrow())
                : LinkReader.Read.NONE;
        boolean hasComputedCosts = proposesLinks || linkRows.links().stream().anyMatch(link -> link.quote() == null);
        prices = new RegionPrices(RegionPrices.given(inputs), purpose, pricing.sizing(), hasComputedCosts, currency);
        Connectivity connectivity = new Connectivity(purpose, places, findings);
        if (proposesLinks) {
            connectivity.checkOnTerrain(
                    Stream.concat(townRows.stream(), hubs.stream()).toList(), ground, sites, flowsLps(Map.of()));
        } else if (allRead) {
            connectivity.checkAlongLinks(towns, hubs, linkRows);
        }
        ground.reportIfUnused();
    }

    boolean routesLinks() {
        return proposesLinks || linkRows.links().stream().anyMatch(link -> Course.UNROUTED.equals(link.course()));
    }

    static MainPricing pricing(
            RegionInputs inputs, Prices prices, Hydraulics hydraulics, Sizing sizing, Findings findings) {
        return new MainPricing(
                RegionPrices.given(inputs).over(prices, null, findings.faults),
                HydraulicsInput.over(hydraulics, inputs.hydraulics(), findings.faults),
                sizing);
    }

    /** A place's given level, or else the ground under it if the job has used a DEM. */
    Optional<Double> levelM(String place) {
        Item row = places.get(place);
        return Optional.ofNullable(row.number("elevation_m"))
                .or(() -> Optional.ofNullable(row.position()).flatMap(ground::knownHeightM));
    }

    Assumptions assumptions(Effort effort, Map<String, Object> ownSettings) {
        Map<String, Object> settings = new TreeMap<>(ownSettings);
        settings.put("splitFlows", splitFlows);
        if (ground.reroutesDrawnLinesOffWater() || (buildable != null && routesLinks())) {
            settings.put("avoidLevelWater", ground.avoidsLevelWater());
        }
        settings.putAll(Efforts.describe(effort));
        Optional.ofNullable(inputs.horizonYear()).ifPresent(year -> settings.put("horizonYear", year));
        Optional.ofNullable(inputs.perCapitaLpd()).ifPresent(litres -> settings.put("perCapitaLpd", litres));
        return buildable != null
                ? buildable.assumptions(settings)
                : new Assumptions(PricesInput.of(pricing.prices()), HydraulicsInput.of(pricing.hydraulics()), settings);
    }

    boolean reliesOnDefaultPrices() {
        return buildable != null ? buildable.reliesOnDefaultPrices() : prices.relyOnDefaults();
    }

    List<Message> priceWarnings() {
        return buildable != null ? buildable.warnings(currency) : prices.warnings();
    }

    /** The places to route between, given the most that each source or plant takes. */
    List<Site> sites(Map<String, Double> hubLimitsLps) {
        return sites.list(flowsLps(hubLimitsLps));
    }

    private Map<String, Double> flowsLps(Map<String, Double> ofHubs) {
        Map<String, Double> all = new HashMap<>(ofHubs);
        towns.forEach(town -> all.put(town.id(), town.flowLps()));
        return all;
    }
}
