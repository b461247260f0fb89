package io.adutora.formats.export.report;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PipeLegend;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.PlannedMain;
import io.adutora.formats.export.RouteAlternatives;
import io.adutora.formats.export.sheet.DesignSheets;
import io.adutora.formats.export.sheet.Terms;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.PlanFeature;
import io.adutora.formats.result.feature.PressureClass;
import io.adutora.formats.result.feature.ReachProperties;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The report's profile of each main, with the schedule of its reaches if it is buildable, and those of a route's alternatives. */
final class ProfileSection {
    private static final int MOST_PROFILES = 100;
    /** A buildable plan with more mains than this has each folded to one line, and so has room for more. */
    private static final int MOST_UNFOLDED = 20;

    private static final int MOST_FOLDED = 500;

    private final PlanDocument plan;
    private final HtmlPage page;
    private final Charts charts;

    ProfileSection(PlanDocument plan, HtmlPage page) {
        this.plan = plan;
        this.page = page;
        charts = new Charts(plan);
    }

    void write() {
        if (plan.designs().isEmpty()) {
            return;
        }
        page.element("h2", Messages.of("report.profiles"));
        if (plan.isBuildable()) {
            buildableMains();
        } else {
            key(Messages.of("report.profile.key"), MOST_PROFILES);
            dearest(MOST_PROFILES).forEach(this::publishedMain);
        }
        RouteAlternatives.byId(plan.result()).forEach((id, route) -> {
            page.markup("<figure>");
            page.element("h3", plan.nameOf(id));
            page.markup(charts.profile(id, route.profile(), List.of(), List.of()));
            if (plan.isBuildable()) {
                page.element("figcaption", Messages.of("report.profile.alternativeKey"));
            }
            page.markup("</figure>");
        });
    }

    private void key(Message key, int most) {
        page.element(
                "p",
                plan.designs().size() > most
                        ? Messages.joined(key, Messages.of("report.profile.dearestOnly", most))
                        : key);
    }

    private List<PlannedMain> dearest(int most) {
        return plan.mains().stream()
                .filter(main -> main.design() != null)
                .sorted(Comparator.comparingDouble(main -> -main.pipe().cost()))
                .limit(most)
                .toList();
    }

    private void publishedMain(PlannedMain main) {
        MainResult design = Objects.requireNonNull(main.design());
        page.markup("<figure>");
        page.element("h3", heading(main.pipe()));
        page.markup(charts.profile(design.id(), design.profile(), design.stations(), main.valves()));
        caption(pipeFacts(main.pipe(), design), design);
        page.markup("</figure>");
    }

    private void buildableMains() {
        boolean isFolded = plan.designs().size() > MOST_UNFOLDED;
        Message key = Messages.of(
                "report.profile.buildableKey",
                Arguments.number(
                        Objects.requireNonNull(
                                plan.result().assumptions().hydraulics().surgeFactor()),
                        3));
        key(isFolded ? Messages.joined(key, Messages.of("report.profile.folded")) : key, MOST_FOLDED);
        PipeLegend legend = new PipeLegend(plan);
        Map<String, List<ReachProperties>> reaches = plan.reaches().stream()
                .map(PlanFeature::properties)
                .collect(Collectors.groupingBy(ReachProperties::main));
        for (PlannedMain main : dearest(MOST_FOLDED)) {
            List<ReachProperties> own =
                    Objects.requireNonNull(reaches.get(main.pipe().id()));
            if (isFolded) {
                page.folded(plan.text(heading(main.pipe())), () -> buildableMain(main, own, legend, false));
            } else {
                buildableMain(main, own, legend, true);
            }
        }
    }

    private void buildableMain(
            PlannedMain main, List<ReachProperties> reaches, PipeLegend legend, boolean needsHeading) {
        MainResult design = Objects.requireNonNull(main.design());
        page.markup("<figure>");
        if (needsHeading) {
            page.element("h3", heading(main.pipe()));
        }
        page.markup(DesignChart.of(plan, design, main.valves(), reaches, legend));
        page.legend(legend.entriesOf(reaches));
        caption(
                List.of(
                        Messages.of(
                                "report.profile.flow",
                                Arguments.number(
                                        Objects.requireNonNull(main.pipe().flowLps()), 1)),
                        inlet(Objects.requireNonNull(design.inlet()))),
                design);
        page.markup("</figure>");
        page.rows(DesignSheets.reachesOfMain(plan, reaches), "schedule");
    }

    private static Message inlet(MainResult.Inlet inlet) {
        return switch (inlet) {
            case SOURCE -> Messages.of("report.profile.fromSource");
            case TANK -> Messages.of("report.profile.fromTank");
            case MAIN -> Messages.of("report.profile.fromMain");
        };
    }

    private Message heading(PipeProperties pipe) {
        return Messages.of(
                "report.profile.heading", plan.nameOf(pipe.id()), plan.nameOf(pipe.from()), plan.nameOf(pipe.to()));
    }

    private static List<Message> pipeFacts(PipeProperties pipe, MainResult design) {
        List<Message> facts = new ArrayList<>();
        Double flowLps = pipe.flowLps();
        for (MainResult.Reach reach : design.reaches()) {
            Double diameterMm = reach.diameterMm();
            if (flowLps != null && diameterMm != null) {
                Object flow = Arguments.number(flowLps, 1);
                Object diameter = Arguments.number(diameterMm, 0);
                facts.add(
                        reach.lines() > 1
                                ? Messages.of("report.profile.parallelPipes", flow, reach.lines(), diameter)
                                : Messages.of("report.profile.pipe", flow, diameter));
            }
        }
        Double pressureM = pipe.maxPressureM();
        PressureClass pressureClass = pipe.pressureClass();
        if (pressureM != null && pressureClass != null) {
            facts.add(Messages.of(
                    "report.profile.pressure", Arguments.number(pressureM, 0), Terms.pressureClass(pressureClass)));
        }
        return facts;
    }

    /** Adds what any main's caption says. */
    private void caption(List<Message> ownFacts, MainResult design) {
        List<Message> facts = new ArrayList<>(ownFacts);
        if (design.screeningSurgeM() > 0) {
            facts.add(Messages.of("report.profile.surge", Arguments.number(design.screeningSurgeM(), 0)));
        }
        double flatM = design.flatStretches().stream()
                .mapToDouble(flat -> flat.toM() - flat.fromM())
                .sum();
        if (flatM > 0) {
            facts.add(Messages.of("report.profile.flat", Arguments.grouped(flatM, 0)));
        }
        page.element("figcaption", "", facts.stream().map(plan::text).distinct().collect(Collectors.joining(" ")));
    }
}
