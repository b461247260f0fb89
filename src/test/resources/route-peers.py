"""Runs GRASS r.cost and r.walk and scikit-image's MCP_Geometric on one DEM and pair of points, and prints JSON.

Usage: route-peers.py DEM CRS INPUTS, where CRS may be empty and INPUTS are those of an annual-expense route job.
A peer can only add costs up, so it is charged for every climb, and not for the highest point. Its path is then priced
under the real model.
"""
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile

import numpy as np

RUNS = 3


def timed(command):
    """The seconds and the peak megabytes of a program, and what it printed."""
    with tempfile.NamedTemporaryFile("r") as peak:
        started = time.perf_counter()
        printed = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", peak.name, *command], check=True, stdout=subprocess.PIPE).stdout
        return time.perf_counter() - started, int(peak.read()) / 1024, printed


def scikit_image(folder):
    from skimage.graph import MCP_Geometric

    task = json.load(open(f"{folder}/task.json"))
    costs = np.fromfile(f"{folder}/cost.bin", np.float32).reshape(task["shape"])
    search = MCP_Geometric(np.where(np.isnan(costs), np.inf, costs), sampling=task["cellM"])
    seconds = []
    for _ in range(RUNS):
        started = time.perf_counter()
        search.find_costs([tuple(task["start"])], [tuple(task["end"])])
        path = search.traceback(tuple(task["end"]))
        seconds.append(time.perf_counter() - started)
    print(json.dumps({"seconds": statistics.median(seconds), "path": [list(map(int, cell)) for cell in path]}))


def grass(folder):
    task = json.load(open(f"{folder}/task.json"))
    (rows, columns), (height_m, width_m), rates = task["shape"], task["cellM"], task["rates"]
    def run(*command):
        return subprocess.run([*command, "--quiet"], check=True)

    for name in ("cost", "height"):
        run("r.in.bin", "-f", f"input={folder}/{name}.bin", f"output={name}", f"rows={rows}", f"cols={columns}",
            f"north={rows * height_m}", "south=0", f"east={columns * width_m}", "west=0")
    run("g.region", "raster=height")
    run("r.mapcalc", "expression=nothing = height * 0")
    def place(cell):
        return f"{(cell[1] + 0.5) * width_m},{(rows - cell[0] - 0.5) * height_m}"

    common = [f"start_coordinates={place(task['start'])}", f"stop_coordinates={place(task['end'])}", "output=total", "outdir=back",
              "memory=4000", "--overwrite", "--quiet"]
    commands = {
        # r.cost charges by the east-west side of a cell, which scales every path alike.
        "r.cost": ["r.cost", "input=cost"],
        "r.walk": ["r.walk", "elevation=height", "friction=nothing", "lambda=0", "slope_factor=-1",
                   f"walk_coeff={rates['pipePerM'] + rates['headPerM'] * rates['frictionMPerM']},{rates['headPerM']},0,0"],
    }
    results = {}
    for name, command in commands.items():
        runs = [timed(command + common) for _ in range(RUNS)]
        run("r.out.bin", "-f", "input=back", f"output={folder}/back.bin", "bytes=4", "null=-1", "--overwrite")
        degrees = np.fromfile(f"{folder}/back.bin", np.float32).reshape(rows, columns)
        path = [task["end"]]
        while path[-1] != task["start"] and degrees[tuple(path[-1])] > 0 and len(path) < degrees.size:
            angle = np.radians(degrees[tuple(path[-1])])
            path.append([path[-1][0] - round(float(np.sin(angle))), path[-1][1] + round(float(np.cos(angle)))])
        results[name] = {"seconds": statistics.median(run[0] for run in runs), "megabytes": runs[0][1], "path": path[::-1]}
    print(json.dumps(results))


