package io.adutora.engine.region;

import io.adutora.engine.Proof;
import io.adutora.engine.Words;
import io.adutora.engine.design.internal.Checklist;
import io.adutora.engine.design.internal.MainReview;
import io.adutora.engine.economics.PipeOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What an engineer should check on a network. Quoted links are left out, for their pipes are not ours to size. */
final class NetworkReview {
    /** Less than this on a required link is only a trickle that keeps the rule. */
    private static final double TOKEN_FLOW_LPS = 0.011;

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
        warnings.addAll(MainReview.ofPressureMains(
                sized.stream()
                        .filter(main -> design(main).sewer() == null)
                        .map(this::pressureMain)
                        .toList(),
                region.hydraulics));
        if (region.sewers != null) {
            warnings.addAll(SewerReview.warnings(sewers, network, region.sewers, region.hydraulics));
        }
        Set<Set<String>> forbiddenPairs =
                region.links.stream().filter(Link::isForbidden).map(Link::ends).collect(Collectors.toSet());
        warnings.addAll(new Checklist<>(network.mains(), main -> main.link().id())
                .figure(
                        main -> main.link().isRequired() ? main.flowLps() : Double.NaN,
                        lps -> lps < TOKEN_FLOW_LPS,
                        3,
                        "L/s",
                        "These required links are laid, but the plan has no use for them and sends only a trickle: ")
                .check(
                        main -> forbiddenPairs.contains(main.link().ends()),
                        main -> "",
                        "These mains join the same two places as a forbidden link, so forbid them too if that was meant: ")
                .warnings());
        Set<String> usable = region.ways.stream().map(way -> way.link().id()).collect(Collectors.toSet());
        List<String> unusable = region.links.stream()
                .filter(link -> !link.isForbidden())
                .map(Link::id)
                .filter(id -> !usable.contains(id))
                .toList();
        if (!unusable.isEmpty()) {
            warnings.add("These links were left out, because " + region.purpose.wrongWay() + ": " + Words.list(unusable)
                    + ". Check their from and to.");
        }
        return warnings;
    }

    private MainReview.PressureMain pressureMain(Main main) {
        PipeOption pipe = design(main).pipe();
        return new MainReview.PressureMain(
                main.link().id(),
                Objects.requireNonNull(main.link().course()).profile(),
                main.detail(region.hydraulics).orElseThrow(),
                pipe.frictionMPerM(),
                pipe.velocityMps());
    }

    private static Design design(Main main) {
        return Objects.requireNonNull(main.design());
    }
}
