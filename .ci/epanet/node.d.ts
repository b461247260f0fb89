// The little of Node.js that these scripts use.
declare module "node:fs" {
  export function readFileSync(path: string | URL): Uint8Array<ArrayBuffer>;
  export function readFileSync(path: string, encoding: "utf8"): string;
}

declare module "node:process" {
  const process: { argv: string[]; exitCode: number };
  export default process;
}
