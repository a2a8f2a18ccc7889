// ISO 32000-2, table 22.

/** What someone who opens the file with the user password may do. Platen reports this and does not enforce it. */
export interface Permissions {
  readonly print: boolean;
  readonly printHighQuality: boolean;
  readonly modify: boolean;
  readonly copy: boolean;
  readonly annotate: boolean;
  readonly fillForms: boolean;
  /** Extract text for screen readers. PDF 2.0 always allows it. */
  readonly accessibility: boolean;
  /** Insert, rotate and delete pages. */
  readonly assemble: boolean;
}

/** One thing that an encrypted file may allow. */
export type Permission = keyof Permissions;

/** Counted from 1, as the standard does. The second is the bit that decided in revision 2, which had fewer. */
const BITS: Readonly<Record<Permission, readonly [number, number]>> = {
  print: [3, 3],
  printHighQuality: [12, 3],
  modify: [4, 4],
  copy: [5, 5],
  annotate: [6, 6],
  fillForms: [9, 6],
  accessibility: [10, 5],
  assemble: [11, 4],
};

export const PERMISSIONS = Object.keys(BITS) as readonly Permission[];

export function permissionsOf(flags: number, revision: number): Permissions {
  const has = (key: Permission): boolean => ((flags >> (BITS[key][revision < 3 ? 1 : 0] - 1)) & 1) === 1;
  const stated = Object.fromEntries(PERMISSIONS.map((key) => [key, has(key)])) as Record<Permission, boolean>;
  return { ...stated, printHighQuality: stated.print && stated.printHighQuality };
}

/** An object forbids what it sets to `false`; a list allows what it names, and screen readers. */
export function flagsOf(given: Partial<Permissions> | readonly Permission[]): number {
  const allows = (key: Permission): boolean => {
    if (!Array.isArray(given)) return (given as Partial<Permissions>)[key] !== false;
    return key === "accessibility" || given.includes(key) || (key === "print" && given.includes("printHighQuality"));
  };
  const forbidden = PERMISSIONS.filter((key) => !allows(key) || (key === "printHighQuality" && !allows("print")));
  return forbidden.reduce((flags, key) => flags & ~(1 << (BITS[key][0] - 1)), ~3);
}
