package io.adutora.formats.export;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.result.feature.PlanFeature;
import io.adutora.formats.result.feature.ReachProperties;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The colour and the name of each material and class that a buildable plan lays, which its maps and profiles share. */
public final class PipeLegend {
    /** The classes of the default price book have these colours in every plan, as they do on the page. */
    private static final Map<Kind, String> USUAL_COLOURS = Map.of(
            new Kind("PVC PBA", "CL20"), "#56b4e9",
            new Kind("PVC DEFoFo", "1 MPa"), "#009e73",
            new Kind("ductile iron", "K7"), "#e69f00",
            new Kind("ductile iron", "K9"), "#7a4fb5");

    private static final List<String> OTHER_COLOURS = List.of(
            "#cc79a7", "#0072b2", "#d55e00", "#8c8c00", "#8a5a2b", "#882255", "#44aa99", "#332288", "#ddcc77",
            "#117733");

    public static final Entry EXISTING = new Entry(Messages.of("export.legend.existing"), "#3d4852");
    private static final Entry QUOTED = new Entry(Messages.of("export.legend.quoted"), "#8794a1");

    /** Its colour is written #rrggbb. */
    public record Entry(Message name, String colour) {}

    private record Kind(@Nullable String material, @Nullable String pipeClass) {
        Kind(ReachProperties reach) {
            this(reach.material(), reach.pipeClass());
        }
    }

    private final List<ReachProperties> all;
    private final Map<Kind, Entry> laid = new LinkedHashMap<>();

    public PipeLegend(PlanDocument plan) {
        all = plan.reaches().stream().map(PlanFeature::properties).toList();
        List<Kind> kinds = all.stream()
                .filter(reach -> reach.pipe() != null)
                .sorted(Comparator.comparing(
                                (ReachProperties reach) -> Objects.requireNonNullElse(reach.ratingM(), 0.0))
                        .thenComparing(reach -> new Kind(reach).toString()))
                .map(Kind::new)
                .distinct()
                .toList();
        int others = 0;
        for (Kind kind : kinds) {
            String colour = USUAL_COLOURS.get(kind);
            if (colour == null) {
                colour = OTHER_COLOURS.get(others++ % OTHER_COLOURS.size());
            }
            laid.put(kind, new Entry(nameOf(kind.material(), kind.pipeClass()), colour));
        }
    }

    /** A new line that lies beside an existing main stands for both. */
    public Entry of(ReachProperties reach) {
        if (reach.pipe() == null) {
            return reach.quoted() ? QUOTED : EXISTING;
        }
        return Objects.requireNonNull(laid.get(new Kind(reach)));
    }

    /** Of the whole plan. */
    public List<Entry> entries() {
        return entriesOf(all);
    }

    /** Those that some reaches have: the weakest pipe first, and mains that are not designed last. */
    public List<Entry> entriesOf(List<ReachProperties> reaches) {
        Set<Entry> used = reaches.stream().map(this::of).collect(Collectors.toSet());
        return Stream.concat(laid.values().stream(), Stream.of(EXISTING, QUOTED))
                .filter(used::contains)
                .toList();
    }

    /** Such as "ductile iron K7". */
    public static Message nameOf(@Nullable String material, @Nullable String pipeClass) {
        Message name =
                material == null || material.isBlank() ? Messages.of("export.legend.pipe") : materialName(material);
        return pipeClass == null || pipeClass.isBlank()
                ? name
                : Messages.of("export.legend.withClass", name, pipeClass);
    }

    /** Only the default price book's words are ours to translate. */
    public static Message materialName(String material) {
        return material.equals("ductile iron")
                ? Messages.of("export.material.ductileIron")
                : Messages.verbatim(material);
    }
}
