package io.adutora.service.process.region;

import io.adutora.formats.Names;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The towns and the sources or plants of a job, by the names that links give them. */
final class Places {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0]+");
    /** Each suggestion is a search of all names, and a file with more slips than this is the wrong file. */
    private static final int MOST_SUGGESTIONS = 100;

    private final Map<String, Item> byId = new LinkedHashMap<>();
    private final Map<String, List<Item>> byLooseName = new HashMap<>();
    private final Map<String, String> suggestions = new HashMap<>();
    private final Kind hubKind;
    private final Findings findings;

    Places(List<Item> towns, Kind hubKind, List<Item> hubs, Findings findings) {
        this.hubKind = hubKind;
        this.findings = findings;
        towns.forEach(town -> byId.put(town.label(), town));
        for (Item hub : hubs) {
            if (byId.putIfAbsent(hub.label(), hub) != null) {
                findings.fault(
                        hubKind,
                        hub,
                        "id",
                        "'" + hub.label() + "' is also the id of a town, so links cannot tell them apart. Rename one.");
            }
        }
        byId.forEach((id, place) -> byLooseName
                .computeIfAbsent(loose(id), unused -> new ArrayList<>())
                .add(place));
    }

    Item get(String id) {
        return Objects.requireNonNull(byId.get(id));
    }

    /** The place that a link's column names, apart from case and accents if that leaves only one. */
    Optional<Item> namedBy(Item link, String column) {
        String name = link.text(column);
        if (name == null) {
            findings.fault(Kind.LINKS, link, column, "Name the place at this end of the link.");
            return Optional.empty();
        }
        List<Item> alike =
                byId.containsKey(name) ? List.of(get(name)) : byLooseName.getOrDefault(loose(name), List.of());
        if (alike.size() == 1) {
            return Optional.of(alike.get(0));
        }
        if (suggestions.size() < MOST_SUGGESTIONS) {
            suggestions.computeIfAbsent(name, unknown -> " " + Names.suggest(unknown, byId.keySet()));
        }
        findings.fault(
                Kind.LINKS,
                link,
                column,
                "'" + name + "' is not among the towns or " + hubKind.wireName() + "."
                        + suggestions.getOrDefault(name, ""));
        return Optional.empty();
    }

    private static String loose(String name) {
        String bare = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("");
        return SPACES.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
