package io.adutora.service.process.region;

import io.adutora.engine.design.Profile;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import io.adutora.formats.result.feature.CandidateProperties;
import io.adutora.formats.result.feature.FeatureList;
import io.adutora.formats.result.feature.LinkColumns;
import io.adutora.formats.result.feature.PlanFeatures;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes links as a links collection. One from a DEM is only its line, so that it can be redrawn. */
final class SavedLinks {
    private record Figures(
            @Nullable Double lengthM,
            @Nullable Double riseM,
            @Nullable Double summitM,
            @Nullable Double summitAtM,
            @Nullable Double savedLineM) {}

    private SavedLinks() {}

    static PlanFeatures<LinkColumns> of(
            List<Link> links, LinkReader.Read given, ExistingMains existingMains, Network plan) {
        Set<String> ids = links.stream().map(Link::id).collect(Collectors.toCollection(HashSet::new));
        given.setAside().forEach(row -> ids.add(row.label()));
        Map<String, Long> directions = links.stream().collect(Collectors.groupingBy(Link::id, Collectors.counting()));
        Set<Link> laid = plan.mains().stream().map(Main::link).collect(Collectors.toSet());
        Set<String> written = new HashSet<>();
        FeatureList<LinkColumns> features = new FeatureList<>();
        for (Link link : links) {
            // A required two-way link was routed each way. As two rows it would be required twice.
            boolean requiredEitherWay = link.isRequired() && directions.getOrDefault(link.id(), 0L) > 1;
            if (requiredEitherWay && !laid.contains(link)) {
                continue;
            }
            String id = written.add(link.id()) ? link.id() : Link.freeId(link.id(), "back", ids);
            Course course = link.course();
            Figures figures = course == null ? givenFigures(link, given) : figures(course);
            Optional<ExistingMains.Given> existing = existingMains.given(link);
            features.addLine(
                    course == null ? List.of() : course.line(),
                    new CandidateProperties(
                            id,
                            link.from(),
                            link.to(),
                            link.twoWay() || requiredEitherWay,
                            link.baseline(),
                            link.isRequired(),
                            link.isForbidden(),
                            Double.isFinite(link.capacityLps()) ? link.capacityLps() : null,
                            existing.map(ExistingMains.Given::quote).orElse(link.quote()),
                            link.system(),
                            figures.lengthM(),
                            figures.riseM(),
                            figures.summitM(),
                            figures.summitAtM(),
                            figures.savedLineM(),
                            existing.map(unused -> true).orElse(null),
                            existing.map(ExistingMains.Given::diameterMm).orElse(null),
                            existing.map(ExistingMains.Given::maxPressureM).orElse(null),
                            existing.map(ExistingMains.Given::roughnessMm).orElse(null)));
        }
        given.setAside().forEach(row -> features.addLine(row.line(), new LinkColumns.AsGiven(row.properties())));
        return features.build();
    }

    private static Figures givenFigures(Link link, LinkReader.Read given) {
        return new Figures(
                null,
                given.figure(link, "rise_m").orElse(null),
                given.figure(link, "summit_m").orElse(null),
                given.figure(link, "summit_at_m").orElse(null),
                null);
    }

    private static Figures figures(Course course) {
        if (course.startM() != null) {
            return new Figures(null, null, null, null, null);
        }
        Profile profile = course.profile();
        Profile.Point summit = profile.points().size() > 2 ? profile.points().get(1) : null;
        return new Figures(
                profile.lengthM(),
                profile.riseM(),
                summit == null ? null : summit.riseM(),
                summit == null ? null : summit.distanceM(),
                course.line().isEmpty() ? null : Math.rint(Geodesy.lengthM(course.line())));
    }
}
