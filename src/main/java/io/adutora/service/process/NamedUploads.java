package io.adutora.service.process;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.Zone;
import io.adutora.engine.terrain.Terrain;
import io.adutora.formats.Fault;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import io.adutora.service.collection.FeatureCollections;
import io.adutora.service.dem.Dems;
import io.adutora.service.upload.Category;
import io.adutora.service.upload.Upload;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Opens the collections and the DEM that a job's inputs name. What is wrong with a name becomes a fault in its field. */
@Component
public class NamedUploads {
    private static final int MAX_ZONE_COLLECTIONS = 20;

    record OwnBook(String name, List<Item> rows) {}

    private final FeatureCollections collections;
    private final Dems dems;

    NamedUploads(FeatureCollections collections, Dems dems) {
        this.dems = dems;
        this.collections = collections;
    }

    /** The input is named after the kind, and so by default is the collection. */
    public Optional<List<Item>> items(Kind kind, @Nullable String given, JobContext context, List<Fault> faults) {
        String field = kind.wireName();
        String name = Objects.requireNonNullElse(given, field);
        Upload upload = context.use(Category.COLLECTION, name, field, faults).orElse(null);
        if (upload == null) {
            return Optional.empty();
        }
        Kind held = collections.kind(upload);
        if (held != kind) {
            faults.add(Fault.in(field, Messages.of("input.wrongCollectionKind", name, held.wireName(), field)));
            return Optional.empty();
        }
        return Optional.of(collections.items(upload));
    }

    /** Null for our own book. A collection named pipes may well hold links, and is then no default. */
    @Nullable
    OwnBook priceBook(@Nullable String given, JobContext context, List<Fault> faults) {
        if (given != null && given.isBlank()) {
            return null;
        }
        String name = Objects.requireNonNullElse(given, Kind.PIPES.wireName());
        return items(Kind.PIPES, name, context, given == null ? new ArrayList<>() : faults)
                .map(rows -> new OwnBook(name, rows))
                .orElse(null);
    }

    /** The named DEM, or else the project's only one. */
    public Optional<Upload> dem(@Nullable String given, JobContext context, List<Fault> faults) {
        List<String> names = context.names(Category.DEM);
        if (given == null && names.size() != 1) {
            faults.add(Fault.in(
                    "dem",
                    names.isEmpty()
                            ? Messages.of("input.noDem", "dems/{name}")
                            : Messages.of("input.severalDems", Arguments.list(names))));
            return Optional.empty();
        }
        return context.use(Category.DEM, given != null ? given : names.get(0), "dem", faults);
    }

    /** Gives a terrain for each thread that asks. */
    public Supplier<Terrain> terrains(Upload dem) {
        return () -> dems.terrain(dem);
    }

    /** Each says that it is about the DEM, and keeps its own code. */
    public List<Message> demWarnings(Upload dem) {
        return dems.notices(dem).stream()
                .map(warning -> Messages.reworded(warning, Messages.of("input.ofDem", warning)))
                .toList();
    }

    /** Those of all the named collections. By default those of the one named zones, if there is one. An empty name means none. */
    public List<Zone> zones(@Nullable String given, JobContext context, List<Fault> faults, List<Message> warnings) {
        if (given == null && !context.names(Category.COLLECTION).contains(ZoneNames.INPUT)) {
            return List.of();
        }
        if (given == null) {
            warnings.add(Messages.of("input.zonesByDefault"));
        }
        List<String> names = ZoneNames.in(Objects.requireNonNullElse(given, ZoneNames.INPUT));
        if (names.size() > MAX_ZONE_COLLECTIONS) {
            faults.add(Fault.in(ZoneNames.INPUT, Messages.of("input.tooManyZoneCollections", MAX_ZONE_COLLECTIONS)));
            return List.of();
        }
        return names.stream()
                .flatMap(name -> items(Kind.ZONES, name, context, faults).orElse(List.of()).stream()
                        .map(Item::asZone)
                        .map(zone -> names.size() == 1 ? zone : labelled(zone, name)))
                .toList();
    }

    /** Every collection may have a "row 1". */
    private static Zone labelled(Zone zone, String collection) {
        return new Zone(
                zone.id() + " in " + collection,
                zone.geometry(),
                zone.forbidden(),
                zone.costFactor(),
                zone.crossingCost(),
                zone.widthM());
    }
}
