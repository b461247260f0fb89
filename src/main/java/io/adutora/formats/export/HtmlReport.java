package io.adutora.formats.export;

import io.adutora.engine.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A result as one printable page, which loads nothing and runs nothing. */
public final class HtmlReport {
    private static final int MOST_PROFILES = 100;
    private static final String STYLE = style();

    private final PlanDocument plan;
    private final StringBuilder page = new StringBuilder();

    private HtmlReport(PlanDocument plan) {
        this.plan = plan;
    }

    public static String of(PlanDocument plan) {
        return new HtmlReport(plan).write();
    }

    private String write() {
        page.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
                .append(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        element("title", plan.title() + ": " + plan.subject());
        page.append("<style>").append(STYLE).append("</style></head><body>\n");
        opening();
        PlanMap.of(plan)
                .ifPresent(map -> figure(
                        "Map",
                        map,
                        PlanMap.KEY
                                + (RouteAlternatives.byId(plan).isEmpty()
                                        ? ""
                                        : " Dashed lines are the alternatives.")));
        if (plan.json().has("equity")) {
            figure(
                    "Pressures",
                    Charts.pressures(plan.properties("house")),
                    "Colour shows the manifold."
                            + (plan.json().path("equity").has("before") ? " Rings are the village as it stands." : ""));
        }
        list("To check", plan.warnings());
        if (plan.hasCosts()) {
            costs();
        }
        if (!plan.json().at("/network/tradeOff").isEmpty()) {
            figure(
                    "The cost of water security",
                    Charts.staircase(plan.json().at("/network/tradeOff"), plan.currency()),
                    "Each step is the cheapest layout found, down to the alpha at its dot.");
        }
        Stream.concat(Sheets.ofTradeOff(plan).stream(), Sheets.ofPlan(plan).stream())
                .forEach(sheet -> table(sheet, ""));
        profiles();
        assumptions();
        list("Made by Adutora from", plan.origin());
        return page.append("</body></html>\n").toString();
    }

    private void opening() {
        element("h1", plan.title());
        page.append("<p class=\"subject\">")
                .append(Markup.escape(plan.subject()))
                .append("</p><dl class=\"headlines\">");
        Headlines.figures(plan).forEach(this::definition);
        page.append("</dl>");
        plan.currencyNotice()
                .ifPresent(notice -> page.append("<p class=\"notice\">")
                        .append(Markup.escape(notice))
                        .append("</p>"));
        element("p", Headlines.proof(plan));
    }

    private void costs() {
        Sheet costs = Sheets.costs(plan);
        double total = plan.json().at("/costs/total").asDouble();
        List<List<JsonNode>> parts = costs.rows().stream()
                .filter(row -> row.get(1).asDouble() > 0)
                .map(row -> Sheet.row(
                        Labels.heading(row.get(0).asString()),
                        row.get(1),
                        100 * row.get(1).asDouble() / total))
                .toList();
        table(new Sheet("Costs, in " + plan.currency(), List.of("part", "cost", "sharePercent"), parts), "summed");
        table(Quantities.of(plan), "summed");
    }

    private void profiles() {
        Map<String, JsonNode> mains = plan.mains();
        if (mains.isEmpty()) {
            return;
        }
        element("h2", "Profiles");
        element(
                "p",
                Charts.PROFILE_KEY
                        + (mains.size() > MOST_PROFILES
                                ? " These are the " + MOST_PROFILES + " dearest mains; plan.xlsx has all."
                                : ""));
        Map<String, List<JsonNode>> stations = plan.fixtures("station");
        Map<String, List<JsonNode>> valves = plan.fixtures("valve");
        plan.properties("pipe").stream()
                .filter(pipe -> mains.containsKey(pipe.path("id").asString()))
                .sorted(Comparator.comparingDouble(pipe -> -pipe.path("cost").asDouble()))
                .limit(MOST_PROFILES)
                .forEach(pipe -> {
                    String id = pipe.path("id").asString();
                    JsonNode main = Objects.requireNonNull(mains.get(id));
                    page.append("<figure>");
                    element(
                            "h3",
                            id + ": from " + pipe.path("from").asString() + " to "
                                    + pipe.path("to").asString());
                    page.append(Charts.profile(
                            id, main, stations.getOrDefault(id, List.of()), valves.getOrDefault(id, List.of())));
                    element("figcaption", caption(pipe, main));
                    page.append("</figure>");
                });
        RouteAlternatives.byId(plan).forEach((id, route) -> {
            page.append("<figure>");
            element("h3", id);
            page.append(Charts.profile(id, route, List.of(), List.of())).append("</figure>");
        });
    }

    private static String caption(JsonNode pipe, JsonNode main) {
        List<String> facts = new ArrayList<>();
        if (pipe.hasNonNull("flowLps") && pipe.hasNonNull("diameterMm")) {
            facts.add(Words.number(pipe.path("flowLps").asDouble(), 1) + " L/s in "
                    + (pipe.path("lines").asInt(1) > 1 ? pipe.path("lines").asInt() + " × " : "")
                    + Words.number(pipe.path("diameterMm").asDouble(), 0) + " mm.");
        }
        if (pipe.hasNonNull("maxPressureM")) {
            facts.add("Greatest pressure "
                    + Words.number(pipe.path("maxPressureM").asDouble(), 0) + " m ("
                    + pipe.path("pressureClass").asString() + ").");
        }
        if (main.path("screeningSurgeM").asDouble(0) > 0) {
            facts.add("Joukowsky surge "
                    + Words.number(main.path("screeningSurgeM").asDouble(), 0) + " m more, for screening only.");
        }
        double flatM = main.path("flatStretches")
                .valueStream()
                .mapToDouble(
                        flat -> flat.path("toM").asDouble() - flat.path("fromM").asDouble())
                .sum();
        if (flatM > 0) {
            facts.add(Labels.figure(flatM, 0) + " m is flatter than NBR 12215 allows.");
        }
        return String.join(" ", facts);
    }

    private void assumptions() {
        element("h2", "Assumptions");
        page.append("<dl class=\"assumptions\">");
        Sheets.assumptions(plan)
                .rows()
                .forEach(row -> definition(
                        row.get(0).asString(),
                        row.get(1).isNumber() ? Words.number(row.get(1).asDouble(), 8) : Sheet.text(row.get(1))));
        page.append("</dl>\n");
    }

    private void table(Sheet sheet, String style) {
        element("h2", sheet.name());
        int[] decimals = IntStream.range(0, sheet.columns().size())
                .map(column -> Labels.decimals(sheet, column))
                .toArray();
        page.append("<table class=\"").append(style).append("\"><thead><tr>");
        for (int i = 0; i < decimals.length; i++) {
            int column = i;
            cell(
                    "th",
                    sheet.rows().stream().anyMatch(row -> row.get(column).isNumber()),
                    Labels.heading(sheet.columns().get(i)));
        }
        page.append("</tr></thead><tbody>\n");
        for (List<JsonNode> row : sheet.rows()) {
            page.append("<tr>");
            for (int i = 0; i < decimals.length; i++) {
                JsonNode value = row.get(i);
                cell(
                        "td",
                        value.isNumber(),
                        value.isNumber()
                                ? Labels.figure(value.asDouble(), decimals[i])
                                : value.isBoolean() ? value.asBoolean() ? "yes" : "no" : Sheet.text(value));
            }
            page.append("</tr>\n");
        }
        page.append("</tbody></table>\n");
    }

    private void cell(String tag, boolean numeric, String text) {
        page.append('<')
                .append(tag)
                .append(numeric ? " class=\"n\">" : ">")
                .append(Markup.escape(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    private void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            element("h2", heading);
            page.append("<ul>");
            items.forEach(item -> element("li", item));
            page.append("</ul>\n");
        }
    }

    private void figure(String heading, String drawing, String caption) {
        page.append("<figure>");
        element("h2", heading);
        page.append(drawing);
        element("figcaption", caption);
        page.append("</figure>\n");
    }

    private void definition(String name, String value) {
        page.append("<div>");
        element("dt", name);
        element("dd", value);
        page.append("</div>");
    }

    private void element(String tag, String text) {
        cell(tag, false, text);
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("/report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
