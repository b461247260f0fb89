// Lints the Python scripts that make test fixtures. npm has Ruff as a library only, and Debian 12 has none.
import { readdirSync, readFileSync } from "node:fs";
import process from "node:process";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";

const ruff = new Workspace({ lint: { select: ["E4", "E7", "E9", "F", "B"] } }, PositionEncoding.Utf16);
for (const name of readdirSync("src", { recursive: true, encoding: "utf8" }).filter((each) => each.endsWith(".py"))) {
  for (const fault of ruff.check(readFileSync(`src/${name}`, "utf8"))) {
    console.error(`src/${name}:${fault.start_location.row}: ${fault.code} ${fault.message}`);
    process.exitCode = 1;
  }
}
