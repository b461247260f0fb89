package io.adutora.formats.crs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Enough of the EPSG dataset's projected systems to find the few that a file may mean. Never changed once read. */
final class ProjectedSystems {
    private static final double ROUNDING_SHARE = 1e-6;

    /** @param values the projection's parameters, in metres, radians and as ratios */
    record Entry(int code, String nameKey, Datum datum, Area area, boolean isDeprecated, Collection<Double> values) {
        /** Files leave out the parameters that do nothing. */
        boolean hasOnlyValuesAmong(List<Double> stated) {
            return values.stream()
                    .allMatch(value ->
                            value == 0 || value == 1 || stated.stream().anyMatch(other -> isSame(value, other)));
        }

        /** An azimuth may be given either way round. */
        private static boolean isSame(double value, double other) {
            double gap = Math.abs(other - value);
            return Math.min(gap, Math.abs(gap - 2 * Math.PI)) <= ROUNDING_SHARE * Math.abs(value);
        }
    }

    private static @Nullable List<Entry> all;

    private ProjectedSystems() {}

    /** In order of code, with the deprecated ones last. */
    static synchronized List<Entry> all() {
        if (all == null) {
            Map<Integer, Area> areas = EpsgTables.areasOf("Coordinate Reference System");
            Map<Integer, Map<Integer, Double>> parameters = EpsgTables.parameters("is not null");
            List<Entry> entries = new ArrayList<>();
            EpsgTables.forEachRow("""
                    select coord_ref_sys_code, coord_ref_sys_name, base_crs_code, projection_conv_code, deprecated
                    from epsg."Coordinate Reference System" where cast(coord_ref_sys_kind as varchar(80)) = 'projected'
                    order by deprecated, coord_ref_sys_code""", row -> {
                Datum datum = Datums.all().ofSystem(row.getInt(3));
                if (datum != null) {
                    entries.add(new Entry(
                            row.getInt(1),
                            EpsgTables.key(row.getString(2)),
                            datum,
                            areas.getOrDefault(row.getInt(1), Area.WORLD),
                            row.getBoolean(5),
                            List.copyOf(parameters
                                    .getOrDefault(row.getInt(4), Map.of())
                                    .values())));
                }
            });
            all = List.copyOf(entries);
        }
        return all;
    }
}