class Dem:
    def __init__(self, file, crs):
        from osgeo import gdal, osr

        gdal.UseExceptions()
        raster = gdal.Open(f"/vsizip/{file}/{zipfile.ZipFile(file).namelist()[0]}" if file.endswith(".zip") else file)
        self.heights = raster.ReadAsArray().astype(np.float32)
        self.heights[raster.GetRasterBand(1).GetMaskBand().ReadAsArray() == 0] = np.nan
        self.to_map = raster.GetGeoTransform()
        self.to_cell = gdal.InvGeoTransform(self.to_map)
        own, wgs84, geocentric = systems = [osr.SpatialReference() for _ in range(3)]
        for system, text in zip(systems, (crs or raster.GetProjection(), "EPSG:4326", "EPSG:4978"), strict=True):
            system.SetFromUserInput(text)
            system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        self.project, self.unproject, self.to_space = (osr.CoordinateTransformation(*pair) for pair in ((wgs84, own), (own, wgs84), (wgs84, geocentric)))

    def cell(self, position):
        x, y, _ = self.project.TransformPoint(*position)
        t = self.to_cell
        return [int(t[3] + t[4] * x + t[5] * y), int(t[0] + t[1] * x + t[2] * y)]

    def level_steps_m(self, cells):
        t = self.to_map
        on_map = [(t[0] + t[1] * (c + 0.5) + t[2] * (r + 0.5), t[3] + t[4] * (c + 0.5) + t[5] * (r + 0.5)) for r, c in cells]
        in_space = self.to_space.TransformPoints([position[:2] for position in self.unproject.TransformPoints(on_map)])
        return np.linalg.norm(np.diff(in_space, axis=0), axis=1)

    def annual_expense(self, path, rates):
        heights = self.heights[tuple(np.transpose(path))].astype(float)
        length_m = np.hypot(self.level_steps_m(path), np.diff(heights)).sum()
        return rates["pipePerM"] * length_m + rates["headPerM"] * (heights.max() - heights[0] + rates["frictionMPerM"] * length_m)


def compare(file, crs, inputs):
    dem, rates = Dem(file, crs), inputs["unitRates"]
    start, end = dem.cell(inputs["from"]), dem.cell(inputs["to"])
    cell_m = dem.level_steps_m([[start[0] + 1, start[1]], start, [start[0], start[1] + 1]]).tolist()
    slope = np.nan_to_num(np.hypot(*np.gradient(dem.heights, *cell_m)))
    # A cost that ignores direction: a quarter of the ground's slope stands for the climb along the pipe.
    cost_per_m = rates["pipePerM"] + rates["headPerM"] * (rates["frictionMPerM"] + slope / 4) + 0 * dem.heights
    with tempfile.TemporaryDirectory() as folder:
        dem.heights.tofile(f"{folder}/height.bin")
        cost_per_m.astype(np.float32).tofile(f"{folder}/cost.bin")
        json.dump({"shape": dem.heights.shape, "cellM": cell_m, "start": start, "end": end, "rates": rates}, open(f"{folder}/task.json", "w"))
        _, megabytes, printed = timed([sys.executable, __file__, "scikit_image", folder])
        results = {"scikit-image": json.loads(printed) | {"megabytes": megabytes}}
        results |= json.loads(subprocess.run(["grass", "--tmp-location", "XY", "--exec", sys.executable, __file__, "grass", folder],
                                             check=True, stdout=subprocess.PIPE, env=os.environ | {"GRASS_VERBOSE": "0"}).stdout)
    for name, result in results.items():
        path = result.pop("path")
        result["cost"] = dem.annual_expense(path, rates)
        if [path[0], path[-1]] != [start, end] or np.abs(np.diff(path, axis=0)).max() != 1 or not np.isfinite(result["cost"]):
            sys.exit(f"{name} gave no path between the points")
    print(json.dumps(results))


if sys.argv[1] in ("scikit_image", "grass"):
    globals()[sys.argv[1]](sys.argv[2])
else:
    compare(sys.argv[1], sys.argv[2], json.loads(sys.argv[3]))
