// The scripts, with other systems, paths and settings than the usual ones.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";

const scratch = mkdtempSync(join(tmpdir(), "humpyard with spaces "));
after(() => rmSync(scratch, { recursive: true }));

/** Runs `script` after tools.sh, with the scratch folder as $1. */
function shell(script, env = {}) {
  const args = ["-c", `. scripts/tools.sh; ${script}`, "bash", scratch];
  const { status, stdout, stderr } = spawnSync("bash", args, { env: { ...process.env, ...env } });
  return { status, output: `${stdout}${stderr}` };
}

/** Runs `script` as `shell` does, asserts that it succeeds, and returns its output. */
function succeed(script, env) {
  const { status, output } = shell(script, env);
  assert.equal(status, 0, output);
  return output;
}

const buildFolder = (site) => readdirSync(site).find((name) => name.startsWith("build-"));

test("a stage shows its command's output only if it fails", () => {
  assert.equal(succeed("stage trying echo noise"), "humpyard: trying\n");
  assert.deepEqual(shell("stage trying sh -c 'echo why; exit 3'; echo onward"), {
    status: 1,
    output: "humpyard: trying\nwhy\nhumpyard: failed while trying\n",
  });
});

test("jobs in parallel fail together, and the output of each is shown in one piece", () => {
  const jobs = "good() { echo fine; }; bad() { echo why; false; echo unreached; }";
  const outcome = (first, second) => shell(`${jobs}; in_parallel ${first} ${second}; echo onward >&2`);
  assert.deepEqual(outcome("good", "good"), { status: 0, output: "fine\nfine\nonward\n" });
  assert.deepEqual(outcome("bad", "good"), { status: 1, output: "why\nfine\nhumpyard: bad failed\n" });
  assert.deepEqual(outcome("good", "bad"), { status: 1, output: "fine\nwhy\nhumpyard: bad failed\n" });
});

test("the scripts accept exactly the versions of Node that package.json names", () => {
  const { engines } = JSON.parse(readFileSync("package.json", "utf8"));
  assert.equal(engines.node, "^20.19.0 || ^22.13.0 || >=24");
  const isAccepted = (version) => shell(`node() { echo ${version}; }; need_node`).status === 0;
  const accepted = ["20.19.0", "20.20.2", "22.13.0", "24.0.0", "26.1.0"];
  const refused = ["18.20.4", "20.9.0", "20.18.3", "21.7.3", "22.12.0", "23.11.0"];
  assert.deepEqual([...accepted, ...refused].filter(isAccepted), accepted);
});

test("wasm-opt's result is reused only for the same input, flags and tool", () => {
  // A copy of the script finds this stand-in for the real tool, which numbers its runs.
  const root = join(scratch, "reuse");
  cpSync("scripts/bin", join(root, "scripts/bin"), { recursive: true });
  mkdirSync(join(root, "node_modules/.bin"), { recursive: true });
  function installTool(lastLine) {
    const script = `#!/bin/sh\necho >>runs\nwc -l <runs >"\${1#--output=}"\n${lastLine}\n`;
    writeFileSync(join(root, "node_modules/.bin/wasm-opt"), script, { mode: 0o755 });
  }
  function runThatMade(input, flag) {
    writeFileSync(join(root, "in.wasm"), input);
    const script = `cd "$1/reuse"; scripts/bin/wasm-opt --output=out.wasm ${flag} in.wasm; cat out.wasm`;
    const { status, output } = shell(script, { CARGO_TARGET_DIR: join(root, "target") });
    return status === 0 ? Number(output) : "failed";
  }
  installTool("true");
  assert.equal(runThatMade("old", "-O3"), 1);
  assert.equal(runThatMade("old", "-O3"), 1);
  assert.equal(runThatMade("new", "-O3"), 2);
  assert.equal(runThatMade("new", "-Os"), 3);
  installTool("false");
  assert.equal(runThatMade("new", "-Os"), "failed");
  assert.equal(runThatMade("new", "-Os"), "failed");
});

test("the scripts install packages only on Debian, and elsewhere say what to install", () => {
  const installOn = (release) => {
    writeFileSync(join(scratch, "os-release"), release);
    // This stand-in for dpkg reports every package as present, so nothing is ever installed.
    return shell('OS_RELEASE=$1/os-release; dpkg() { true; }; system_install "a browser" chromium');
  };
  assert.deepEqual(installOn("ID=debian\n"), { status: 0, output: "" });
  for (const release of ["ID=ubuntu\nID_LIKE=debian\n", 'ID="fedora"\n']) {
    const output = "humpyard: please install a browser, then run this again\n";
    assert.deepEqual(installOn(release), { status: 1, output });
  }
});

test("the scripts run in a checkout that asks for Windows line ends", () => {
  succeed('git clone --quiet --config core.autocrlf=true . "$1/clone"');
  const { output } = shell('"$1/clone/scripts/serve" --wrong');
  assert.equal(output, "humpyard: usage: scripts/serve [--port N]\n");
});

test("wasm builds survive RUSTFLAGS and a space in the home folder, and do not name it", () => {
  const crate = join(scratch, "cargo/registry/src/index/probe");
  mkdirSync(join(crate, "src"), { recursive: true });
  writeFileSync(join(crate, "Cargo.toml"), '[package]\nname = "probe"\nedition = "2024"');
  writeFileSync(join(crate, "src/main.rs"), 'include!(concat!(env!("CARGO_MANIFEST_DIR"), "/main.rs"));');
  writeFileSync(join(crate, "main.rs"), 'fn main() { panic!("where?") }');
  const script = `need_wasm_target; cd "$1"/cargo/registry/src/index/probe
    CARGO_HOME=$1/cargo for_wasm cargo build --release --target $WASM_TARGET --target-dir target`;
  succeed(script, { RUSTFLAGS: "-C link-arg=-fuse-ld=mold" });
  const wasm = readFileSync(join(crate, "target/wasm32-unknown-unknown/release/probe.wasm"));
  assert.ok(wasm.includes("crates/probe/main.rs") && !wasm.includes(scratch));
});

test("scripts/serve assembles the same site as Trunk", () => {
  // This is quick as long as both give wasm-opt the same input and flags: see scripts/bin/wasm-opt.
  succeed(
    'umask 077; node scripts/site/without-trunk.js "${CARGO_TARGET_DIR:-target}/$WASM_TARGET/page" "$1/site"',
  );
  const page = (site) => readFileSync(join(site, "index.html"), "utf8");
  assert.equal(buildFolder(join(scratch, "site")), buildFolder("dist"));
  assert.equal(page(join(scratch, "site")), page("dist"));
});

test("a web server that runs as another user can read the site, however it was made", () => {
  const closed = succeed('find dist "$1/site" ! -perm -o=r -o -type d ! -perm -o=x');
  assert.equal(closed, "");
  const modes = succeed("tar -tvzf packages/humpyard-site-*.tar.gz").match(/^\S+/gm);
  assert.deepEqual(
    modes.filter((mode) => !/^(d.{6}r.x|-.{6}r..)$/.test(mode)),
    [],
  );
});

test("a change to a worker alone changes its address", () => {
  const folderFor = (worker) => {
    const staging = mkdtempSync(join(scratch, "staging"));
    writeFileSync(join(staging, "index.html"), "");
    writeFileSync(join(staging, "worker_bg.wasm"), worker);
    succeed("node scripts/site/finish.js", { TRUNK_STAGING_DIR: staging });
    return buildFolder(staging);
  };
  assert.equal(folderFor("old"), folderFor("old"));
  assert.notEqual(folderFor("old"), folderFor("new"));
});
