package io.adutora.formats.export.report;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Language;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PipeLegend;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.ProofWords;
import io.adutora.formats.export.RouteAlternatives;
import io.adutora.formats.export.sheet.AssumptionSheet;
import io.adutora.formats.export.sheet.Cell;
import io.adutora.formats.export.sheet.CostSheets;
import io.adutora.formats.export.sheet.Quantities;
import io.adutora.formats.export.sheet.Sheet;
import io.adutora.formats.export.sheet.Sheets;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.EquityResult;
import io.adutora.formats.result.NetworkResult;
import io.adutora.formats.result.feature.PlanFeature;
import java.util.List;
import java.util.stream.Stream;

/** A result as one printable page, which loads nothing and runs nothing. */
public final class HtmlReport {
    /** A buildable plan has long schedules, and one with more rows than this is folded. */
    private static final int MOST_UNFOLDED_ROWS = 60;

    private final PlanDocument plan;
    private final HtmlPage page;
    private final Charts charts;

    private HtmlReport(PlanDocument plan) {
        this.plan = plan;
        page = new HtmlPage(plan);
        charts = new Charts(plan);
    }

    public static String of(PlanDocument plan) {
        return new HtmlReport(plan).write();
    }

    private String write() {
        opening();
        PlanMap.of(plan).ifPresent(this::map);
        plan.village().ifPresent(this::pressures);
        page.list(Messages.of("report.toCheck"), plan.result().messages());
        if (plan.hasCosts()) {
            page.table(CostSheets.shares(plan), "summed");
            page.table(Quantities.of(plan), "");
        }
        plan.network()
                .map(NetworkResult::tradeOff)
                .filter(steps -> !steps.isEmpty())
                .ifPresent(steps -> page.figure(
                        Messages.of("report.security"), charts.staircase(steps), Messages.of("report.security.key")));
        Stream.concat(Sheets.ofTradeOff(plan).stream(), Sheets.ofPlan(plan).stream())
                .forEach(this::schedule);
        new ProfileSection(plan, page).write();
        assumptions();
        page.list(Messages.of("report.origin"), plan.origin());
        return page.finish();
    }

    private void schedule(Sheet sheet) {
        if (plan.isBuildable() && sheet.rows().size() > MOST_UNFOLDED_ROWS) {
            page.element("h2", sheet.name());
            page.folded(plan.text(Messages.of("report.rows", sheet.rows().size())), () -> page.rows(sheet, ""));
        } else {
            page.table(sheet, "");
        }
    }

    private void opening() {
        page.element("h1", "", plan.title());
        page.element("p", "subject", plan.text(plan.subject()));
        page.markup("<dl class=\"headlines\">");
        Headlines.figures(plan).forEach(page::definition);
        page.markup("</dl>");
        Costs costs = plan.result().costs();
        if (costs.defaultPricesCurrency() != null) {
            page.element("p", "notice", plan.text(Messages.of("report.unconverted", costs.currency())));
        }
        page.element("p", "", ProofWords.of(plan).map(plan::text).orElse(""));
        AssumptionSheet.priceBasis(plan).ifPresent(basis -> page.element("p", basis));
    }

    private void map(String drawing) {
        Message key = Messages.of(plan.isBuildable() ? "report.map.buildableKey" : "report.map.key");
        if (plan.isBuildable()
                && plan.reaches().stream()
                        .map(PlanFeature::properties)
                        .anyMatch(reach -> reach.pipe() != null && reach.existingDiameterMm() != null)) {
            key = Messages.joined(key, Messages.of("report.map.doubledKey"));
        }
        page.figure(
                Messages.of("report.map"),
                drawing,
                plan.isBuildable() ? new PipeLegend(plan).entries() : List.of(),
                RouteAlternatives.byId(plan.result()).isEmpty()
                        ? key
                        : Messages.joined(key, Messages.of("report.map.alternativesKey")));
    }

    private void pressures(EquityResult village) {
        Message key = Messages.of("report.pressures.key");
        page.figure(
                Messages.of("report.pressures"),
                charts.pressures(),
                village.before() == null ? key : Messages.joined(key, Messages.of("report.pressures.todayKey")));
    }

    private void assumptions() {
        Sheet sheet = AssumptionSheet.of(plan);
        page.element("h2", sheet.name());
        if (!plan.result().assumptions().assumed().isEmpty()) {
            page.element("p", Messages.of("report.assumedKey"));
        }
        page.markup("<dl class=\"assumptions\">");
        for (List<Cell> row : sheet.rows()) {
            String name = row.get(0).text(plan.language());
            page.definition(AssumptionSheet.isAssumed(plan, row) ? name + " *" : name, setting(row.get(1)));
        }
        page.markup("</dl>\n");
    }

    /** The words true and false of a request need no translation in English. */
    private String setting(Cell value) {
        return plan.language() == Language.ENGLISH ? value.plain() : value.text(plan.language());
    }
}
