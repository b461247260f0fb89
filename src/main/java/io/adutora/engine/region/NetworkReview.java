package io.adutora.engine.region;

import io.adutora.engine.Proof;
import io.adutora.engine.Words;
import io.adutora.engine.design.Detail;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What an engineer should check on a network. Quoted links are left out, for their pipes are not ours to size. */
final class NetworkReview {
    private static final double SLOW_MPS = 0.6;
    private static final double FAST_MPS = 2.5;
    private static final double FAST_SEWER_MPS = 5;
    private static final double HIGH_PRESSURE_M = 200;

    private final Region region;
    private final List<String> warnings = new ArrayList<>();

    NetworkReview(Region region) {
        this.region = region;
    }

    List<String> warnings(Network network, Proof proof) {
        if (!proof.isOptimal()) {
            warnings.add("The search ended before a proof: a plan up to " + Words.number(proof.gapPercent(), 2)
                    + "% cheaper may exist. A longer timeLimitS narrows that.");
        }
        List<Main> sized = network.mains().stream()
                .filter(main -> main.link().quote() == null)
                .toList();
        List<Main> sewers =
                sized.stream().filter(main -> design(main).sewer() != null).toList();
        List<Main> piped =
                sized.stream().filter(main -> design(main).sewer() == null).toList();
        ToDoubleFunction<Main> velocity = main -> design(main).pipe().velocityMps();
        flag(
                piped,
                velocity,
                mps -> mps < SLOW_MPS,
                2,
                "m/s",
                "The flow is slower than " + SLOW_MPS + " m/s, so sediment may settle, in ");
        flag(
                piped,
                velocity,
                mps -> mps > FAST_MPS,
                2,
                "m/s",
                "The flow is faster than " + FAST_MPS + " m/s, which makes surges severe, in ");
        flag(
                sewers,
                velocity,
                mps -> mps < SLOW_MPS,
                2,
                "m/s",
                "These sewers are below the self-cleansing velocity of " + SLOW_MPS + " m/s: ");
        flag(
                sewers,
                velocity,
                mps -> mps > FAST_SEWER_MPS,
                2,
                "m/s",
                "These sewers are faster than 5 m/s, and need drops or lining against scour: ");
        flag(
                piped,
                this::greatestPressureM,
                metres -> metres > HIGH_PRESSURE_M,
                0,
                "m",
                "The cost includes no stronger pipe or break-pressure tank, and the pressure is above 200 m, beyond common pipe classes, in ");
        flag(
                piped,
                main -> design(main).pumping().headM()
                        / Math.max(1, design(main).pumping().stations()),
                metres -> metres > HIGH_PRESSURE_M,
                0,
                "m",
                "Set hydraulics.maxPumpHeadM to share out the lift: one station lifts over 200 m in ");
        Set<String> usable = region.ways.stream().map(way -> way.link().id()).collect(Collectors.toSet());
        List<String> unusable = region.links.stream()
                .map(Link::id)
                .filter(id -> !usable.contains(id))
                .toList();
        if (!unusable.isEmpty()) {
            warnings.add("These links were left out, because " + region.purpose.fluid + " would flow "
                    + (region.purpose == Purpose.SUPPLY ? "into a " : "out of a ") + region.purpose.hub + ": "
                    + Words.list(unusable) + ". Check their from and to.");
        }
        return warnings;
    }

    private void flag(
            List<Main> mains,
            ToDoubleFunction<Main> figure,
            DoublePredicate isOdd,
            int decimals,
            String unit,
            String opening) {
        List<String> odd = mains.stream()
                .filter(main -> isOdd.test(figure.applyAsDouble(main)))
                .map(main ->
                        main.link().id() + " (" + Words.number(figure.applyAsDouble(main), decimals) + " " + unit + ")")
                .toList();
        if (!odd.isEmpty()) {
            warnings.add(opening + Words.list(odd) + ".");
        }
    }

    private double greatestPressureM(Main main) {
        return main.detail(region.hydraulics)
                .flatMap(Detail::hardestReach)
                .orElseThrow()
                .pressureM();
    }

    private static Design design(Main main) {
        return Objects.requireNonNull(main.design());
    }
}
