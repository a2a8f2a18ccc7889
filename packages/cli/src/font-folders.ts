import { statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { PlatenError } from "@platen/core";

/** The folders named on the command line, then those where this system keeps its fonts. */
export function fontFolders(named: readonly string[] = []): string[] {
  return [...existingFolders(named), ...installedFolders()];
}

/** Those of `--font-folder` alone. */
export function existingFolders(named: readonly string[] = []): string[] {
  const missing = named.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing === undefined) return named.map((folder) => resolve(folder));
  throw new PlatenError("file-not-found", `there is no folder "${missing}".`, {
    path: "--font-folder",
    remedy: "Name a folder that holds font files.",
  });
}

function installedFolders(): string[] {
  const { env, platform } = process;
  const home = homedir();
  if (platform === "win32") {
    const local = env.LOCALAPPDATA ?? join(home, "AppData", "Local");
    return [join(local, "Microsoft", "Windows", "Fonts"), join(env.WINDIR ?? "C:\\Windows", "Fonts")];
  }
  if (platform === "darwin") return [join(home, "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"];
  const shared = (env.XDG_DATA_DIRS || "/usr/local/share:/usr/share").split(":");
  const data = [env.XDG_DATA_HOME || join(home, ".local/share"), ...shared];
  return [join(home, ".fonts"), ...data.map((folder) => resolve(folder, "fonts"))];
}
