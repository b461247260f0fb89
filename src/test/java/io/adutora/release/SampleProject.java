package io.adutora.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.Api;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Stores some of everything through a release's API, and notes its answers for {@link StoredAnswers}. */
final class SampleProject {
    private static final JsonMapper JSON = new JsonMapper();
    private static final Path SAMPLES = Path.of("src/test/resources");
    private static final String ENDS = "'dem':'hills','from':[-39.055,-5.025],'to':[-39.005,-5.02],'flowLps':60";
    private static final String AT_THE_VOID = "/dems/slope/elevation?lon=-39.9995&lat=-5.7005";

    private record Job(String process, String inputs) {}

    private static final Job ROUTE = new Job("route", "{" + ENDS + "}");
    /** One for each process. They are stored both solved and waiting. */
    private static final List<Job> EACH_PROCESS = List.of(
            ROUTE,
            new Job("demand", "{'towns':'valley-towns','horizonYear':2050}"),
            new Job("network", "{'dem':'hills','towns':'hill-towns','sources':'hill-sources','links':''}"),
            new Job(
                    "wastewater",
                    "{'dem':'','towns':'valley-towns','plants':'valley-plants','links':'valley-links','horizonYear':2050}"),
            new Job(
                    "pressure-equity",
                    "{'houses':'colina-verde-houses','tank':{'groundM':211.9,'waterDepthM':11,'diameterM':2.2},'manifolds':2,'perCapitaLpd':57}"));

    /** Results of other shapes. */
    private static final List<Job> VARIANTS = List.of(
            new Job("route", "{" + ENDS + ",'zones':'areas','alternatives':2,'hydraulics':{'maxPumpHeadM':15}}"),
            new Job("route", "{" + ENDS + ",'costModel':'annualExpense','method':'mapr'}"),
            new Job(
                    "network",
                    "{'dem':'','towns':'banabuiu-towns','sources':'banabuiu-sources','links':'banabuiu-links','sizing':'bresse','tradeOff':true}"),
            new Job("pressure-equity", EACH_PROCESS.get(4).inputs.replaceFirst("}$", ",'tradeOff':true}")));

    private final ObjectNode record = JSON.createObjectNode();
    private final List<String> answered = new ArrayList<>(List.of(""));
    private final Map<Job, Set<String>> resultOutlines = new LinkedHashMap<>();
    private final Set<String> filesOffered = new TreeSet<>();
    private final Set<String> filesProduced = new TreeSet<>();

    /** Needs a node that runs jobs. */
    void storeUploadsAndResults(Api admin) throws Exception {
        admin.put("", "{'name':'Adução do sertão','currency':'EUR'}").expect(201);
        assertThat(admin.get("/processes")
                        .expect(200)
                        .path("processes")
                        .valueStream()
                        .map(process -> process.path("id").asString()))
                .as("Give every process a job here")
                .containsExactlyInAnyOrderElementsOf(
                        EACH_PROCESS.stream().map(Job::process).toList());
        // This result is from a version that is then replaced.
        admin.putFile("/dems/hills?crs=EPSG:4326&verticalUnit=ft", Path.of("api/hills.asc"))
                .expect(201);
        solve(admin, ROUTE);
        storeDems(admin);
        storeCollections(admin);
        for (Job job : EACH_PROCESS) {
            resultOutlines.put(job, Outline.download(admin, solve(admin, job) + "/results"));
        }
        for (Job job : VARIANTS) {
            solve(admin, job);
        }
        assertThat(filesProduced).as("Every export needs a result that has it").isEqualTo(filesOffered);

        JsonNode posted = admin.post("route", "{" + ENDS + ",'maxSlopePercent':0.001}", "Idempotency-Key", "once")
                .expect(201);
        record.withObjectProperty("idempotent").set("once", posted);
        String failed = "/jobs/" + posted.path("jobID").asString();
        assertThat(admin.ended(failed).path("status").asString()).isEqualTo("failed");
        String dismissed = admin.start(ROUTE.process, ROUTE.inputs);
        admin.ended(dismissed);
        admin.delete(dismissed).expect(200);
        answered.addAll(List.of(failed, dismissed));
    }

    /** Needs a node that runs no jobs. Returns all that was noted. */
    String storeKeysAndQueue(Api admin) {
        for (Job job : EACH_PROCESS) {
            String path = admin.start(job.process, job.inputs);
            assertThat(admin.get(path).expect(200).path("status").asString()).isEqualTo("accepted");
            record.withArrayProperty("queued").add(path);
            // The release that runs it must give the fields that this one did.
            record.withObjectProperty("outlines").set(path + "/results", JSON.valueToTree(resultOutlines.get(job)));
        }
        storeKeys(admin);
        answered.forEach(path ->
                record.withObjectProperty("answers").set(path, admin.get(path).expect(200)));
        return record.toString();
    }

