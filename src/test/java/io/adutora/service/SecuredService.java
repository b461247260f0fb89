package io.adutora.service;

import io.adutora.Api;
import io.adutora.Server;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** One service that asks for credentials, started when first needed. */
record SecuredService(Server server, MockIssuer issuer) {
    static final String ADMIN_KEY = UUID.randomUUID().toString();
    private static SecuredService shared;

    /** A project with one of everything in it. */
    record Stocked(Api admin, String jobId) {}

    static synchronized SecuredService get() throws Exception {
        if (shared == null) {
            MockIssuer issuer = new MockIssuer();
            shared = new SecuredService(
                    Server.start(
                            Path.of("target/test-data/" + UUID.randomUUID()),
                            List.of(),
                            "adutora.demo=false",
                            "adutora.admin-key=" + ADMIN_KEY,
                            "adutora.cors-origins=" + Database.FRONT_END,
                            "adutora.oidc.issuer=" + issuer.url(),
                            "adutora.oidc.audience=" + MockIssuer.AUDIENCE,
                            "adutora.oidc.client-id=" + MockIssuer.CLIENT,
                            "adutora.oidc.roles-claim=realm_access.roles"),
                    issuer);
        }
        return shared;
    }

    /** Its DEM and its towns have this name, and so does its one town. */
    Stocked newProject(String name) {
        Api api = Api.newProject(server.root(), ADMIN_KEY);
        Samples.putDem(api, name, (column, row) -> 100 + column).expect(201);
        api.put("/collections/" + name + "?kind=towns", "id,population\n" + name + ",5")
                .expect(201);
        String job = api.start("route", "{" + Samples.ENDS + ",'flowLps':20}");
        api.result(job);
        return new Stocked(api, job.substring("/jobs/".length()));
    }

    static String keyFor(Api admin, String right) {
        return admin.newKey("'" + right + "':['" + admin.project() + "']")
                .path("key")
                .asString();
    }
}
