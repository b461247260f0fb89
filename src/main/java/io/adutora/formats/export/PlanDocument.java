package io.adutora.formats.export;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Language;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.internal.RouteNames;
import io.adutora.formats.result.EquityResult;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.NetworkResult;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.RouteResult;
import io.adutora.formats.result.Solve;
import io.adutora.formats.result.feature.PlanFeature;
import io.adutora.formats.result.feature.PlanProperties;
import io.adutora.formats.result.feature.ReachProperties;
import io.adutora.formats.result.feature.StationProperties;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A result as the exports read it, with what a file says of it and the language to say it in. */
public final class PlanDocument {
    private final ResultDocument result;
    private final String title;
    private final Message subject;
    private final List<Message> origin;
    private final Language language;
    private final List<PlannedMain> mains;
    private final Map<String, Message> ownNames = new HashMap<>();
    private @Nullable List<PlanFeature<ReachProperties>> reaches;

    /**
     * @param title the project's name
     * @param subject what was planned
     * @param origin the job, its date and its uploads, a line each
     */
    public PlanDocument(ResultDocument result, String title, Message subject, List<Message> origin, Language language) {
        this.result = result;
        this.title = title;
        this.subject = subject;
        this.origin = origin;
        this.language = language;
        mains = PlannedMain.allOf(result);
        if (isRoute()) {
            ownNames.putAll(RouteNames.of(RouteAlternatives.byId(result).size()));
            ownNames.put(RouteResult.START_ID, Messages.of("export.route.source"));
            ownNames.put(RouteResult.END_ID, Messages.of("export.route.delivery"));
        }
    }

    public ResultDocument result() {
        return result;
    }

    public String title() {
        return title;
    }

    public Message subject() {
        return subject;
    }

    public List<Message> origin() {
        return origin;
    }

    public Language language() {
        return language;
    }

    public String text(Message message) {
        return message.text(language.locale);
    }

    /** For words that begin a line. */
    public String capitalised(Message words) {
        String text = text(words);
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** To exactly {@code decimals} places, with the language's marks for decimals and thousands. */
    public String figure(double value, int decimals) {
        return Arguments.text(Arguments.grouped(value, decimals), language);
    }

    /** A feature's name for people. Users' ids stand as they are, and those that a route is given are translated. */
    public Message nameOf(String id) {
        return ownNames.getOrDefault(id, Messages.verbatim(id));
    }

    /** One for each pipe, in their order. */
    public List<PlannedMain> mains() {
        return mains;
    }

    /** Those of all its mains, in their order. They are cut when first asked for. */
    public List<PlanFeature<ReachProperties>> reaches() {
        if (reaches == null) {
            reaches = ReachFeatures.of(result).features();
        }
        return reaches;
    }

    /** Those of the mains that are not quoted. */
    public List<MainResult> designs() {
        return Objects.requireNonNullElse(result.mains(), List.of());
    }

    public <K extends PlanProperties> List<K> propertiesOf(Class<K> kind) {
        return result.features().propertiesOf(kind);
    }

    /** 0 if it is not known. */
    public double stationPowerKw() {
        return propertiesOf(StationProperties.class).stream()
                .mapToDouble(station -> Objects.requireNonNullElse(station.powerKw(), 0.0))
                .sum();
    }

    public Optional<NetworkResult> network() {
        return Optional.ofNullable(result.network());
    }

    public Optional<EquityResult> village() {
        return Optional.ofNullable(result.equity());
    }

    public boolean isRoute() {
        return result.route() != null;
    }

    /** Whether its mains are of a price book's pipes, with the stations and tanks that those need. */
    public boolean isBuildable() {
        return isBuildable(result);
    }

    static boolean isBuildable(ResultDocument result) {
        return result.solve().provenFor() == Solve.Scope.DESIGN;
    }

    /** A demand job prices nothing. */
    public boolean hasCosts() {
        return isRoute() || network().isPresent() || village().isPresent();
    }
}