    private void storeDems(Api admin) throws Exception {
        assertThat(admin.putFile("/dems/hills?crs=EPSG:4326&filename=morros.asc", Path.of("api/hills.asc"))
                        .json()
                        .at("/upload/version")
                        .asInt())
                .isEqualTo(2);
        answered.addAll(List.of("/dems/hills", "/dems/hills/elevation?lon=-39.03&lat=-5.02"));

        // Four tiles, with fractions, heights below the sea, and a void.
        String heights = IntStream.range(0, 300 * 300)
                .mapToObj(cell -> cell == 0 ? "-9999" : String.valueOf((cell % 300 * 7 + cell / 300 * 11 - 90) / 8.0))
                .collect(Collectors.joining(" "));
        admin.put(
                        "/dems/slope?crs=EPSG:4326",
                        "ncols 300\nnrows 300\nxllcorner -40\nyllcorner -6\ncellsize 0.001\nNODATA_value -9999\n"
                                + heights)
                .expect(201);
        answered.add("/dems/slope");
        for (String lon : List.of("-39.9985", "-39.7445", "-39.7435", "-39.7005")) {
            for (String lat : List.of("-5.7005", "-5.9555", "-5.9565", "-5.9995")) {
                answered.add("/dems/slope/elevation?lon=" + lon + "&lat=" + lat);
            }
        }
        assertThat(noteOutline(admin, "/dems/slope/tiles/8/99/132.png")).isTrue();

        JsonNode box = admin.putFile("/dems/projected", SAMPLES.resolve("dems/crs/sad69-utm.tif"))
                .expect(201)
                .path("bbox");
        answered.add("/dems/projected");
        answered.add("/dems/projected/elevation?lon="
                + (box.get(0).asDouble() + box.get(2).asDouble()) / 2 + "&lat="
                + (box.get(1).asDouble() + box.get(3).asDouble()) / 2);
    }

    private void storeCollections(Api admin) throws IOException {
        for (String table : List.of(
                "banabuiu/towns",
                "banabuiu/sources",
                "banabuiu/links",
                "valley/towns",
                "valley/plants",
                "valley/links",
                "colina-verde/houses")) {
            admin.putFile(
                            collection(table.replace('/', '-'), table.replaceFirst(".*/", "")),
                            Path.of("api", table + ".csv"))
                    .expect(201);
        }
        admin.putFile(collection("areas", "zones"), SAMPLES.resolve("collections/zones.geojson"))
                .expect(201);
        answered.add("/collections/areas/items?bbox=-39.3,-5.3,-39.05,-5.05");
        admin.putFile(collection("drawn-links", "links"), SAMPLES.resolve("collections/links.geojson"))
                .expect(201);
        admin.put(collection("hill-sources", "sources"), "id,lon,lat,yield_lps\nAçude,-39.055,-5.025,200")
                .expect(201);
        admin.put(
                        collection("hill-towns", "towns"),
                        "id,lon,lat,demand_lps,notes\nAlto,-39.03,-5.01,20,A column of the user\nBaixa,-39.005,-5.02,35,")
                .expect(201);
    }

    /** Notes a collection as one to read back, and returns the path to put it at. */
    private String collection(String name, String kind) {
        answered.addAll(List.of("/collections/" + name, "/collections/" + name + "/items"));
        return "/collections/" + name + "?kind=" + kind;
    }

    private void storeKeys(Api admin) {
        String keys = admin.root() + "/api/v1/keys";
        record.put("key", admin.newKey("'admin':true").path("key").asString());
        answered.add(keys);
        Api writer = admin.as(admin.newKey("'write':['kept']").path("key").asString());
        noteWriteStatus(writer, 200);
        noteStatus(writer, keys, 403);
        Api reader = admin.as(
                admin.newKey("'read':['kept'],'metrics':true").path("key").asString());
        noteStatus(reader, "", 200);
        noteStatus(reader, admin.root() + "/actuator/prometheus", 200);
        noteWriteStatus(reader, 403);
        noteStatus(reader, AT_THE_VOID, 422);
        JsonNode revoked = admin.newKey("'read':['kept']");
        assertThat(admin.delete(keys + "/" + revoked.path("id").asString()).status())
                .isEqualTo(204);
        noteStatus(admin.as(revoked.path("key").asString()), "", 401);
    }

    private String solve(Api admin, Job job) throws Exception {
        String path = admin.start(job.process, job.inputs);
        admin.result(path);
        answered.addAll(List.of(path, path + "/results"));
        for (JsonNode link : admin.get(path).expect(200).path("links")) {
            String href = link.path("href").asString();
            if (href.contains("/results/")) {
                String file = href.replaceFirst(".*/", "");
                filesOffered.add(file);
                if (noteOutline(admin, path + "/results/" + file)) {
                    filesProduced.add(file);
                }
            }
        }
        return path;
    }

    /** False if the release does not give the file. */
    private boolean noteOutline(Api admin, String path) throws Exception {
        Set<String> parts = Outline.download(admin, path);
        if (!parts.isEmpty()) {
            record.withObjectProperty("outlines").set(path, JSON.valueToTree(parts));
        }
        return !parts.isEmpty();
    }

    private void noteStatus(Api caller, String path, int status) {
        assertThat(caller.get(path).status()).as(path).isEqualTo(status);
        ObjectNode call = record.withArrayProperty("statuses").addObject();
        call.put("key", caller.credential()).put("path", path).put("status", status);
    }

    private void noteWriteStatus(Api caller, int status) {
        String unchanged = "{'name':'Adução do sertão'}";
        caller.put("", unchanged).expect(status);
        ObjectNode call = record.withArrayProperty("statuses").addObject();
        call.put("key", caller.credential())
                .put("path", "")
                .put("put", unchanged)
                .put("status", status);
    }
}
