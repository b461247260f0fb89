package io.adutora.service.process.region;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.Surveyor;
import io.adutora.engine.route.Zone;
import io.adutora.engine.survey.Landscape;
import io.adutora.engine.terrain.LonLat;
import io.adutora.service.process.JobContext;
import io.adutora.service.process.NamedUploads;
import io.adutora.service.upload.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The DEM and zones of a job. They are opened, and so recorded as used, only once something needs them. */
final class JobGround {
    private record Opened(Landscape landscape, Surveyor surveyor, Surveyor withoutZones) {}

    private final RegionInputs inputs;
    private final boolean avoidsWaterByDefault;
    private final NamedUploads uploads;
    private final JobContext context;
    private final Findings findings;
    private boolean needed;
    private Optional<Opened> opened = Optional.empty();
    private Optional<Surveyor> withNothingForbidden = Optional.empty();

    JobGround(
            RegionInputs inputs,
            boolean avoidsWaterByDefault,
            NamedUploads uploads,
            JobContext context,
            Findings findings) {
        this.inputs = inputs;
        this.avoidsWaterByDefault = avoidsWaterByDefault;
        this.uploads = uploads;
        this.context = context;
        this.findings = findings;
    }

    /** Whether the job names a DEM, or could take one by default. */
    boolean isOffered() {
        String name = inputs.dem();
        return name == null ? !context.names(Category.DEM).isEmpty() : !name.isEmpty();
    }

    /** Of the links that are routed. */
    boolean avoidsLevelWater() {
        return Objects.requireNonNullElse(inputs.avoidLevelWater(), avoidsWaterByDefault);
    }

    /** A drawn line is a given route, which no default overrules. */
    boolean reroutesDrawnLinesOffWater() {
        return Objects.requireNonNullElse(inputs.avoidLevelWater(), false);
    }

    /** Empty unless the job has used a DEM, and it has a height there. */
    Optional<Double> knownHeightM(LonLat position) {
        return opened.flatMap(dem -> dem.withoutZones().heightM(position));
    }

    /** Empty if there is no DEM, or a fault in naming it. */
    Optional<Surveyor> surveyor() {
        return open().map(Opened::surveyor);
    }

    Landscape landscape() {
        return open().orElseThrow().landscape();
    }

    /** For a quoted main, which may well run where a new one could not. */
    Optional<Surveyor> surveyorWithoutZones() {
        return open().map(Opened::withoutZones);
    }

    /** For an existing main, which may too. New line beside it still pays the zones' prices. */
    Optional<Surveyor> surveyorWithNothingForbidden() {
        if (withNothingForbidden.isEmpty()) {
            withNothingForbidden = open().map(Opened::landscape)
                    .map(landscape -> new Surveyor(
                            landscape.terrains().get(),
                            landscape.zones().stream()
                                    .map(zone -> new Zone(
                                            zone.id(),
                                            zone.geometry(),
                                            false,
                                            zone.costFactor(),
                                            zone.crossingCost(),
                                            zone.widthM()))
                                    .toList()));
        }
        return withNothingForbidden;
    }

    /** Checks the names of a DEM or zones that nothing needed, and says that they changed nothing. */
    void reportIfUnused() {
        if (!needed && reroutesDrawnLinesOffWater()) {
            findings.warn(Messages.of("input.avoidLevelWaterUnused"));
        }
        if (!needed && Stream.of(inputs.dem(), inputs.zones()).anyMatch(name -> name != null && !name.isEmpty())) {
            Optional.ofNullable(inputs.dem())
                    .filter(name -> !name.isEmpty())
                    .ifPresent(name -> uploads.dem(name, context, findings.faults));
            uploads.zones(Objects.requireNonNullElse(inputs.zones(), ""), context, findings.faults, new ArrayList<>());
            findings.warn(Messages.of("input.demAndZonesUnused"));
        }
    }

    private Optional<Opened> open() {
        if (!needed && isOffered()) {
            needed = true;
            List<Message> warnings = new ArrayList<>();
            List<Zone> zones = uploads.zones(inputs.zones(), context, findings.faults, warnings);
            opened = uploads.dem(inputs.dem(), context, findings.faults).map(dem -> {
                Landscape landscape = new Landscape(uploads.terrains(dem), zones, avoidsLevelWater());
                Surveyor surveyor = landscape.surveyor();
                warnings.addAll(surveyor.notices().all());
                warnings.addAll(uploads.demWarnings(dem));
                return new Opened(
                        landscape, surveyor, new Surveyor(landscape.terrains().get(), List.of()));
            });
            warnings.forEach(findings::warn);
        }
        return opened;
    }
}
