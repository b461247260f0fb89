package io.adutora.engine.region;

import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.internal.Checklist;
import io.adutora.engine.design.internal.MainReview;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What an engineer should check on a network. Quoted links are left out, for their pipes are not ours to size. */
final class NetworkReview {
    /** Less than this on a required link is only a trickle that keeps the rule. */
    private static final double TOKEN_FLOW_LPS = 0.011;

    private NetworkReview() {}

    static List<Message> warnings(Region region, Network network) {
        List<Message> warnings = new ArrayList<>();
        Map<String, Main> mains = new LinkedHashMap<>();
        Map<String, Main> sewers = new LinkedHashMap<>();
        Map<String, MainDesign> pressureMains = new LinkedHashMap<>();
        for (Main main : network.mains()) {
            String id = main.link().id();
            mains.put(id, main);
            main.pricedDesign().ifPresent(design -> {
                if (design.isSewer()) {
                    sewers.put(id, main);
                } else {
                    pressureMains.put(id, design);
                }
            });
        }
        if (region.isSupply()) {
            warnings.addAll(MainReview.ofBrokenRules(pressureMains, id -> id));
        }
        warnings.addAll(MainReview.ofPressureMains(pressureMains, id -> id));
        if (region.sewers != null) {
            warnings.addAll(SewerReview.warnings(sewers, network, region.sewers));
        }
        Set<Set<String>> forbiddenPairs =
                region.links.stream().filter(Link::isForbidden).map(Link::ends).collect(Collectors.toSet());
        warnings.addAll(new Checklist<>(mains)
                .figure(
                        main -> main.link().isRequired() ? main.flowLps() : Double.NaN, lps -> lps < TOKEN_FLOW_LPS,
                        lps -> Messages.of("unit.litresPerSecond", Arguments.number(lps, 3)),
                                ids -> Messages.of("network.requiredLinksUnused", ids))
                .check(
                        main -> forbiddenPairs.contains(main.link().ends()),
                        ids -> Messages.of("network.besideForbiddenLink", ids))
                .warnings());
        Set<String> usable = region.ways.stream().map(way -> way.link().id()).collect(Collectors.toSet());
        List<String> unusable = region.links.stream()
                .filter(link -> !link.isForbidden())
                .map(Link::id)
                .filter(id -> !usable.contains(id))
                .toList();
        if (!unusable.isEmpty()) {
            warnings.add(Messages.of(
                    region.isSupply() ? "network.linksIntoSource" : "network.linksOutOfPlant",
                    Arguments.features(unusable)));
        }
        return warnings;
    }
}
