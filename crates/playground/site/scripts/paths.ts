import { join, resolve } from "node:path";

export const SITE = resolve(import.meta.dirname, "..");
export const DIST = join(SITE, "dist");
export const REPOSITORY = resolve(SITE, "../../..");

/** A folder of its own, since the compiler may not be that of the main build. */
export const TARGET_FOLDER = resolve(REPOSITORY, process.env.CARGO_TARGET_DIR ?? "target", "wasm");
export const TARGET = "wasm32-unknown-unknown";
export const MODULE = join(TARGET_FOLDER, TARGET, "playground", "skolem_playground.wasm");
