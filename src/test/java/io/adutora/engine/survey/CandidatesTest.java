package io.adutora.engine.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Purpose;
import io.adutora.engine.region.Town;
import io.adutora.engine.supply.Source;
import io.adutora.engine.supply.SupplyPlanner;
import io.adutora.engine.supply.SupplyProblem;
import io.adutora.engine.terrain.Georeference;
import io.adutora.engine.terrain.Grid;
import io.adutora.engine.terrain.GridPoint;
import io.adutora.engine.terrain.LonLat;
import io.adutora.engine.terrain.Terrain;
import io.adutora.engine.terrain.TileSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CandidatesTest {
    private static final MainPricing PRICING = new MainPricing(Prices.DEFAULTS, Hydraulics.DEFAULTS, Sizing.CATALOG);
    private static final double CELL_DEGREES = 1e-4;
    private static final int SIDE = 1024;

    private static Site site(Random random, String id, boolean hub, double flowLps) {
        return new Site(id, new LonLat(random.nextDouble(), -5 + random.nextDouble()), hub, flowLps);
    }

    private static Set<Set<String>> pairs(List<Site> sites) {
        return Pairs.choose(sites).stream()
                .map(pair -> Set.of(pair.get(0).id(), pair.get(1).id()))
                .collect(Collectors.toSet());
    }

    @Test
    void anotherJunctionOrHubTakesNoPairAway() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            List<Site> sites = new ArrayList<>(List.of(site(random, "hub", true, 100)));
            IntStream.range(0, 1 + random.nextInt(20)).forEach(i -> sites.add(site(random, "town " + i, false, 10)));
            for (int i = 0; i < 20; i++) {
                Set<Set<String>> before = pairs(sites);
                boolean hub = random.nextInt(4) == 0;
                sites.add(random.nextInt(sites.size()), site(random, "option " + i, hub, hub ? 100 : 0));

                assertThat(pairs(sites)).as("seed %d", seed).containsAll(before).hasSizeGreaterThan(before.size());
            }
        }
    }

    @Test
    void manyJunctionsAmongFewTownsDoNotAllPairUp() {
        Random random = new Random(1);
        List<Site> sites = new ArrayList<>(List.of(site(random, "hub", true, 100), site(random, "town", false, 10)));
        IntStream.range(0, 300).forEach(i -> sites.add(site(random, "junction " + i, false, 0)));

        assertThat(pairs(sites)).hasSizeBetween(300, 6 * 300);
    }

    /** A wall of voids stands between the source and the far town, with a gap a long way off. */
    private static Candidates.Settled settle(long memoryBytes, List<Link> links) {
        Grid grid = new Grid(SIDE, SIDE, new Georeference() {
            @Override
            public LonLat toLonLat(GridPoint point) {
                return new LonLat(point.x() * CELL_DEGREES, point.y() * -CELL_DEGREES);
            }

            @Override
            public GridPoint toGrid(LonLat position) {
                return new GridPoint(position.lon() / CELL_DEGREES, position.lat() / -CELL_DEGREES);
            }
        });
        TileSource tiles = (tileColumn, tileRow) -> {
            float[] tile = new float[TileSource.SIDE * TileSource.SIDE];
            for (int i = 0; i < tile.length; i++) {
                int x = tileColumn * TileSource.SIDE + i % TileSource.SIDE;
                int y = tileRow * TileSource.SIDE + i / TileSource.SIDE;
                tile[i] = x == 100 && y < 400 ? Float.NaN : 100 + x / 100f + y / 300f;
            }
            return tile;
        };
        List<Site> sites = List.of(
                new Site("Dam", grid.toLonLat(new GridPoint(90, 10)), true, 100),
                new Site("Far", grid.toLonLat(new GridPoint(110, 10)), false, 10));
        List<Town> towns = List.of(new Town("Far", 10));
        return new Candidates(
                        new Landscape(() -> new Terrain(grid, tiles), List.of()),
                        Purpose.SUPPLY,
                        sites,
                        PRICING,
                        null,
                        new Effort(Duration.ofMinutes(1), 1, memoryBytes))
                .settle(
                        links,
                        towns,
                        Set.of("Dam"),
                        (routed, start, effort, progress) -> SupplyPlanner.plan(
                                        new SupplyProblem(
                                                towns,
                                                List.of(new Source("Dam", 100, 0)),
                                                routed,
                                                PRICING,
                                                1,
                                                false,
                                                false),
                                        start,
                                        effort,
                                        progress)
                                .network(),
                        Progress.NONE);
    }

    @Test
    void aSearchThatRunsOutOfMemorySaysSoAndDoesNotBlameTheTerrain() {
        Link unrouted = new Link("round", "Dam", "Far", false, Course.UNROUTED, 99, null, null, false);
        Link quoted = new Link("old", "Dam", "Far", false, null, 99, 1e9, null, false);

        assertThat(settle(200_000_000, List.of(unrouted)).links()).hasSize(1);
        assertThatThrownBy(() -> settle(100_000, List.of(unrouted)))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContainingAll("Far", "out of memory", "larger heap")
                .hasMessageNotContainingAny("oids", "zones");
        assertThat(settle(100_000, List.of(unrouted, quoted)).warnings())
                .singleElement()
                .asString()
                .contains("out of memory", "round")
                .doesNotContain("voids");
    }
}
