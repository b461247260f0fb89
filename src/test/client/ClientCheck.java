import java.io.File;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.CollectionsApi;
import org.openapitools.client.api.JobsApi;
import org.openapitools.client.api.ProjectsApi;
import org.openapitools.client.api.TerrainApi;
import org.openapitools.client.model.*;

/** Runs uploads, jobs and results through a client generated from api/openapi.yaml. Takes the server's address. */
public final class ClientCheck {
    private static final String PROJECT = "generated-client";

    private ClientCheck() {}

    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient().setBasePath(arguments[0]).setReadTimeout(120_000);
        JobsApi jobs = new JobsApi(client);
        new ProjectsApi(client).putProject(PROJECT, new ProjectDetails().name("Generated client"));

        new TerrainApi(client).putDem(PROJECT, "hills", new File("api/hills.asc"), null, "EPSG:4326", null, null);
        RouteInputs route = new RouteInputs()
                .from(List.of(-39.055, -5.025))
                .to(List.of(-39.005, -5.02))
                .flowLps(60.0);
        ResultDocument main = result(jobs, jobs.executeRoute(PROJECT, new RouteExecution().inputs(route), null));
        expect(main.getRoute().getLengthM() > 5000, "a route of over 5 km");

        for (String table : List.of("banabuiu/towns", "banabuiu/sources", "banabuiu/links", "colina-verde/houses")) {
            String kind = table.replaceFirst(".*/", "");
            new CollectionsApi(client)
                    .putCollection(
                            PROJECT,
                            kind,
                            new File("api/" + table + ".csv"),
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null);
        }
        NetworkInputs network =
                new NetworkInputs().sizing(NetworkInputs.SizingEnum.BRESSE).tradeOff(true);
        JobStatus job = jobs.executeNetwork(PROJECT, new NetworkExecution().inputs(network), null);
        expect(result(jobs, job).getNetwork().getTradeOff().size() == 3, "three steps for Banabuiú");
        expect(jobs.getResultFile(PROJECT, job.getJobID(), "plan.xlsx").length() > 1000, "a workbook");
        expect(
                new CollectionsApi(client)
                                .listCollections(PROJECT, null, null)
                                .getCollections()
                                .size()
                        > 5,
                "the jobs' layers");

        PressureEquityInputs village = new PressureEquityInputs()
                .perCapitaLpd(57.0)
                .tank(new TankInput().groundM(211.9).waterDepthM(11.0).diameterM(2.2));
        ResultDocument design =
                result(jobs, jobs.executePressureEquity(PROJECT, new PressureEquityExecution().inputs(village), null));
        expect(design.getEquity().getHouses().size() == 34, "34 houses");
        System.out.println("The generated client works");
    }

    private static ResultDocument result(JobsApi jobs, JobStatus posted) throws Exception {
        JobStatus ended = jobs.getJob(PROJECT, posted.getJobID(), 100.0);
        expect(ended.getStatus() == JobStatus.StatusEnum.SUCCESSFUL, "a successful job, not: " + ended.getMessage());
        return jobs.getResult(PROJECT, posted.getJobID());
    }

    private static void expect(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError("Expected " + what);
        }
    }
}
