package io.adutora.service.collection;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.adutora.formats.collection.Kind;
import io.adutora.formats.crs.Crs;
import io.adutora.service.StoredJson;
import io.adutora.service.project.Project;
import io.adutora.service.project.Projects;
import io.adutora.service.upload.Category;
import io.adutora.service.upload.FileBody;
import io.adutora.service.upload.Upload;
import io.adutora.service.upload.UploadVersion;
import io.adutora.service.upload.Uploads;
import io.adutora.service.web.BadParameterException;
import io.adutora.service.web.Link;
import io.adutora.service.web.Urls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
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
    private static final String KINDS = "towns, sources, plants, links, zones or houses";

    @Schema(description = "A stored table or vector layer.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record CollectionInfo(
            String id,
            String title,
            @Schema(description = "One of " + KINDS + ".") String kind,
            @Schema(allowableValues = "feature") String itemType,
            int featureCount,
            List<String> columns,
            @Nullable Extent extent,

            @Schema(description = "The format, encoding and header names that were detected.")
            List<String> readAs,

            List<String> warnings,
            UploadVersion upload,
            List<Link> links) {}

    @Schema(description = "Absent if no feature has a position.")
    record Extent(SpatialExtent spatial) {}

    record SpatialExtent(
            @Schema(description = "One box: west, south, east and north, in WGS 84.")
            List<List<Double>> bbox) {}

    record CollectionList(List<CollectionInfo> collections, List<Link> links) {}

    private final Projects projects;
    private final Uploads uploads;
    private final FeatureCollections collections;

    CollectionController(Projects projects, Uploads uploads, FeatureCollections collections) {
        this.projects = projects;
        this.uploads = uploads;
        this.collections = collections;
    }

    @Operation(summary = "List the collections")
    @GetMapping
    CollectionList listCollections(@PathVariable String project) {
        return new CollectionList(
                uploads.current(projects.get(project), Category.COLLECTION).stream()
                        .map(upload -> info(project, upload))
                        .toList(),
                List.of(Link.json("self", Urls.inProject(project, "collections"))));
    }

    @Operation(summary = "Upload a collection", description = "CSV or GeoJSON.")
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
            HttpServletRequest request)
            throws IOException {
        Project owner = projects.get(project);
        String kindName = kind == null || kind.isBlank() ? name : kind;
        Kind known = Kind.named(kindName)
                .orElseThrow(() -> new BadParameterException(
                        "kind", "'" + kindName + "' is not a kind of collection. Set kind to " + KINDS + "."));
        Uploads.Added added = collections.store(
                owner,
                name,
                known,
                request.getInputStream(),
                filename,
                crs == null || crs.isBlank() ? null : Crs.parse(crs));
        return added.response(Urls.inProject(project, "collections", name), info(project, added.upload()));
    }

    @Operation(summary = "Describe a collection")
    @GetMapping("/{name}")
    CollectionInfo getCollection(@PathVariable String project, @PathVariable String name) {
        return info(project, uploads.get(projects.get(project), Category.COLLECTION, name));
    }

    @Operation(summary = "Remove a collection's name", description = "Jobs that were already posted still run on it.")
    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteCollection(@PathVariable String project, @PathVariable String name) {
        uploads.remove(projects.get(project), Category.COLLECTION, name);
    }

    private CollectionInfo info(String project, Upload upload) {
        StoredCollection collection = collections.collection(upload);
        Envelope box = collection.extent == null ? null : collection.extent.getEnvelopeInternal();
        String url = Urls.inProject(project, "collections", upload.name());
        return new CollectionInfo(
                upload.name(),
                upload.name(),
                collection.kind.wireName(),
                "feature",
                collection.featureCount,
                StoredJson.texts(collection.columnsJson),
                box == null
                        ? null
                        : new Extent(new SpatialExtent(
                                List.of(List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())))),
                StoredJson.texts(collection.readAsJson),
                StoredJson.texts(collection.warningsJson),
                upload.describe(),
                List.of(Link.json("self", url), new Link("items", url + "/items", Link.GEOJSON)));
    }
}
