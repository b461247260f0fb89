package io.adutora.service.process;

import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.KmlExport;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.ReachFeatures;
import io.adutora.formats.export.RouteAlternatives;
import io.adutora.formats.export.epanet.EpanetExport;
import io.adutora.formats.export.report.HtmlReport;
import io.adutora.formats.export.sheet.CostSheets;
import io.adutora.formats.export.sheet.CsvExport;
import io.adutora.formats.export.sheet.MainSheets;
import io.adutora.formats.export.sheet.Quantities;
import io.adutora.formats.export.sheet.RegionSheets;
import io.adutora.formats.export.sheet.VillageSheets;
import io.adutora.formats.export.sheet.XlsxExport;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.StoredResult;
import io.adutora.service.web.Refusal;
import io.adutora.service.web.WebLink;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;

/** The files that are cut from a stored result document. */
public enum ResultFile {
    PLAN("plan.geojson", WebLink.GEOJSON),
    KML("plan.kml", "application/vnd.google-earth.kml+xml"),
    WORKBOOK("plan.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    REPORT("report.html", "text/html"),
    COSTS("costs.csv", "text/csv"),
    QUANTITIES("quantities.csv", "text/csv"),
    PROFILE("profile.csv", "text/csv"),
    REACHES("reaches.geojson", WebLink.GEOJSON),
    MODEL("model.inp", "text/plain"),
    DEMAND("demand.csv", "text/csv"),
    HOUSES("houses.csv", "text/csv"),
    CANDIDATES("candidates.geojson", WebLink.GEOJSON),
    ALTERNATIVES("alternatives.geojson", WebLink.GEOJSON);

    public final String filename;
    public final String mediaType;

    ResultFile(String filename, String mediaType) {
        this.filename = filename;
        this.mediaType = mediaType;
    }

    /** Those that suit any result, and some more. A plan with costs has a bill too, and one with profiles has reaches. */
    public static Set<ResultFile> usualAnd(ResultFile... more) {
        Set<ResultFile> files = EnumSet.of(PLAN, KML, WORKBOOK, REPORT);
        Collections.addAll(files, more);
        if (files.contains(COSTS)) {
            files.add(QUANTITIES);
        }
        if (files.contains(PROFILE)) {
            files.add(REACHES);
        }
        return files;
    }

    /** Refuses a name that is not among those offered. */
    public static ResultFile named(String filename, Set<ResultFile> offered) {
        return offered.stream()
                .filter(file -> file.filename.equals(filename))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(Messages.of(
                        "result.noSuchFile",
                        filename,
                        Arguments.list(
                                offered.stream().map(file -> file.filename).toList()))));
    }

    /** The others are for programs, and are the same in every language. */
    public boolean isTranslated() {
        return this == REPORT || this == WORKBOOK || this == KML;
    }

    /** GeoJSON that the result holds is served as it was stored. The other files are made from {@code plan}. */
    public byte[] write(StoredResult stored, Supplier<PlanDocument> plan) {
        return switch (this) {
            case PLAN -> utf8(stored.featuresJson());
            case CANDIDATES -> utf8(stored.candidatesJson());
            case ALTERNATIVES ->
                utf8(ResultJson.write(RouteAlternatives.features(plan.get().result())));
            case REACHES -> utf8(ResultJson.write(ReachFeatures.of(plan.get().result())));
            case KML -> utf8(KmlExport.of(plan.get()));
            case WORKBOOK -> XlsxExport.of(plan.get());
            case REPORT -> utf8(HtmlReport.of(plan.get()));
            case COSTS -> CsvExport.of(CostSheets.costs(plan.get()));
            case QUANTITIES -> CsvExport.of(Quantities.forPrograms(plan.get()));
            case PROFILE -> CsvExport.of(MainSheets.profile(plan.get()));
            case MODEL -> utf8(EpanetExport.of(plan.get()));
            case DEMAND -> CsvExport.of(RegionSheets.demand(plan.get()));
            case HOUSES -> CsvExport.of(VillageSheets.houses(plan.get()));
        };
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
