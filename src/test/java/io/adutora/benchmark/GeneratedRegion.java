package io.adutora.benchmark;

import io.adutora.Api;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded towns of log-normal size and their sources or plants, on rolling ground, each linked to its nearest towns. */
final class GeneratedRegion {
    private static final List<String> TECHNOLOGIES = List.of("uasb", "uasb-pond", "uasb-flotation");

    private final Random random;
    private final boolean sewage;
    private final int towns;
    private final int places;
    private final double[][] positionsM;
    private final double[] flowsLps;

    GeneratedRegion(long seed, boolean sewage, int towns, int hubs) {
        random = new Random(seed * 7919);
        this.sewage = sewage;
        this.towns = towns;
        places = towns + hubs;
        double sideM = Math.sqrt(towns) * (sewage ? 9000 : 25_000);
        positionsM = Stream.generate(() -> random.doubles(2, 0, sideM).toArray())
                .limit(places)
                .toArray(double[][]::new);
        flowsLps = DoubleStream.generate(() -> Math.min(1500, Math.exp((sewage ? 3 : 3.8) + random.nextGaussian())))
                .limit(towns)
                .toArray();
    }

    /** Sources yield twice the demand in all. Half the plants are capped; if {@code strict}, half have a least flow and some are required. */
    Api upload(Api api, int neighbours, boolean strict) {
        double meanLps = Arrays.stream(flowsLps).sum() / (places - towns);
        put(
                api,
                "towns",
                "id,lon,lat,elevation_m," + (sewage ? "flow_lps" : "demand_lps"),
                IntStream.range(0, towns).mapToObj(i -> place(i) + Math.rint(100 * flowsLps[i]) / 100));
        if (sewage) {
            put(
                    api,
                    "plants",
                    "id,lon,lat,elevation_m,technology,max_lps,min_lps,required",
                    IntStream.range(towns, places)
                            .mapToObj(i -> place(i)
                                    + TECHNOLOGIES.get(random.nextInt(3)) + ","
                                    + (random.nextBoolean() ? Math.round(meanLps * (1 + 2 * random.nextDouble())) : "")
                                    + ","
                                    + (random.nextBoolean() && strict ? Math.round(0.4 * meanLps) : "") + ","
                                    + (random.nextInt(6) == 0 && strict)));
        } else {
            put(
                    api,
                    "sources",
                    "id,lon,lat,elevation_m,q98_lps",
                    IntStream.range(towns, places)
                            .mapToObj(i -> place(i) + Math.round(meanLps * (0.8 + 2.4 * random.nextDouble()))));
        }
        put(
                api,
                "links",
                sewage ? "to,from,length_m,two_way" : "from,to,length_m,two_way",
                IntStream.range(0, places)
                        .boxed()
                        .flatMap(i -> links(i, neighbours))
                        .distinct());
        return api;
    }

    private Stream<String> links(int place, int neighbours) {
        return IntStream.range(0, towns)
                .filter(town -> town != place)
                .boxed()
                .sorted(Comparator.comparingDouble(town -> distanceM(place, town)))
                .limit(neighbours)
                .map(town -> "p" + Math.max(place, town) + ",p" + Math.min(place, town) + ","
                        + Math.round(300 + 1.2 * distanceM(place, town)) + "," + (place < towns));
    }

    private String place(int i) {
        double x = positionsM[i][0];
        double y = positionsM[i][1];
        double heightM = 300
                + 150 * Math.sin(x / 40_000) * Math.cos(y / 50_000)
                + 50 * Math.sin((x + y) / 13_000)
                + 15 * random.nextGaussian();
        return "p" + i + "," + (-45 + x / 111_000) + "," + (-3 - y / 111_000) + ","
                + Math.round(heightM - (i < towns ? 0 : 20)) + ",";
    }

    private double distanceM(int one, int other) {
        return Math.hypot(positionsM[one][0] - positionsM[other][0], positionsM[one][1] - positionsM[other][1]);
    }

    private static void put(Api api, String kind, String header, Stream<String> rows) {
        api.put("/collections/" + kind, rows.collect(Collectors.joining("\n", header + "\n", "\n")))
                .expect(201);
    }
}
