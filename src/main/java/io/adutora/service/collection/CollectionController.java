package io.adutora.service.collection;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Language;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Notice;
import io.adutora.formats.collection.Choices;
import io.adutora.formats.collection.CollectionReader;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import io.adutora.formats.crs.Crs;
import io.adutora.service.Settings;
import io.adutora.service.StoredJson;
import io.adutora.service.StoredMessages;
import io.adutora.service.project.Project;
import io.adutora.service.project.Projects;
import io.adutora.service.upload.Category;
import io.adutora.service.upload.FileBody;
import io.adutora.service.upload.ReceivedFile;
import io.adutora.service.upload.Upload;
import io.adutora.service.upload.UploadVersion;
import io.adutora.service.upload.Uploads;
import io.adutora.service.web.BadParameterException;
import io.adutora.service.web.Feature;
import io.adutora.service.web.Languages;
import io.adutora.service.web.Page;
import io.adutora.service.web.Urls;
import io.adutora.service.web.WebLink;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Urls.PROJECT + "/collections")
@Tag(name = "Collections")
class CollectionController {
    private static final String KINDS = "towns, sources, plants, links, zones, houses or pipes";
    /** Each takes reading a result, so by default only the newest are listed. */
    private static final int USUAL_LAYERS = 100;

    private static final int ROWS_SHOWN = 20;

    @Schema(description = "A stored table or vector layer, or the pipes or points of a finished job.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record CollectionInfo(
            String id,
            String title,

            @Schema(
                    description = "One of " + KINDS
                            + ", which is a price book; or pipes or points, for a job's, which has no upload.")
            String kind,

            @Schema(allowableValues = "feature") String itemType,
            int featureCount,
            List<String> columns,
            @Nullable Extent extent,

            @Schema(description = "The format, encoding and header names that were detected.")
            List<String> readAs,

            List<String> warnings,

            @Schema(description = "The warnings again, each with its code and all the features that it concerns.")
            List<Notice> notices,

            @Nullable UploadVersion upload,

            @Schema(description = "Only from a dry run: the first " + ROWS_SHOWN + " rows, as they were read.")
            @Nullable
            List<Feature> firstRows,

            List<WebLink> links) {}

    @Schema(description = "Absent if no feature has a position.")
    record Extent(SpatialExtent spatial) {}

    record SpatialExtent(
            @Schema(description = "One box: west, south, east and north, in WGS 84.")
            List<List<Double>> bbox) {}

    record CollectionList(List<CollectionInfo> collections, long numberMatched, List<WebLink> links) {}

    private final Projects projects;
    private final Uploads uploads;
    private final FeatureCollections collections;
    private final Layers layers;
    private final Settings settings;

    CollectionController(
            Projects projects, Uploads uploads, FeatureCollections collections, Layers layers, Settings settings) {
        this.settings = settings;
        this.layers = layers;
        this.projects = projects;
        this.uploads = uploads;
        this.collections = collections;
    }

    @Operation(
            summary = "List the collections",
            description = "The uploads, and then the layers of finished jobs, newest first.")
    @GetMapping
    CollectionList listCollections(
            @PathVariable String project,
            @Parameter(description = Page.LIMIT_DESCRIPTION) @RequestParam(required = false) @Nullable Integer limit,
            @Parameter(description = Page.OFFSET_DESCRIPTION) @RequestParam(defaultValue = "0") int offset) {
        Project owner = projects.get(project);
        List<Supplier<Optional<CollectionInfo>>> all = new ArrayList<>();
        uploads.current(owner, Category.COLLECTION)
                .forEach(upload -> all.add(() -> Optional.of(info(project, upload))));
        Page page = Page.of(offset, limit, all.size() + USUAL_LAYERS);
        layers.names(owner)
                .forEach(name -> all.add(() -> layers.find(owner, name).map(layer -> info(project, name, layer))));
        return new CollectionList(
                page.slice(all).map(Supplier::get).flatMap(Optional::stream).toList(),
                all.size(),
                page.links(all.size(), WebLink.JSON));
    }

