package io.adutora.formats.export;

import io.adutora.engine.Words;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** A plan's features as KML, a folder for each kind. Users' text goes only where no viewer reads it as markup. */
public final class KmlExport {
    private static final List<String> KINDS =
            List.of("pipe", "station", "valve", "town", "source", "plant", "house", "alternative");

    private KmlExport() {}

    public static String of(PlanDocument plan) {
        StringBuilder kml = new StringBuilder(
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n")
                .append("<name>" + text(plan.title()) + "</name>\n")
                .append("<Style id=\"pipe\"><LineStyle><color>ffb26f1f</color><width>3</width></LineStyle></Style>\n")
                .append(
                        "<Style id=\"alternative\"><LineStyle><color>ff009fe6</color><width>2</width></LineStyle></Style>\n")
                .append(
                        "<Style id=\"fixture\"><IconStyle><scale>0.5</scale></IconStyle><LabelStyle><scale>0</scale></LabelStyle></Style>\n");
        for (String kind : KINDS) {
            List<JsonNode> features =
                    kind.equals("alternative") ? RouteAlternatives.features(plan) : plan.features(kind);
            if (!features.isEmpty()) {
                kml.append("<Folder><name>").append(kind).append("s</name>\n");
                features.forEach(feature -> kml.append(placemark(kind, feature)));
                kml.append("</Folder>\n");
            }
        }
        return kml.append("</Document></kml>\n").toString();
    }

    private static String placemark(String kind, JsonNode feature) {
        StringBuilder data = new StringBuilder();
        feature.path("properties").forEachEntry((name, value) -> {
            if (!value.isNull()) {
                data.append("<Data name=\"" + name + "\"><value>"
                        + (value.isNumber() ? Words.number(value.asDouble(), 6) : text(value.asString("")))
                        + "</value></Data>");
            }
        });
        String style = switch (kind) {
            case "pipe", "alternative" -> kind;
            case "station", "valve" -> "fixture";
            default -> "";
        };
        return "<Placemark><name>" + text(feature.at("/properties/id").asString()) + "</name>"
                + (style.isEmpty() ? "" : "<styleUrl>#" + style + "</styleUrl>")
                + "<ExtendedData>" + data + "</ExtendedData>" + geometry(feature.path("geometry")) + "</Placemark>\n";
    }

    private static String geometry(JsonNode geometry) {
        JsonNode coordinates = geometry.path("coordinates");
        return switch (geometry.path("type").asString("")) {
            case "Point" -> "<Point><coordinates>" + position(coordinates) + "</coordinates></Point>";
            case "LineString" ->
                coordinates
                        .valueStream()
                        .map(KmlExport::position)
                        .collect(Collectors.joining(
                                " ",
                                "<LineString><tessellate>1</tessellate><coordinates>",
                                "</coordinates></LineString>"));
            default -> "";
        };
    }

    private static String position(JsonNode position) {
        return Words.number(position.path(0).asDouble(), 8) + ","
                + Words.number(position.path(1).asDouble(), 8);
    }

    /** Viewers show names and values as HTML once the XML is read, so angle brackets become look-alikes. */
    private static String text(String text) {
        return Markup.escape(text.replace('<', '‹').replace('>', '›'));
    }
}
