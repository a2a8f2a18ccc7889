// What the server tells the page after each render.

export interface Problem {
  readonly code: string;
  readonly place: string;
  readonly reason: string;
  readonly remedy: string;
  /** The lines around the fault. */
  readonly excerpt: readonly { readonly number: number; readonly text: string; readonly isCulprit: boolean }[];
}

export interface View {
  readonly file: string;
  /** Changes with each document that rendered. It is empty until one has. */
  readonly edition: string;
  /** In points. `undefined` if they cannot be drawn here, and the browser has to show the PDF itself. */
  readonly pages: readonly { readonly width: number; readonly height: number }[] | undefined;
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}
