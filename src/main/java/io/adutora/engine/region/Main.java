package io.adutora.engine.region;

import io.adutora.engine.design.Detail;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.hydraulics.Hydraulics;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A link that a plan lays.
 *
 * @param link turned, if need be, to run as the water does
 * @param laid null for a quoted link that has no course, or whose flow is beyond the catalog. That of another quoted link
 *     is what we would have laid
 * @param breakdown what the plan pays for it: its quote, or else the costs of its design
 * @param hubShares the share of its flow that comes from each source, or goes to each plant
 * @param levels null unless the network was designed under the buildable model
 */
public record Main(
        Link link,
        double flowLps,
        @Nullable MainDesign laid,
        CostBreakdown breakdown,
        Map<String, Double> hubShares,
        @Nullable Levels levels) {
    /**
     * Heights on the datum that the mains of a network share.
     *
     * @param startGroundM the height from which the levels of its design are measured
     * @param startM that of the source or tank that it draws from, or else the running level that it takes over
     * @param endM that of the tank that it fills, or else the running level at its end
     */
    public record Levels(double startGroundM, double startM, double endM) {}

    /** Under a published model. */
    public Main(
            Link link,
            double flowLps,
            @Nullable MainDesign laid,
            CostBreakdown breakdown,
            Map<String, Double> hubShares) {
        this(link, flowLps, laid, breakdown, hubShares, null);
    }

    /** @deprecated give a {@link MainDesign}. This one assumes the default hydraulics */
    @Deprecated
    public Main(Link link, double flowLps, @Nullable Design design, MainCosts costs, Map<String, Double> hubShares) {
        this(
                link,
                flowLps,
                design == null ? null : design.on(link.course(), Hydraulics.DEFAULTS),
                costs.breakdown(),
                hubShares);
    }

    /** The source or plant with the greatest share. */
    public String hub() {
        return Collections.max(hubShares.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    public double lengthM() {
        Course course = link.course();
        return course == null ? 0 : course.profile().lengthM();
    }

    /** The design that the plan is priced by. Empty for a quoted link, whose design is not ours to make. */
    public Optional<MainDesign> pricedDesign() {
        return link.quote() == null ? Optional.ofNullable(laid) : Optional.empty();
    }

    /** @deprecated use {@link #laid} */
    @Deprecated
    public @Nullable Design design() {
        return laid == null ? null : Design.of(laid);
    }

    /** @deprecated use {@link #breakdown} */
    @Deprecated
    public MainCosts costs() {
        return MainCosts.of(breakdown);
    }

    /** @deprecated use the detail of {@link #pricedDesign} */
    @Deprecated
    public Optional<Detail> detail(Hydraulics hydraulics) {
        return pricedDesign()
                .map(own -> Design.of(own).on(link.course(), hydraulics).detail());
    }
}
