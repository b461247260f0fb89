#!/usr/bin/env python3
"""Stores a small project with a jar, and zips its database with the answers that the jar gave.

Run it once for each new migration, and never again for a released one: make-fixture.py target/adutora.jar V2
"""
import json, pathlib, secrets, socket, subprocess, sys, tempfile, time, urllib.error, urllib.request, zipfile

jar, schema = sys.argv[1:]
here = pathlib.Path(__file__).resolve().parent
examples = here.parents[3] / "api"
with socket.socket() as probe:
    probe.bind(("127.0.0.1", 0))
    port = probe.getsockname()[1]
root = f"http://127.0.0.1:{port}"
admin_key = secrets.token_hex(24)


def call(path, method="GET", body=None):
    url = root + (path if path.startswith("/api") else "/api/v1/projects/kept" + path)
    data = json.dumps(body).encode() if isinstance(body, dict) else body
    with urllib.request.urlopen(urllib.request.Request(url, data, {"X-API-Key": admin_key}, method=method)) as answer:
        return json.loads(answer.read() or "null")


def post(process, inputs, wait_s=120):
    job = "/jobs/" + call(f"/processes/{process}/execution", "POST", {"inputs": inputs})["jobID"]
    call(f"{job}?wait={wait_s}")
    return job


def store():
    call("", "PUT", {"name": "Adução do sertão", "currency": "EUR"})
    hills = (examples / "hills.asc").read_bytes()
    call("/dems/hills?crs=EPSG:4326&verticalUnit=ft", "PUT", hills)
    route = {"from": [-39.055, -5.025], "to": [-39.005, -5.02], "flowLps": 60, "zones": ""}
    ended = [post("route", route)]
    call("/dems/hills?crs=EPSG:4326&filename=morros.asc", "PUT", hills)
    files = {kind: examples / "valley" / f"{kind}.csv" for kind in ("towns", "plants", "links")}
    files |= {"houses": examples / "colina-verde/houses.csv", "zones": here.parent / "collections/zones.geojson"}
    for kind, file in files.items():
        call(f"/collections/{kind}", "PUT", file.read_bytes())
    ended += [post("wastewater", {"zones": ""}), post("route", route)]
    without_result = [post("route", route | {"maxSlopePercent": 0.001}), post("demand", {})]
    call(without_result[1], "DELETE")
    paths = ["", "/dems/hills", "/dems/hills/elevation?lon=-39.03&lat=-5.02", "/collections/zones/items?bbox=-39.3,-5.3,-39.05,-5.05"]
    paths += [f"/collections/{kind}{part}" for kind in files for part in ("", "/items")]
    paths += without_result + [job + part for job in ended for part in ("", "/results")]
    record = {"answers": {path: call(path) for path in paths}}
    record["route"] = {"inputs": route, "objective": record["answers"][ended[-1] + "/results"]["solve"]["objective"]}
    if schema != "V1":
        record["key"] = call("/api/v1/keys", "POST", {"name": "fixture", "write": ["kept"]})["key"]
    # The service is stopped before this one ends.
    record["queued"] = post("pressure-equity", call("/processes/pressure-equity")["example"] | {"houses": "houses", "tradeOff": True}, wait_s=0)
    return record


with tempfile.TemporaryDirectory() as data:
    server = subprocess.Popen(["java", "-jar", jar, f"--server.port={port}", f"--adutora.data-dir={data}", "--adutora.demo=false", f"--adutora.admin-key={admin_key}"])
    try:
        for _ in range(120):
            try:
                call("/api/v1/projects")
                break
            except urllib.error.URLError:
                time.sleep(1)
        answers = json.dumps(store(), ensure_ascii=False).replace(root, "ROOT")
    finally:
        server.terminate()
        server.wait()
    with zipfile.ZipFile(here / f"{schema}.zip", "x", zipfile.ZIP_DEFLATED) as fixture:
        fixture.write(pathlib.Path(data, "adutora.mv.db"), "adutora.mv.db")
        fixture.writestr("answers.json", answers)
