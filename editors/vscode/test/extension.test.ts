// The packaged extension in a real VS Code: code-server, whose folder CODE_SERVER names.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type TestContext, test } from "node:test";
import { type Page, chromium } from "playwright-core";

const entry = join(process.env.CODE_SERVER ?? "", "out/node/entry.js");
const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"]).toString().trim();

/** Opens a.sls in a workspace of `files`, and gives the page and the workspace's path. */
async function open(context: TestContext, files: Record<string, string>, flags: string[]) {
  const home = mkdtempSync(join(tmpdir(), "slsfmt-"));
  const settings = { "workbench.startupEditor": "none", "files.autoSave": "off", "security.workspace.trust.startupPrompt": "never", "chat.disableAIFeatures": true };
  const inWorkspace = Object.entries(files).map(([name, text]) => [`work/${name}`, text] as const);
  for (const [name, text] of [...inWorkspace, ["data/User/settings.json", JSON.stringify(settings)] as const]) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), text, { mode: 0o755 });
  }
  const common = [entry, "--user-data-dir", join(home, "data"), "--config", join(home, "config.yaml")];
  const env = { ...process.env, HOME: home, EXTENSIONS_GALLERY: "{}" };
  execFileSync(process.execPath, [...common, "--install-extension", "../../dist/slsfmt-linux-x64.vsix"], { env, stdio: "pipe" });
  const local = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-telemetry", "--disable-update-check"];
  const server = spawn(process.execPath, [...common, ...local, ...flags], { env, detached: true });
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  context.after(async () => {
    await page.screenshot({ path: `../../target/screenshots/vscode ${context.name}.png` });
    await browser.close();
    process.kill(-Number(server.pid), "SIGKILL");
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  const address = await new Promise<string>((resolve, reject) => {
    server.stdout.on("data", (text) => /http:\/\/127[\d.:]+/.exec(String(text))?.forEach(resolve));
    server.on("exit", reject);
  });
  page.setDefaultTimeout(90_000);
  await page.route((url) => url.hostname !== "127.0.0.1", (route) => route.abort());
  await page.goto(`${address}/?folder=${join(home, "work")}`);
  await page.getByRole("treeitem", { name: "a.sls" }).click();
  await page.locator(".squiggly-error").first().waitFor({ state: "attached" });
  return { page, workspace: join(home, "work") };
}

async function until(page: Page, holds: () => boolean) {
  for (let tries = 0; tries < 300 && !holds(); tries++) await page.waitForTimeout(100);
  assert.ok(holds(), String(holds));
}

test("open, see a squiggle, apply a quick fix, format on save, run, and show the tree", async (context) => {
  const files = { "a.sls": 'n=6;if(n>1&&n<9){print("vale "+n*7);}\n', "slsfmt.toml": 'style = "modern"' };
  const { page, workspace } = await open(context, files, ["--disable-workspace-trust"]);
  await page.locator(".view-line").first().click();
  await page.keyboard.press("F8");
  await page.locator(".marker-widget").waitFor();
  await page.keyboard.press("Escape");
  // Keys that come too soon after the cursor has moved are lost.
  const fixed = page.locator(".view-line", { hasText: "AND" });
  for (let tries = 0; tries < 20 && !(await fixed.isVisible()); tries++) {
    await page.keyboard.press("Control+.");
    await page.waitForTimeout(1000);
    if (await page.locator(".action-widget .focused", { hasText: "Replace" }).isVisible()) await page.keyboard.press("Enter");
    await page.waitForTimeout(500);
  }
  await page.locator(".squiggly-error").first().waitFor({ state: "detached" });
  await page.keyboard.press("Control+s");
  const formatted = 'n = 6;\nif (n > 1 AND n < 9) {\n    print("vale " + n * 7);\n}\n';
  await until(page, () => readFileSync(join(workspace, "a.sls"), "utf8") === formatted);
  await page.getByRole("button", { name: "Run File" }).click();
  await page.locator(".view-line", { hasText: /vale\s42/ }).waitFor();
  await page.getByRole("button", { name: "Show Trace Table" }).click();
  await page.locator(".view-line", { hasText: /prints\svale\s42/ }).waitFor();
  await page.getByRole("button", { name: "Show Syntax Tree" }).click();
  await page.locator(".view-line", { hasText: "(Program" }).waitFor();
});

for (const isTrusted of [false, true]) {
  test(`the workspace's own binary is ${isTrusted ? "started once it is trusted" : "not started while it is untrusted"}`, async (context) => {
    const own = `#!/bin/sh\ntouch "$(dirname "$0")/started"\nexec ./slsfmt "$@"\n`;
    const files = { "a.sls": "a = 1 + true;\n", own, ".vscode/settings.json": '{"slsfmt.path": "./own"}' };
    const { workspace } = await open(context, files, isTrusted ? ["--disable-workspace-trust"] : []);
    assert.equal(existsSync(join(workspace, "started")), isTrusted);
  });
}
