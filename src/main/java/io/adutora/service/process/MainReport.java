package io.adutora.service.process;

import io.adutora.engine.design.BreakPressureTank;
import io.adutora.engine.design.Detail;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.Station;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.PipeSet;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.hydraulics.internal.Flows;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.feature.FeatureGeometry;
import io.adutora.formats.result.feature.FeatureList;
import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.PipeType;
import io.adutora.formats.result.feature.PlanFeatures;
import io.adutora.formats.result.feature.PlanProperties;
import io.adutora.formats.result.feature.PressureClass;
import io.adutora.formats.result.feature.StationProperties;
import io.adutora.formats.result.feature.TankProperties;
import io.adutora.formats.result.feature.ValveProperties;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one main of a route or a network from its design: its pipe, its stations and valves, and its entry in {@code mains}.
 *
 * @param flowLps null for a route that was given only unit rates
 * @param design null for a quoted link of which too little is known. That of another quoted link is what we would have laid
 * @param costs what the plan pays for it
 * @param givenDiameterMm stands for the pipe of a route that was priced by unit rates
 * @param link null for a route
 */
public record MainReport(
        String id,
        Placement placement,
        @Nullable Double flowLps,
        @Nullable MainDesign design,
        CostBreakdown costs,
        @Nullable Double givenDiameterMm,
        @Nullable LinkFacts link) {
    /**
     * Where it runs. What is not known is null, or an empty line.
     *
     * @param startGroundM the height from which the design's levels are measured
     * @param levelWaterM the length across seas and lakes
     */
    public record Placement(
            String from,
            String to,
            List<LonLat> line,
            @Nullable Double lengthM,
            double startGroundM,
            @Nullable Double startLevelM,
            @Nullable Double endLevelM,
            @Nullable Double levelWaterM) {}

    /**
     * What only the main of a network has.
     *
     * @param unpriced the pumping that its quote leaves out
     */
    public record LinkFacts(
            @Nullable Double riseM,
            @Nullable String source,
            @Nullable String plant,
            @Nullable String system,
            boolean quoted,
            boolean baseline,
            @Nullable Pumping unpriced) {}

    /** Adds all their pipes, then all their stations, then their tanks, and then all their valves. */
    public static void addFeatures(List<MainReport> mains, FeatureList<PlanProperties> features) {
        mains.forEach(main -> features.addLine(main.placement.line(), main.pipe(main.pricedDesign())));
        mains.forEach(main -> main.pricedDesign().ifPresent(design -> main.addStations(design, features)));
        mains.forEach(main -> main.pricedDesign().ifPresent(design -> main.addTanks(design, features)));
        mains.forEach(main -> main.pricedDesign().ifPresent(design -> main.addValves(design, features)));
    }

    /** Their pipes alone, which spares working out their pressures. */
    public static PlanFeatures<PlanProperties> pipes(List<MainReport> mains) {
        FeatureList<PlanProperties> features = new FeatureList<>();
        mains.forEach(main -> features.addLine(main.placement.line(), main.pipe(Optional.empty())));
        return features.build();
    }

    /** One for each that is not quoted. */
    public static List<MainResult> results(List<MainReport> mains) {
        return mains.stream()
                .flatMap(main -> main.pricedDesign().map(main::result).stream())
                .toList();
    }

    public static double toMillimetres(double metres) {
        return Math.rint(metres * 1000) / 1000;
    }

    private boolean isBuildable() {
        return pricedDesign().flatMap(MainDesign::connection).isPresent();
    }

    private Optional<MainDesign> pricedDesign() {
        return link != null && link.quoted() ? Optional.empty() : Optional.ofNullable(design);
    }

    /** A pipe's cost is that of the whole main, its stations included, so the pipes of any plan add up alike. */
    private PipeProperties pipe(Optional<MainDesign> detailed) {
        Optional<MainDesign> laid = Optional.ofNullable(design);
        Optional<Reach> longest = laid.map(MainDesign::longestReach);
        Optional<Reach.Sewer> sewer =
                longest.filter(Reach.Sewer.class::isInstance).map(Reach.Sewer.class::cast);
        Optional<LinkFacts> facts = Optional.ofNullable(link);
        Optional<Pumping> unpriced = facts.map(LinkFacts::unpriced);
        Optional<Detail.Reach> hardest = detailed.flatMap(each -> each.detail().hardestReach());
        return new PipeProperties(
                id,
                placement.from(),
                placement.to(),
                facts.flatMap(unused -> longest).map(MainReport::type).orElse(null),
                flowLps,
                longest.map(this::diameterMm).orElse(null),
                longest.map(MainReport::lines).orElse(null),
                placement.lengthM(),
                laid.map(each -> each.pumping().headM()).orElse(null),
                facts.map(LinkFacts::riseM).orElse(null),
                rounded(placement.startLevelM()),
                rounded(placement.endLevelM()),
                rounded(placement.levelWaterM()),
                facts.flatMap(unused -> laid)
                        .map(each -> each.pumping().powerKw())
                        .orElse(null),
                longest.map(Reach::pipe).map(PipeOption::velocityMps).orElse(null),
                sewer.map(each -> 100 * each.frictionMPerM()).orElse(null),
                sewer.map(Reach.Sewer::depthRatio).orElse(null),
                sewer.flatMap(unused -> laid)
                        .map(each -> toMillimetres(each.profile().trenchM()))
                        .orElse(null),
                costs.total(),
                costs.pipe(),
                costs.stations(),
                costs.energy(),
                costs.crossings(),
                isBuildable() ? costs.tanks() : null,
                isBuildable() ? costs.upkeep() : null,
                unpriced.map(Pumping::stationCost).orElse(null),
                unpriced.map(Pumping::energyCost).orElse(null),
                facts.map(LinkFacts::source).orElse(null),
                facts.map(LinkFacts::plant).orElse(null),
                facts.map(LinkFacts::system).orElse(null),
                facts.map(LinkFacts::quoted).orElse(null),
                facts.map(LinkFacts::baseline).orElse(null),
                detailed.map(each -> each.stations().size()).orElse(null),
                hardest.map(Detail.Reach::pressureM).orElse(null),
                hardest.filter(unused -> !isBuildable())
                        .map(MainReport::pressureClass)
                        .orElse(null));
    }

    private void addStations(MainDesign priced, FeatureList<PlanProperties> features) {
        int number = 1;
        for (Station station : priced.stations()) {
            Double powerKw =
                    flowLps == null ? null : priced.hydraulics().powerKw(Flows.toM3s(flowLps), station.pumpHeadM());
            features.addPoint(
                    station.at().position(),
                    new StationProperties(
                            fixtureId("station", number++),
                            id,
                            toMillimetres(station.at().distanceM()),
                            elevationM(station.at().riseM()),
                            flowLps,
                            station.pumpHeadM(),
                            powerKw));
        }
    }

    private void addTanks(MainDesign priced, FeatureList<PlanProperties> features) {
        int number = 1;
        for (BreakPressureTank tank : priced.tanks()) {
            double arrivingM = priced.detail().profile().stream()
                    .filter(level -> level.ground().distanceM() == tank.at().distanceM())
                    .findFirst()
                    .orElseThrow()
                    .gradeLineM();
            features.addPoint(
                    tank.at().position(),
                    new TankProperties(
                            fixtureId("tank", number++),
                            id,
                            toMillimetres(tank.at().distanceM()),
                            elevationM(tank.at().riseM()),
                            elevationM(tank.levelM()),
                            toMillimetres(arrivingM - tank.levelM())));
        }
    }

    private void addValves(MainDesign priced, FeatureList<PlanProperties> features) {
        int number = 1;
        for (Detail.Fixture valve : priced.detail().valves()) {
            features.addPoint(
                    valve.at().position(),
                    new ValveProperties(
                            fixtureId("valve", number++),
                            id,
                            toMillimetres(valve.at().distanceM()),
                            elevationM(valve.at().riseM()),
                            type(valve),
                            valve.headM()));
        }
    }

    private MainResult result(MainDesign priced) {
        Detail detail = priced.detail();
        return new MainResult(
                id,
                detail.profile().stream().map(this::level).toList(),
                isBuildable()
                        ? List.of()
                        : detail.pressureClasses().stream()
                                .map(MainReport::stretch)
                                .toList(),
                detail.flats().stream()
                        .map(flat -> new MainResult.FlatStretch(
                                toMillimetres(flat.fromM()), toMillimetres(flat.toM()), flat.slopePercent()))
                        .toList(),
                detail.surgeM(),
                detail.noiseM(),
                IntStream.range(0, priced.reaches().size())
                        .mapToObj(i -> priced.reaches().get(i) instanceof Reach.Rated rated
                                ? reach(rated, detail.pressureClasses().get(i))
                                : reach(priced.reaches().get(i)))
                        .toList(),
                priced.stations().stream()
                        .map(station -> new MainResult.Station(
                                toMillimetres(station.at().distanceM()),
                                station.pumpHeadM(),
                                flowLps,
                                isBuildable() ? station.cost() : null))
                        .toList(),
                priced.tanks().stream()
                        .map(tank -> new MainResult.Tank(
                                toMillimetres(tank.at().distanceM()), elevationM(tank.levelM()), tank.cost()))
                        .toList(),
                priced.connection()
                        .map(connection ->
                                MainResult.Inlet.valueOf(connection.inlet().name()))
                        .orElse(null));
    }

    private MainResult.Reach reach(Reach.Rated reach, Detail.Reach pressures) {
        PipeSet pipes = reach.pipes();
        Optional<PressurePipe> row = Optional.ofNullable(pipes.pipe());
        ExistingPipe existing = pipes.existing();
        return new MainResult.Reach(
                PipeType.PRESSURE,
                toMillimetres(reach.fromM()),
                toMillimetres(reach.toM()),
                diameterMm(reach),
                lines(reach),
                reach.cost(),
                row.map(PressurePipe::id).orElse(null),
                row.map(PressurePipe::material).orElse(null),
                row.map(PressurePipe::pipeClass).orElse(null),
                row.map(PressurePipe::innerMm).orElse(null),
                row.map(PressurePipe::roughnessMm).orElse(null),
                row.map(PressurePipe::maxPressureM).orElse(null),
                row.map(PressurePipe::pricePerM).orElse(null),
                pipes.velocityMps(),
                pipes.frictionMPerM(),
                toMillimetres(pressures.runningM()),
                toMillimetres(pressures.staticM()),
                existing == null
                        ? null
                        : new MainResult.ExistingLine(
                                existing.diameterMm(),
                                existing.roughnessMm(),
                                existing.maxPressureM(),
                                Flows.toLps(pipes.existingFlowM3s())));
    }

    private MainResult.Reach reach(Reach reach) {
        return MainResult.Reach.unrated(
                type(reach),
                toMillimetres(reach.fromM()),
                toMillimetres(reach.toM()),
                diameterMm(reach),
                lines(reach),
                reach.cost());
    }

    private MainResult.Level level(Detail.Level level) {
        LonLat at = level.ground().position();
        return new MainResult.Level(
                toMillimetres(level.ground().distanceM()),
                elevationM(level.ground().riseM()),
                elevationM(level.gradeLineM()),
                at == null ? null : FeatureGeometry.degrees(at.lon()),
                at == null ? null : FeatureGeometry.degrees(at.lat()),
                Optional.ofNullable(level.restingLevelM()).map(this::elevationM).orElse(null),
                Optional.ofNullable(level.allowableLevelM())
                        .map(this::elevationM)
                        .orElse(null));
    }

    private static MainResult.ClassStretch stretch(Detail.Reach stretch) {
        return new MainResult.ClassStretch(
                toMillimetres(stretch.fromM()),
                toMillimetres(stretch.toM()),
                pressureClass(stretch),
                toMillimetres(stretch.runningM()),
                toMillimetres(stretch.staticM()));
    }

    private String fixtureId(String kind, int number) {
        return id + "-" + kind + (number == 1 ? "" : "-" + number);
    }

    private double elevationM(double aboveStartM) {
        return toMillimetres(placement.startGroundM() + aboveStartM);
    }

    private @Nullable Double diameterMm(Reach reach) {
        PipeOption pipe = reach.pipe();
        return pipe == null ? givenDiameterMm : Double.valueOf(pipe.diameterMm());
    }

    private static int lines(Reach reach) {
        PipeOption pipe = reach.pipe();
        return pipe == null ? 1 : pipe.lines();
    }

    private static @Nullable Double rounded(@Nullable Double metres) {
        return metres == null ? null : toMillimetres(metres);
    }

    private static PressureClass pressureClass(Detail.Reach stretch) {
        return ResultJson.named(stretch.pressureClass(), PressureClass.class);
    }

    private static PipeType type(Reach reach) {
        return reach instanceof Reach.Sewer ? PipeType.SEWER : PipeType.PRESSURE;
    }

    private static ValveProperties.Type type(Detail.Fixture valve) {
        return switch (valve.type()) {
            case AIR_VALVE -> ValveProperties.Type.AIR;
            case DRAIN -> ValveProperties.Type.DRAIN;
            case BREAK_PRESSURE -> ValveProperties.Type.BREAK_PRESSURE;
            case CONTROL_VALVE -> ValveProperties.Type.CONTROL;
            case STATION -> throw new IllegalArgumentException("A station is not a valve");
        };
    }
}
