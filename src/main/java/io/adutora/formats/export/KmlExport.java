package io.adutora.formats.export;

import io.adutora.engine.Words;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.feature.AlternativeProperties;
import io.adutora.formats.result.feature.FeatureGeometry;
import io.adutora.formats.result.feature.HouseProperties;
import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.PlanFeature;
import io.adutora.formats.result.feature.PlanProperties;
import io.adutora.formats.result.feature.PlantProperties;
import io.adutora.formats.result.feature.SourceProperties;
import io.adutora.formats.result.feature.StationProperties;
import io.adutora.formats.result.feature.TankProperties;
import io.adutora.formats.result.feature.TownProperties;
import io.adutora.formats.result.feature.ValveProperties;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan's features as KML, a folder for each kind. Users' text goes only where no viewer reads it as markup. */
public final class KmlExport {
    private record Folder(Class<? extends PlanProperties> kind, Message name, String style) {}

    private static final List<Folder> FOLDERS = List.of(
            new Folder(PipeProperties.class, Messages.of("export.folder.pipes"), "pipe"),
            new Folder(StationProperties.class, Messages.of("export.folder.stations"), "fixture"),
            new Folder(TankProperties.class, Messages.of("export.folder.tanks"), "tank"),
            new Folder(ValveProperties.class, Messages.of("export.folder.valves"), "fixture"),
            new Folder(TownProperties.class, Messages.of("export.folder.towns"), ""),
            new Folder(SourceProperties.class, Messages.of("export.folder.sources"), ""),
            new Folder(PlantProperties.class, Messages.of("export.folder.plants"), ""),
            new Folder(HouseProperties.class, Messages.of("export.folder.houses"), ""),
            new Folder(AlternativeProperties.class, Messages.of("export.folder.alternatives"), "alternative"));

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
        if (plan.isBuildable()) {
            kml.append(iconStyle("station", "#d55e00"))
                    .append(iconStyle("tank", "#56b4e9"))
                    .append(reaches(plan));
        }
        List<PlanFeature<PlanProperties>> all = RouteAlternatives.withThePlan(plan.result());
        for (Folder folder : FOLDERS) {
            // A buildable plan's mains would hide their reaches, and its stations must stand out from its many valves.
            boolean isShown = !(plan.isBuildable() && folder.kind() == PipeProperties.class);
            String style = plan.isBuildable() && folder.kind() == StationProperties.class ? "station" : folder.style();
            kml.append(folder(
                    plan.text(folder.name()),
                    isShown,
                    all.stream()
                            .filter(feature -> folder.kind().isInstance(feature.properties()))
                            .map(feature -> placemark(feature, style, isShown))
                            .collect(Collectors.joining())));
        }
        return kml.append("</Document></kml>\n").toString();
    }

    /** Their styles, and then a folder for each material and class, so that a viewer's list of folders is the legend. */
    private static String reaches(PlanDocument plan) {
        PipeLegend legend = new PipeLegend(plan);
        StringBuilder styles = new StringBuilder();
        StringBuilder folders = new StringBuilder();
        List<PipeLegend.Entry> entries = legend.entries();
        for (PipeLegend.Entry entry : entries) {
            String style = "reach" + entries.indexOf(entry);
            styles.append("<Style id=\"" + style + "\"><LineStyle>" + colour(entry.colour())
                    + "<width>4</width></LineStyle></Style>\n");
            folders.append(folder(
                    plan.text(entry.name()),
                    true,
                    plan.reaches().stream()
                            .filter(reach -> legend.of(reach.properties()).equals(entry))
                            .map(reach -> placemark(reach, style, true))
                            .collect(Collectors.joining())));
        }
        return styles + folder(plan.text(Messages.of("export.folder.reaches")), true, folders.toString());
    }

    /** Nothing, if it has no content. */
    private static String folder(String name, boolean isShown, String content) {
        return content.isEmpty() ? "" : "<Folder>" + heading(name, isShown) + "\n" + content + "</Folder>\n";
    }

    private static String heading(String name, boolean isShown) {
        return "<name>" + text(name) + "</name>" + (isShown ? "" : "<visibility>0</visibility>");
    }

    private static String iconStyle(String id, String colour) {
        return "<Style id=\"" + id + "\"><IconStyle>" + colour(colour)
                + "<scale>0.9</scale></IconStyle><LabelStyle><scale>0.7</scale></LabelStyle></Style>\n";
    }

    /** From #rrggbb to KML's order, which is opacity, blue, green and red. */
    private static String colour(String rgb) {
        return "<color>ff" + rgb.substring(5, 7) + rgb.substring(3, 5) + rgb.substring(1, 3) + "</color>";
    }

    private static String placemark(PlanFeature<? extends PlanProperties> feature, String style, boolean isShown) {
        StringBuilder data = new StringBuilder();
        ResultJson.members(feature.properties()).forEach((name, value) -> {
            if (value != null) {
                data.append("<Data name=\"" + name + "\"><value>"
                        + (value instanceof Number number
                                ? Words.number(number.doubleValue(), 6)
                                : text(value.toString()))
                        + "</value></Data>");
            }
        });
        return "<Placemark>" + heading(feature.properties().id(), isShown)
                + (style.isEmpty() ? "" : "<styleUrl>#" + style + "</styleUrl>")
                + "<ExtendedData>" + data + "</ExtendedData>" + geometry(feature.geometry()) + "</Placemark>\n";
    }

    private static String geometry(@Nullable FeatureGeometry geometry) {
        if (geometry == null) {
            return "";
        }
        String coordinates = geometry.positions().stream()
                .map(position -> Words.number(position.lon(), 8) + "," + Words.number(position.lat(), 8))
                .collect(Collectors.joining(" ", "<coordinates>", "</coordinates>"));
        return geometry.isPoint()
                ? "<Point>" + coordinates + "</Point>"
                : "<LineString><tessellate>1</tessellate>" + coordinates + "</LineString>";
    }

    /** Viewers show names and values as HTML once the XML is read, so angle brackets become look-alikes. */
    private static String text(String text) {
        return Markup.escape(text.replace('<', '‹').replace('>', '›'));
    }
}
