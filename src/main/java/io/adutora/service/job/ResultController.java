package io.adutora.service.job;

import io.adutora.formats.export.PlanDocument;
import io.adutora.service.StoredJson;
import io.adutora.service.process.Processes;
import io.adutora.service.process.ResultDocument;
import io.adutora.service.process.ResultFile;
import io.adutora.service.project.Project;
import io.adutora.service.project.Projects;
import io.adutora.service.upload.Upload;
import io.adutora.service.upload.Uploads;
import io.adutora.service.web.Link;
import io.adutora.service.web.Refusal;
import io.adutora.service.web.Urls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.http.CacheControl;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Urls.PROJECT + "/jobs/{jobId}/results")
@Tag(name = "Jobs")
class ResultController {
    private final Projects projects;
    private final Uploads uploads;
    private final Processes processes;
    private final Jobs jobs;
    private final ResultStore results;

    ResultController(Projects projects, Uploads uploads, Processes processes, Jobs jobs, ResultStore results) {
        this.uploads = uploads;
        this.processes = processes;
        this.projects = projects;
        this.jobs = jobs;
        this.results = results;
    }

    @Operation(
            summary = "Read a job's result",
            description = "404 until the job has ended, or if it was dismissed; 422 if it failed.")
    @ApiResponse(
            responseCode = "200",
            description = "The result.",
            content = @Content(mediaType = Link.JSON, schema = @Schema(implementation = ResultDocument.class)))
    @GetMapping
    ResponseEntity<byte[]> getResult(@PathVariable String project, @PathVariable String jobId) {
        byte[] body = document(jobs.get(projects.get(project), jobId)).getBytes(StandardCharsets.UTF_8);
        return tagged(ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON), body)
                .body(body);
    }

    @Operation(summary = "Download part of a result as a file")
    @ApiResponse(
            responseCode = "200",
            description = "The file.",
            content = @Content(mediaType = "*/*", schema = @Schema(type = "string", format = "binary")))
    @GetMapping("/{file}")
    ResponseEntity<byte[]> getResultFile(
            @PathVariable String project,
            @PathVariable String jobId,
            @Parameter(description = "One of the files that the job's links list.", example = "plan.geojson")
                    @PathVariable
                    String file) {
        Project owner = projects.get(project);
        Job job = jobs.get(owner, jobId);
        ResultFile wanted = ResultFile.named(file, processes.filesOf(job.processId()));
        PlanDocument plan = new PlanDocument(
                StoredJson.tree(document(job)),
                owner.name(),
                processes.get(job.processId()).title(),
                origin(job));
        ResponseEntity.BodyBuilder answer = ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(
                        wanted.mediaType + (wanted.mediaType.startsWith("text/") ? ";charset=UTF-8" : "")))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.inline().filename(file).build().toString());
        byte[] body = wanted.write(plan);
        // A workbook holds the time that it was written, so it is known by the report of the same plan.
        return tagged(answer, wanted == ResultFile.WORKBOOK ? ResultFile.REPORT.write(plan) : body)
                .body(body);
    }

    /** Spring answers 304 if the client has this tag. It is weak, for Tomcat compresses nothing that has a strong one. */
    private static ResponseEntity.BodyBuilder tagged(ResponseEntity.BodyBuilder answer, byte[] content) {
        return answer.eTag("W/\"" + UUID.nameUUIDFromBytes(content) + "\"").cacheControl(CacheControl.noCache());
    }

    private List<String> origin(Job job) {
        return Stream.concat(
                        Stream.of("Job " + job.id() + ", posted "
                                + job.createdAt().truncatedTo(ChronoUnit.SECONDS) + ", with the inputs "
                                + job.inputsJson()),
                        uploads.byIds(job.uploadIds()).stream()
                                .map(Upload::describe)
                                .map(used -> used.name() + ", version " + used.version() + ", SHA-256 " + used.sha256())
                                .sorted())
                .toList();
    }

    private String document(Job job) {
        return results.find(job.id()).orElseThrow(() -> switch (job.status()) {
            case ACCEPTED, RUNNING ->
                Refusal.notFound("The job has not ended. Wait for it with GET jobs/" + job.id() + "?wait=60.");
            case FAILED ->
                new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, "The job failed, so it has no result. " + job.message());
            case SUCCESSFUL, DISMISSED ->
                Refusal.notFound("The job was dismissed, so it has no result. Post it again.");
        });
    }
}
