// Bundles the page into dist/playground. The worker and the WebAssembly go inside the one script,
// because a page that is opened from a folder may not fetch files.

import { execFileSync } from "node:child_process";
import { copyFile, mkdir, rm } from "node:fs/promises";
import { build } from "esbuild";

const folder = "../dist/playground";
const common = { bundle: true, minify: true, format: "iife", target: "es2022" } as const;

const worker = await build({ ...common, entryPoints: ["web/worker.ts"], write: false });
// Zopfli writes gzip's format, a twentieth smaller than zlib does.
const packed = execFileSync("zopfli", ["-c", "generated/slsfmt_bg.wasm"], { maxBuffer: Infinity });

await rm(folder, { recursive: true, force: true });
await mkdir(folder, { recursive: true });
await build({
  ...common,
  entryPoints: ["web/page.ts", "web/page.css"],
  outdir: folder,
  define: {
    WORKER_SOURCE: JSON.stringify(worker.outputFiles[0]?.text),
    PACKED_MODULE: JSON.stringify(packed.toString("base64")),
  },
});
await copyFile("web/index.html", `${folder}/index.html`);