    @Operation(
            summary = "Upload a collection",
            description = "CSV, XLSX, XLS, ODS, GeoJSON, GeoPackage, KML, KMZ, or a zipped Shapefile.")
    @FileBody
    @PutMapping("/{name}")
    ResponseEntity<CollectionInfo> putCollection(
            @PathVariable String project,
            @PathVariable String name,
            @Parameter(description = "One of " + KINDS + ". The default is the collection's name.")
                    @RequestParam(required = false)
                    @Nullable
                    String kind,
            @Parameter(description = "The file's name, for the record.") @RequestParam(required = false) @Nullable
                    String filename,
            @Parameter(description = "An EPSG code or WKT, if the positions are not in WGS 84.")
                    @RequestParam(required = false)
                    @Nullable
                    String crs,
            @Parameter(description = "The sheet, layer or KML folder to read, if the file has several.")
                    @RequestParam(required = false)
                    @Nullable
                    String layer,
            @Parameter(
                            description =
                                    "Which of the file's columns is which, as in id:NM_MUN,population:Total. A name may carry the file's unit, as demand_m3h does.")
                    @RequestParam(required = false)
                    @Nullable
                    String columns,
            @Parameter(description = "A value for every row that lacks one, as in forbidden:true.")
                    @RequestParam(required = false)
                    @Nullable
                    String set,
            @Parameter(
                            description =
                                    "The rows to keep, as in UF:CE, apart from case and accents. A value that starts with not: leaves its rows out.")
                    @RequestParam(required = false)
                    @Nullable
                    String where,
            @Parameter(
                            description =
                                    "point or comma, for figures such as 1.050 where the file does not show which is meant.")
                    @RequestParam(required = false)
                    @Nullable
                    String decimalMark,
            @Parameter(
                            description =
                                    "Adds the file's columns to the current version, matching rows by an official code or else by name.")
                    @RequestParam(defaultValue = "false")
                    boolean merge,
            @Parameter(description = "With merge, leaves out the collection's rows that the file lacks.")
                    @RequestParam(defaultValue = "false")
                    boolean matchedOnly,
            @Parameter(description = "Answers as an upload would, with the first rows as read, and stores nothing.")
                    @RequestParam(defaultValue = "false")
                    boolean dryRun,
            HttpServletRequest request)
            throws IOException {
        Project owner = projects.get(project);
        if (matchedOnly && !merge) {
            throw new BadParameterException("matchedOnly", Messages.of("collection.matchedOnlyWithoutMerge"));
        }
        Upload base = merge ? uploads.get(owner, Category.COLLECTION, name) : null;
        Kind known = kind(kind, name, base);
        FeatureCollections.Incoming incoming = new FeatureCollections.Incoming(
                ReceivedFile.bodyOf(request, settings.maxCollectionSize()),
                filename,
                new CollectionReader.Hints(
                        known,
                        layer == null || layer.isBlank() ? null : layer,
                        crs == null || crs.isBlank() ? null : Crs.parse(crs),
                        Choices.parse(columns, set, where, decimalMark)),
                base == null ? null : new FeatureCollections.Merged(base, matchedOnly));
        if (dryRun) {
            return ResponseEntity.ok(
                    collections.read(name, incoming, (file, contents) -> preview(name, known, contents)));
        }
        Uploads.Added added = collections.store(owner, name, incoming);
        return added.response(Urls.inProject(project, "collections", name), info(project, added.upload()));
    }

    @Operation(summary = "Describe a collection")
    @GetMapping("/{name}")
    CollectionInfo getCollection(@PathVariable String project, @PathVariable String name) {
        Project owner = projects.get(project);
        return layers.find(owner, name)
                .map(layer -> info(project, name, layer))
                .orElseGet(() -> info(project, uploads.get(owner, Category.COLLECTION, name)));
    }

    @Operation(summary = "Remove a collection's name", description = "Jobs that were already posted still run on it.")
    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteCollection(@PathVariable String project, @PathVariable String name) {
        uploads.remove(projects.get(project), Category.COLLECTION, name);
    }

    /** The kind that is given, or else that of the version merged into, or else the collection's name. */
    private Kind kind(@Nullable String given, String name, @Nullable Upload base) {
        Kind held = base == null ? null : collections.kind(base);
        String kindName = given != null && !given.isBlank() ? given : held != null ? held.wireName() : name;
        Kind kind = Kind.named(kindName)
                .orElseThrow(() -> new BadParameterException("kind", Messages.of("collection.unknownKind", kindName)));
        if (held != null && held != kind) {
            throw new BadParameterException("kind", Messages.of("collection.kindChangedInMerge", held.wireName()));
        }
        return kind;
    }

    private static CollectionInfo preview(String name, Kind kind, CollectionReader.Contents contents) {
        Language language = Languages.wanted();
        List<Item> items = contents.items();
        List<Feature> firstRows = IntStream.range(0, Math.min(items.size(), ROWS_SHOWN))
                .mapToObj(i -> ItemController.feature(
                        new Layer.Member(
                                i + 1, items.get(i).properties(), items.get(i).geometry()),
                        contents.columns(),
                        List.of()))
                .toList();
        return new CollectionInfo(
                name,
                name,
                kind.wireName(),
                "feature",
                items.size(),
                contents.columns(),
                extent(Item.extent(items)),
                Notice.texts(contents.readAs(), language),
                Notice.texts(contents.warnings(), language),
                Notice.of(contents.warnings(), language),
                null,
                firstRows,
                List.of());
    }

    private CollectionInfo info(String project, Upload upload) {
        StoredCollection collection = collections.collection(upload);
        Language language = Languages.wanted();
        List<Message> warnings = StoredMessages.read(collection.warningsJson);
        return new CollectionInfo(
                upload.name(),
                upload.name(),
                collection.kind.wireName(),
                "feature",
                collection.featureCount,
                StoredJson.texts(collection.columnsJson),
                extent(collection.extent == null ? new Envelope() : collection.extent.getEnvelopeInternal()),
                Notice.texts(StoredMessages.read(collection.readAsJson), language),
                Notice.texts(warnings, language),
                Notice.of(warnings, language),
                upload.describe(),
                null,
                links(project, upload.name()));
    }

    private static CollectionInfo info(String project, String name, Layer layer) {
        return new CollectionInfo(
                name,
                layer.title,
                layer.kind,
                "feature",
                layer.size(),
                layer.columns,
                extent(layer.extent),
                List.of(),
                List.of(),
                List.of(),
                null,
                null,
                links(project, name));
    }

    private static @Nullable Extent extent(Envelope box) {
        return box.isNull()
                ? null
                : new Extent(new SpatialExtent(
                        List.of(List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()))));
    }

    private static List<WebLink> links(String project, String name) {
        String url = Urls.inProject(project, "collections", name);
        return List.of(WebLink.json("self", url), new WebLink("items", url + "/items", WebLink.GEOJSON));
    }
}
