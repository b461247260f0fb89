package io.adutora.service.process.region;

import io.adutora.engine.Effort;
import io.adutora.engine.Progress;
import io.adutora.engine.Words;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Network;
import io.adutora.engine.region.Purpose;
import io.adutora.engine.region.Region;
import io.adutora.engine.region.SewerRules;
import io.adutora.engine.region.Town;
import io.adutora.engine.survey.Candidates;
import io.adutora.engine.survey.Pairs;
import io.adutora.engine.survey.Site;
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
import io.adutora.service.upload.Category;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a network or wastewater job that both read alike: towns, places, links and prices. */
final class RegionJob {

    private static final int MOST_PLACES = 10_000;
    private static final int MOST_LINKS = 50_000;
    private static final int MOST_POINTS = 500;
    private static final double ROUTING_SHARE_OF_PROGRESS = 0.7;
    private static final long QUICK_CHECK_BYTES = 100_000_000;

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

    private final RegionInputs inputs;
    private final JobGround ground;
    private final Sites sites;
    private final boolean proposesLinks;
    private final List<Link> givenLinks;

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
        ground = new JobGround(inputs, uploads, context, findings);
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
        sites = new Sites(places, ground, findings);
        Set<String> townsWithFlow =
                towns.stream().filter(town -> town.flowLps() > 0).map(Town::id).collect(Collectors.toSet());
        linkRows = allRead
                ? new LinkReader(places, new CourseReader(ground, sites, townsWithFlow, findings), findings)
                        .read(linkItems.orElseThrow())
                : LinkReader.Read.NONE;
        givenLinks = linkRows.links();
        if (proposesLinks) {
            checkPoints(Stream.concat(townRows.stream(), hubs.stream()).toList());
        } else if (allRead) {
            refuseTownsCutOff(hubKind);
        }
        ground.reportIfUnused();
    }

    /** Plans with given links. The last call is the one whose plan is kept; any before it are trials, for finding routes. */
    interface Planner<P> {
        P plan(List<Link> links, @Nullable Network start, Effort effort, Progress progress, boolean isLast);
    }

    record Solved<P>(P plan, Candidates.Settled settled, Duration time) {}

    /** @param hubLimitsLps the most that each source or plant takes */
    <P> Solved<P> solve(
            Map<String, Double> hubLimitsLps,
            @Nullable SewerRules sewers,
            Effort effort,
            Planner<P> planner,
            Function<P, Network> networkOf,
            Progress progress) {
        long startedNanos = System.nanoTime();
        double routingShare = routesLinks() ? ROUTING_SHARE_OF_PROGRESS : 0;
        Candidates.Settled settled = settleLinks(
                hubLimitsLps,
                sewers,
                effort,
                (links, start, share, part) -> networkOf.apply(planner.plan(links, start, share, part, false)),
                progress.part(0, routingShare));
        P plan = planner.plan(
                settled.links(), settled.start(), settled.effortLeft(), progress.part(routingShare, 1), true);
        return new Solved<>(plan, settled, Duration.ofNanos(System.nanoTime() - startedNanos));
    }

    /** The links to plan with: as given, or with routes found for them by way of some trial plans. */
    private Candidates.Settled settleLinks(
            Map<String, Double> hubLimitsLps,
            @Nullable SewerRules sewers,
            Effort effort,
            Candidates.Planner planner,
            Progress progress) {
        if (!routesLinks()) {
            return new Candidates.Settled(givenLinks, null, effort, List.of());
        }
        Candidates candidates = new Candidates(
                ground.landscape(), purpose, sites.list(flowsLps(hubLimitsLps)), pricing, sewers, effort);
        List<Link> links = proposesLinks ? candidates.propose(progress.part(0, 0.05)) : givenLinks;
        return candidates.settle(links, towns, hubLimitsLps.keySet(), planner, progress.part(0.05, 1));
    }

    boolean routesLinks() {
        return proposesLinks || givenLinks.stream().anyMatch(link -> Course.UNROUTED.equals(link.course()));
    }

    static MainPricing pricing(
            RegionInputs inputs, Prices prices, Hydraulics hydraulics, Sizing sizing, Findings findings) {
        return new MainPricing(
                givenPrices(inputs).over(prices, null, findings.faults),
                HydraulicsInput.over(hydraulics, inputs.hydraulics(), findings.faults),
                sizing);
    }

    /** A place's given level, or else the ground under it if the job has used a DEM. */
    Optional<Double> levelM(String place) {
        Item row = places.get(place);
        return Optional.ofNullable(row.number("elevation_m"))
                .or(() -> Optional.ofNullable(row.position()).flatMap(ground::knownHeightM));
    }

    /** The prices that the plan's figures depend on, by their names in the inputs. */
    private Set<String> pricesReliedOn() {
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
        return reliedOn;
    }

    /** For a figure of energy that is not in the total. */
    String energyPriceNote() {
        return givenPrices(inputs)
                        .defaulted(Set.of("energyPerKwh", "demandPerKwMonth"))
                        .isEmpty()
                ? ""
                : " That figure relies on default tariffs, in Brazilian reais." + PricesInput.unconvertedNote(currency);
    }

    boolean reliesOnDefaultPrices() {
        return !givenPrices(inputs).defaulted(pricesReliedOn()).isEmpty();
    }

    /** The planner's, then those of reading, then any reliance on default prices. */
    List<String> warnings(List<String> ofPlanner, Candidates.Settled settled, RegionReport report) {
        List<String> scope = routesLinks()
                ? List.of(
                        "The status and the bound hold for the "
                                + settled.links().size()
                                + " candidate links in candidates.geojson, on the routes found for them. Other links or routes may cost less.")
                : List.of();
        return Stream.of(
                        scope,
                        report.warnings(ground.avoidsLevelWater()),
                        ofPlanner,
                        settled.warnings(),
                        findings.warnings(),
                        givenPrices(inputs).warnings(pricesReliedOn(), currency))
                .flatMap(List::stream)
                .toList();
    }

    boolean hasComputedCosts() {
        return proposesLinks || givenLinks.stream().anyMatch(link -> link.quote() == null);
    }

    ResultDocument.Assumptions assumptions(Effort effort, Map<String, Object> ownSettings) {
        Map<String, Object> settings = new TreeMap<>(ownSettings);
        settings.put("splitFlows", splitFlows);
        if (ground.avoidsLevelWater()) {
            settings.put("avoidLevelWater", true);
        }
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
        List<String> unusable = Stream.concat(
                        linkRows.setAside().stream().map(Item::label),
                        givenLinks.stream().filter(Link::isForbidden).map(Link::id))
                .toList();
        String leftOut = unusable.isEmpty()
                ? ""
                : " These links are forbidden, or end in a forbidden zone, on a void or outside the DEM: "
                        + Words.list(unusable) + ".";
        Set<String> hubIds = hubs.stream().map(Item::label).collect(Collectors.toSet());
        for (Town town : Region.cutOff(purpose, towns, hubIds, givenLinks)) {
            String way = purpose == Purpose.SUPPLY
                    ? "from any of the sources to '" + town.id() + "'"
                    : "from '" + town.id() + "' to any of the " + hubKind.wireName();
            findings.fault(
                    Kind.TOWNS,
                    places.get(town.id()),
                    "id",
                    "No chain of links leads " + way + ". Add a link, or check from, to and two_way." + leftOut);
        }
    }

    private void checkPoints(List<Item> points) {
        if (!ground.isOffered()) {
            findings.faults.add(
                    Fault.in(
                            "links",
                            "There are no links, and no DEM to route them on. Upload one with PUT collections/links or PUT dems/{name}."));
        } else if (points.size() > MOST_POINTS) {
            findings.faults.add(Fault.in(
                    "links", "Links are found for up to 500 places. Give the links, or plan the region in parts."));
        } else {
            points.forEach(sites::require);
        }
        List<Site> sound = sites.list(flowsLps(Map.of()));
        // This can take seconds, so it is left to the job unless there is a refusal to make whole.
        if (sites.hasFaults() && sound.stream().anyMatch(Site::hub)) {
            for (Site town : Pairs.cutOff(
                    Pairs.groups(sound, ground.surveyor().orElseThrow(), QUICK_CHECK_BYTES, Progress.NONE))) {
                findings.fault(
                        Kind.TOWNS,
                        places.get(town.id()),
                        "geometry",
                        "'" + town.id() + "': voids in the DEM or forbidden zones cut it off from every "
                                + purpose.hub() + " that is on the DEM.");
            }
        }
    }

    private Map<String, Double> flowsLps(Map<String, Double> ofHubs) {
        Map<String, Double> all = new HashMap<>(ofHubs);
        towns.forEach(town -> all.put(town.id(), town.flowLps()));
        return all;
    }
}
