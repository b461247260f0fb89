package io.adutora.engine.region;

import io.adutora.engine.design.Profile;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.PipePrice;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.hydraulics.OpenChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The open-channel sewers that one course allows, each dearer and larger than the last. */
final class SewerSizes {
    private static final double ROUNDING_M = 1e-9;

    private record Size(PipePrice pipe, int lines, OpenChannel channel, double capacityLps) {
        double pricePerM() {
            return lines * pipe.pricePerM();
        }
    }

    private final Course course;
    private final List<Size> sizes = new ArrayList<>();

    SewerSizes(MainPricing pricing, @Nullable SewerRules rules, Course course) {
        this.course = course;
        Profile profile = course.profile();
        if (rules == null
                || profile.liftM() >= 0
                || profile.lengthM() == 0
                || profile.deepestCutM() + profile.deepestDipM() > rules.maxTrenchM() + ROUNDING_M) {
            return;
        }
        List<Size> all = new ArrayList<>();
        for (PipePrice pipe : pricing.prices().catalog()) {
            OpenChannel channel = new OpenChannel(
                    pricing.hydraulics(), pipe.diameterMm() / 1000, -profile.liftM() / profile.lengthM());
            double capacityLps = 1000 * channel.flowM3s(rules.maxDepthRatio());
            for (int lines = 1; lines <= pricing.hydraulics().maxLines(); lines++) {
                all.add(new Size(pipe, lines, channel, lines * capacityLps));
            }
        }
        all.sort(Comparator.comparingDouble(Size::pricePerM));
        for (Size size : all) {
            if (size.capacityLps() > mostLps()) {
                sizes.add(size);
            }
        }
    }

    double mostLps() {
        return sizes.isEmpty() ? 0 : sizes.get(sizes.size() - 1).capacityLps();
    }

    /** Infinite if no sewer carries the flow. It never falls as the flow rises. */
    double cost(double flowLps) {
        Size size = sizeFor(flowLps);
        return size == null
                ? Double.POSITIVE_INFINITY
                : size.pricePerM() * course.pricedLengthM() + course.crossingCost();
    }

    Design design(double flowLps) {
        Size size = Objects.requireNonNull(sizeFor(flowLps));
        OpenChannel channel = size.channel();
        double lineM3s = flowLps / 1000 / size.lines();
        double depthRatio = channel.depthRatio(lineM3s);
        double velocityMps = lineM3s / channel.areaM2(depthRatio);
        return new Design(
                new PipeOption(size.pipe().diameterMm(), size.lines(), size.pricePerM(), velocityMps, channel.slope()),
                0,
                Pumping.NONE,
                new Design.Sewer(channel.slope(), depthRatio),
                new MainCosts(size.pricePerM() * course.pricedLengthM(), 0, 0, course.crossingCost()));
    }

    private @Nullable Size sizeFor(double flowLps) {
        for (Size size : sizes) {
            if (flowLps <= size.capacityLps()) {
                return size;
            }
        }
        return null;
    }
}
