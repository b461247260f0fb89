package io.adutora.engine.design;

import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One main as it would be built: its reaches, stations and tanks, the grade line that follows from them, and its costs.
 * Routes, supply networks and wastewater plans all give their mains in this form. The published cost models lay one
 * reach and no tank. The buildable model lays {@link Reach.Rated} reaches, and gives each main a {@link Connection}.
 */
public final class MainDesign {
    private final RightOfWay rightOfWay;
    private final Hydraulics hydraulics;
    private final List<Reach> reaches;
    private final List<Station> stations;
    private final List<BreakPressureTank> tanks;
    private final CostBreakdown costs;
    private final @Nullable Connection connection;
    private final PressureRules rules;
    private final GradeLine gradeLine;

    /** Most designs are of trial plans, and are never detailed. Threads may race to fill it, for it is immutable. */
    private @Nullable Detail detail;

    /** Each list is in the order of flow, and the reaches follow one another from the start with no gap. */
    public MainDesign(
            RightOfWay rightOfWay,
            Hydraulics hydraulics,
            List<Reach> reaches,
            List<Station> stations,
            List<BreakPressureTank> tanks,
            CostBreakdown costs) {
        this(rightOfWay, hydraulics, reaches, stations, tanks, costs, null, PressureRules.DEFAULTS);
    }

    /** As above. With a connection it is a main of the buildable model. */
    public MainDesign(
            RightOfWay rightOfWay,
            Hydraulics hydraulics,
            List<Reach> reaches,
            List<Station> stations,
            List<BreakPressureTank> tanks,
            CostBreakdown costs,
            @Nullable Connection connection,
            PressureRules rules) {
        if (reaches.isEmpty()
                || IntStream.range(0, reaches.size())
                        .anyMatch(i -> reaches.get(i).fromM()
                                != (i == 0 ? 0 : reaches.get(i - 1).toM()))) {
            throw new IllegalArgumentException("The reaches of a main follow one another from its start");
        }
        this.rightOfWay = rightOfWay;
        this.hydraulics = hydraulics;
        this.reaches = List.copyOf(reaches);
        this.stations = List.copyOf(stations);
        this.tanks = List.copyOf(tanks);
        this.costs = costs;
        this.connection = connection;
        this.rules = rules;
        Profile profile = rightOfWay.profile();
        gradeLine = new GradeLine(
                profile,
                connection == null ? profile.startLevelM() : connection.runningLevelM(),
                this.reaches,
                this.stations,
                this.tanks);
    }

    /** Empty under the published models, where every main starts from the level that its profile gives. */
    public Optional<Connection> connection() {
        return Optional.ofNullable(connection);
    }

    /** Those that it keeps to, if it has a connection. */
    public PressureRules rules() {
        return rules;
    }

    public RightOfWay rightOfWay() {
        return rightOfWay;
    }

    public Profile profile() {
        return rightOfWay.profile();
    }

    /** The constants that it was designed with. */
    public Hydraulics hydraulics() {
        return hydraulics;
    }

    public List<Reach> reaches() {
        return reaches;
    }

    public List<Station> stations() {
        return stations;
    }

    public List<BreakPressureTank> tanks() {
        return tanks;
    }

    public GradeLine gradeLine() {
        return gradeLine;
    }

    public CostBreakdown costs() {
        return costs;
    }

    public double lengthM() {
        return reaches.get(reaches.size() - 1).toM();
    }

    /** The reach that stands for the main where one pipe must be named. */
    public Reach longestReach() {
        return Collections.max(reaches, Comparator.comparingDouble(reach -> reach.toM() - reach.fromM()));
    }

    /** Whether it runs part full from end to end. */
    public boolean isSewer() {
        return reaches.stream().allMatch(Reach.Sewer.class::isInstance);
    }

    List<Detail.Fixture> stationFixtures() {
        return stations.stream()
                .map(station -> new Detail.Fixture(Detail.Type.STATION, station.at(), station.pumpHeadM()))
                .toList();
    }

    /** Joukowsky's rise in head at a sudden stop in its fastest reach. */
    double joukowskySurgeM() {
        double fastestMps = reaches.stream()
                .map(Reach::pipe)
                .filter(Objects::nonNull)
                .mapToDouble(PipeOption::velocityMps)
                .max()
                .orElse(0);
        return hydraulics.waveSpeedMps() * fastestMps / Hydraulics.GRAVITY_MPS2;
    }

    /** All its stations together. */
    public Pumping pumping() {
        return new Pumping(
                stations.size(),
                stations.stream().mapToDouble(Station::pumpHeadM).sum(),
                stations.stream().mapToDouble(Station::powerKw).sum(),
                costs.stations(),
                costs.energy());
    }

    /** Its valves, pressure classes and flat stretches. */
    public Detail detail() {
        Detail known = detail;
        if (known == null) {
            known = connection == null ? new Detailer(this).detail() : new RatedDetailer(this, connection).detail();
            detail = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MainDesign that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return Objects.hash(reaches, stations, costs);
    }

    @Override
    public String toString() {
        return "MainDesign[reaches=" + reaches + ", stations=" + stations + ", tanks=" + tanks + ", costs=" + costs
                + "]";
    }

    /** A profile is equal only to itself, so its points stand for it. */
    private List<Object> values() {
        return List.of(
                reaches,
                stations,
                tanks,
                costs,
                hydraulics,
                connection(),
                rules,
                profile().startLevelM(),
                profile().endLevelM(),
                profile().points());
    }
}
