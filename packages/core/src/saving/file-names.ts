// Names of files that are made from data, and have to be harmless on every system.

/** What some file system forbids, what would hide a file or climb out of a folder, and what turns text around. */
const UNSAFE = /[/\\:*?"<>|\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]|^\.+/gu;
/** Windows takes these for devices, whatever their extension. */
const DEVICE = /^(?=(con|prn|aux|nul|com\d|lpt\d) *(\.|$))/i;

/** Text that can stand anywhere in the name of a file. */
export function harmlessInName(text: string, replacement: string = "_"): string {
  return text.replace(UNSAFE, replacement);
}

/** A whole name, without its folder, that Windows neither takes for a device nor shortens. */
export function portableName(name: string): string {
  return name.replace(DEVICE, "_").replace(/[. ]$/, "_");
}

/**
 * Equal for paths that may be one file: some systems tell neither capitals from small letters, nor the two ways to
 * write an accent.
 */
export function fileKey(path: string): string {
  // The way through capitals joins σ with ς, and ß with ss, as Unicode's folding does. That keeps the dotless ı apart.
  return path
    .toLowerCase()
    .replace(/[^ı]+/g, (text) => text.toUpperCase())
    .normalize();
}
