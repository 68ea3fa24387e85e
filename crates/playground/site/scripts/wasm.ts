// Builds the checker for wasm32.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

import { REPOSITORY, TARGET, TARGET_FOLDER } from "./paths";

const STACK_BYTES = 16 << 20;

interface Toolchain {
  cargo: string;
  flags: string[];
  environment: Record<string, string>;
}

const toolchain = withTarget() ?? fromDebian();
if (!toolchain) {
  console.error(
    `No Rust toolchain here builds for ${TARGET}. Either make \`rustup target add ${TARGET}\` work,\n` +
      "or install Debian's rustc-web, cargo-web and rust-web-src.",
  );
  process.exit(1);
}
const build = spawnSync(
  toolchain.cargo,
  [
    ["rustc", ...toolchain.flags, "--locked", "-p", "skolem-playground", "--lib", "--crate-type", "cdylib"],
    ["--target", TARGET, "--profile", "playground", "--target-dir", TARGET_FOLDER],
    ["--", "-C", `link-arg=-zstack-size=${STACK_BYTES}`, "-C", "link-arg=--compress-relocations"],
  ].flat(),
  { cwd: REPOSITORY, env: { ...process.env, ...toolchain.environment }, stdio: "inherit" },
);
if (build.error) throw build.error;
process.exit(build.status ?? 1);

/** The usual toolchain, if it has the target or can be given it. */
function withTarget(): Toolchain | undefined {
  const hasTarget = () => existsSync(output("rustc", "--print", "target-libdir", "--target", TARGET));
  if (!hasTarget()) output("rustup", "target", "add", TARGET);
  return hasTarget() ? { cargo: "cargo", flags: [], environment: {} } : undefined;
}

/** Debian's toolchain comes with the standard library's source, but borrows its linker from rustup's. */
function fromDebian(): Toolchain | undefined {
  const linker = join(output("rustc", "--print", "target-libdir"), "../bin/rust-lld");
  if (!["/usr/bin/cargo", "/usr/lib/rustlib/src/rust/library", linker].every(existsSync)) return undefined;
  console.error(`rustup could not add ${TARGET}, so Debian's toolchain builds the standard library for it.`);
  return {
    cargo: "/usr/bin/cargo",
    flags: ["-Zbuild-std=std,panic_abort"],
    environment: {
      RUSTC: "/usr/bin/rustc",
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
    },
  };
}

/** Empty if the command is missing or fails. */
function output(command: string, ...parameters: string[]): string {
  const result = spawnSync(command, parameters, { cwd: REPOSITORY, encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : "";
}
