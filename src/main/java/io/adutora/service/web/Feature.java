package io.adutora.service.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.table.GeoJsonGeometry;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

@Schema(description = "A GeoJSON Feature.")
public record Feature(
        @Schema(allowableValues = "Feature") String type,

        @Schema(description = "Its place in its collection, from 1.")
        int id,

        @Schema(nullable = true) @Nullable FeatureGeometry geometry,

        @Schema(additionalProperties = Schema.AdditionalPropertiesValue.TRUE)
        Map<String, @Nullable Object> properties,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Link> links) {

    @Schema(description = "A GeoJSON geometry, in [lon, lat].")
    public record FeatureGeometry(
            @Schema(example = "LineString") String type, List<Object> coordinates) {
        private static final double DEGREE_STEPS = 1e8;

        public static FeatureGeometry of(Geometry geometry) {
            return new FeatureGeometry(geometry.getGeometryType(), List.copyOf(GeoJsonGeometry.coordinates(geometry)));
        }

        public static FeatureGeometry point(LonLat position) {
            return new FeatureGeometry("Point", List.of(degrees(position.lon()), degrees(position.lat())));
        }

        public static FeatureGeometry line(List<LonLat> positions) {
            return new FeatureGeometry(
                    "LineString",
                    positions.stream()
                            .<Object>map(position -> point(position).coordinates)
                            .toList());
        }

        /** Rounded to about a millimetre. */
        public static double degrees(double exact) {
            return Math.rint(exact * DEGREE_STEPS) / DEGREE_STEPS;
        }
    }

    public static Feature of(int id, @Nullable FeatureGeometry geometry, Map<String, @Nullable Object> properties) {
        return new Feature("Feature", id, geometry, properties, List.of());
    }
}
