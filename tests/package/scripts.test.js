// The scripts, with other systems, paths and settings than the usual ones.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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
