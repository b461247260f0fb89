package io.adutora.formats.export.sheet;

import io.adutora.formats.export.PlanDocument;
import java.util.List;

/** The groups of tables that the workbook and the report share. Each leaves out the tables and columns that are empty. */
public final class Sheets {
    private Sheets() {}

    /** Those that describe the plan. */
    public static List<Sheet> ofPlan(PlanDocument plan) {
        return Sheet.withoutEmpty(
                plan.isBuildable() ? DesignSheets.mains(plan) : MainSheets.mains(plan),
                MainSheets.alternatives(plan),
                MainSheets.stations(plan),
                DesignSheets.tanks(plan),
                DesignSheets.towns(plan),
                RegionSheets.sources(plan),
                RegionSheets.plants(plan),
                RegionSheets.systems(plan),
                RegionSheets.demand(plan),
                VillageSheets.manifolds(plan),
                VillageSheets.houses(plan),
                VillageSheets.dryHouses(plan));
    }

    public static List<Sheet> ofTradeOff(PlanDocument plan) {
        return Sheet.withoutEmpty(RegionSheets.tradeOff(plan), VillageSheets.tradeOff(plan));
    }

    /** The report has them main by main. Under a published model they would repeat the mains. */
    static List<Sheet> ofReaches(PlanDocument plan) {
        return plan.isBuildable() ? Sheet.withoutEmpty(DesignSheets.reaches(plan)) : List.of();
    }

    /** Those too long to print. */
    static List<Sheet> ofDetail(PlanDocument plan) {
        return Sheet.withoutEmpty(
                MainSheets.ends(plan),
                MainSheets.valves(plan),
                MainSheets.pressureClasses(plan),
                MainSheets.flatStretches(plan),
                MainSheets.profile(plan),
                MainSheets.profilesOfAlternatives(plan));
    }
}
