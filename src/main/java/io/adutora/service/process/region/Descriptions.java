package io.adutora.service.process.region;

/** What the inputs that several processes share say of themselves. */
final class Descriptions {
    static final String TOWNS = "The name of a towns collection.";
    static final String LINKS =
            "The name of a links collection. By default the one named links; with none, or an empty name, candidates are routed on the DEM.";
    static final String DEM =
            "The name of a DEM, for routes and heights. By default the project's only one, if any is needed; an empty name means none.";
    static final String ZONES =
            "The name of a zones collection, or several with commas between them, for links on the DEM. By default the one named zones; an empty name means none.";
    static final String AVOID_LEVEL_WATER =
            "Keeps routes off seas and lakes, which a DEM shows as wide and exactly level surfaces, wherever there is a way round.";
    static final String HORIZON_YEAR = "The year to project census series to. Without it the latest count is used.";
    static final String PER_CAPITA =
            "Litres a person a day. By default 100 under 1,000 people, 120 up to 5,000, and 150 above.";
    static final String PEAK_DAY = "The busiest day's use over the mean, for towns given by population.";
    static final String TIME_LIMIT =
            "After this many seconds the search returns its best plan, with its gap. It stops sooner at a proof. Routing comes on top.";
    static final String SEED = "With the same seed and cores a search repeats itself, unless the time limit cuts in.";

    private Descriptions() {}
}
