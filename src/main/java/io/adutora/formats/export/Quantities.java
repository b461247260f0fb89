package io.adutora.formats.export;

import io.adutora.engine.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The bill of quantities. Its costs add up to the plan's total. A pipe's price is that of the pipe laid with its valves, so they
 * are only counted. Break-pressure tanks are left out: they are another way to build the main than the pressure classes billed.
 */
final class Quantities {
    private static final Map<String, String> VALVES =
            Map.of("air", "Air valve", "drain", "Drain", "control", "Control valve");

    private record Line(
            String unit, double quantity, @Nullable Double cost) {
        Line plus(Line more) {
            return new Line(
                    unit, quantity + more.quantity, cost == null || more.cost == null ? null : cost + more.cost);
        }
    }

    private record Size(double diameterMm, String name) {}

    private final Map<String, Line> lines = new LinkedHashMap<>();
    private final Map<Size, Line> pipes =
            new TreeMap<>(Comparator.comparingDouble(Size::diameterMm).thenComparing(Size::name));

    private Quantities() {}

    static Sheet of(PlanDocument plan) {
        Quantities bill = new Quantities();
        Map<String, JsonNode> mains = plan.mains();
        plan.properties("pipe")
                .forEach(pipe -> bill.addPipe(
                        pipe, Optional.ofNullable(mains.get(pipe.path("id").asString()))));
        bill.pipes.forEach((size, line) -> bill.lines.merge(size.name(), line, Line::plus));
        JsonNode costs = plan.json().path("costs");
        List<JsonNode> stations = plan.properties("station");
        if (!stations.isEmpty()) {
            double powerKw = stations.stream()
                    .mapToDouble(station -> station.path("powerKw").asDouble(0))
                    .sum();
            bill.add(
                    "Pumping station" + (powerKw > 0 ? ", " + Words.number(powerKw, 1) + " kW in all" : ""),
                    "each",
                    stations.size(),
                    costs.path("stations").asDouble());
        }
        plan.properties("valve").stream()
                .map(valve -> valve.path("type").asString())
                .filter(VALVES::containsKey)
                .map(VALVES::get)
                .sorted()
                .forEach(name -> bill.add(name + " (included in the pipe price)", "each", 1, null));
        plan.properties("plant")
                .forEach(plant -> bill.add(
                        "Treatment plant " + plant.path("id").asString(),
                        "L/s",
                        plant.path("flowLps").asDouble(),
                        plant.path("cost").asDouble()));
        plan.json()
                .at("/equity/parts")
                .forEach(part -> bill.add(
                        part.path("item").asString(),
                        part.path("unit").asString(),
                        part.path("quantity").asDouble(),
                        part.path("cost").asDouble()));
        bill.addSum("Works at the sources", costs.path("sources"));
        bill.addSum("Crossings", costs.path("crossings"));
        bill.addSum(
                costs.path("basis").asString().equals("annual") ? "Energy for a year" : "Energy, at present value",
                costs.path("energy"));
        List<List<JsonNode>> rows = new ArrayList<>();
        bill.lines.forEach((item, line) -> {
            Double cost = line.cost();
            rows.add(Sheet.row(
                    item,
                    line.quantity(),
                    line.unit(),
                    cost == null || line.quantity() == 0 ? null : cost / line.quantity(),
                    cost));
        });
        rows.add(Sheet.row(
                plan.currencyNotice().isPresent()
                        ? "Total, with default prices in reais that were not converted"
                        : "Total",
                null,
                null,
                null,
                costs.path("total")));
        return new Sheet("Bill of quantities", List.of("item", "quantity", "unit", "unitCost", "cost"), rows);
    }

    private void addPipe(JsonNode pipe, Optional<JsonNode> main) {
        double cost = pipe.path("pipeCost").asDouble();
        if (pipe.path("quoted").asBoolean(false)) {
            pipes.merge(
                    new Size(Double.POSITIVE_INFINITY, "Quoted or existing main"),
                    new Line("each", 1, cost),
                    Line::plus);
            return;
        }
        double diameterMm = pipe.path("diameterMm").asDouble(0);
        String name = (pipe.path("type").asString("").equals("sewer") ? "Sewer" : "Pressure pipe")
                + (diameterMm > 0 ? ", " + Words.number(diameterMm, 0) + " mm" : "");
        double lengthM = pipe.path("lengthM").asDouble();
        int count = pipe.path("lines").asInt(1);
        Collection<JsonNode> stretches =
                main.map(each -> each.path("pressureClasses").values()).orElse(List.of());
        double coveredM = stretches.stream().mapToDouble(Quantities::lengthM).sum();
        if (coveredM == 0) {
            pipes.merge(new Size(diameterMm, name), new Line("m", count * lengthM, cost), Line::plus);
            return;
        }
        for (JsonNode stretch : stretches) {
            double share = lengthM(stretch) / coveredM;
            pipes.merge(
                    new Size(
                            diameterMm,
                            name + ", " + stretch.path("pressureClass").asString()),
                    new Line("m", share * count * lengthM, share * cost),
                    Line::plus);
        }
    }

    private static double lengthM(JsonNode stretch) {
        return stretch.path("toM").asDouble() - stretch.path("fromM").asDouble();
    }

    private void addSum(String item, JsonNode cost) {
        if (cost.asDouble() > 0) {
            add(item, "sum", 1, cost.asDouble());
        }
    }

    private void add(String item, String unit, double quantity, @Nullable Double cost) {
        lines.merge(item, new Line(unit, quantity, cost), Line::plus);
    }
}
