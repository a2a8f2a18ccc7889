import type { Tag } from "@platen/canvas";
import { dict, type LinkTarget, name, type Rectangle } from "@platen/core";
import type { Painter } from "./painter.ts";

/** What a picture is to someone who cannot see it, and where it leads. */
export interface Meaning {
  /** An empty one marks the picture as decoration. */
  readonly alt: string | undefined;
  /** Of `alt`, if it is not the document's. */
  readonly lang?: string | undefined;
  readonly link?: LinkTarget | undefined;
}

const LINK: Tag = { role: "Link" };

/** Runs `draw` as one figure that covers `area`, in the canvas's coordinates. */
export function drawFigure(painter: Painter, meaning: Meaning, area: Rectangle, draw: () => void): void {
  const { alt, lang, link } = meaning;
  if (link) painter.enter(link, LINK);
  if (alt === "") painter.artifact(draw);
  else {
    painter.enter(meaning, {
      role: "Figure",
      alt,
      lang,
      attributes: dict({ O: name("Layout"), BBox: area.map(Math.round) }),
    });
    draw();
    painter.leave(meaning, true);
  }
  if (!link) return;
  painter.link(link, alt || ("uri" in link ? link.uri : link.destination), area);
  painter.leave(link, true);
}
