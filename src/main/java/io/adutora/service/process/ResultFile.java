package io.adutora.service.process;

import io.adutora.engine.Words;
import io.adutora.formats.export.CsvExport;
import io.adutora.formats.export.EpanetExport;
import io.adutora.formats.export.HtmlReport;
import io.adutora.formats.export.KmlExport;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.RouteAlternatives;
import io.adutora.formats.export.Sheets;
import io.adutora.formats.export.XlsxExport;
import io.adutora.service.web.Link;
import io.adutora.service.web.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The files that are cut from a stored result document. */
public enum ResultFile {
    PLAN("plan.geojson", Link.GEOJSON),
    KML("plan.kml", "application/vnd.google-earth.kml+xml"),
    WORKBOOK("plan.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    REPORT("report.html", "text/html"),
    COSTS("costs.csv", "text/csv"),
    PROFILE("profile.csv", "text/csv"),
    MODEL("model.inp", "text/plain"),
    DEMAND("demand.csv", "text/csv"),
    HOUSES("houses.csv", "text/csv"),
    CANDIDATES("candidates.geojson", Link.GEOJSON),
    ALTERNATIVES("alternatives.geojson", Link.GEOJSON);

    public final String filename;
    public final String mediaType;

    ResultFile(String filename, String mediaType) {
        this.filename = filename;
        this.mediaType = mediaType;
    }

    /** Those that suit any result, and some more. */
    public static Set<ResultFile> usualAnd(ResultFile... more) {
        Set<ResultFile> files = EnumSet.of(PLAN, KML, WORKBOOK, REPORT);
        Collections.addAll(files, more);
        return files;
    }

    /** Refuses a name that is not among those offered. */
    public static ResultFile named(String filename, Set<ResultFile> offered) {
        return offered.stream()
                .filter(file -> file.filename.equals(filename))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("This result has no file '" + filename + "'. Its files are "
                        + Words.list(offered.stream().map(file -> file.filename).toList()) + "."));
    }

    public byte[] write(PlanDocument plan) {
        return switch (this) {
            case PLAN -> utf8(plan.json().path("features").toString());
            case KML -> utf8(KmlExport.of(plan));
            case WORKBOOK -> XlsxExport.of(plan);
            case REPORT -> utf8(HtmlReport.of(plan));
            case COSTS -> CsvExport.of(Sheets.costs(plan));
            case PROFILE -> CsvExport.of(Sheets.profile(plan));
            case MODEL -> utf8(EpanetExport.of(plan));
            case DEMAND -> CsvExport.of(Sheets.demand(plan));
            case HOUSES -> CsvExport.of(Sheets.houses(plan));
            case ALTERNATIVES -> utf8(RouteAlternatives.geoJson(plan));
            case CANDIDATES -> utf8(plan.json().at("/network/candidates").toString());
        };
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
