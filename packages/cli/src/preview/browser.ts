import type { Problem, View } from "./view.ts";

/** Runs in the browser. It is sent as its own source, so it may use nothing outside itself. */
export function showPreview(): void {
  const find = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;
  const [boxes, main] = [find<HTMLInputElement>("boxes"), find("pages")];
  let latest: View | undefined;

  function make<Name extends keyof HTMLElementTagNameMap>(
    name: Name,
    className: string,
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Name] {
    const element = Object.assign(document.createElement(name), { className });
    element.append(...children);
    return element;
  }

  function card({ code, place, reason, remedy, excerpt }: Problem, kind: string): HTMLElement {
    const lines = excerpt.map(({ number, text, isCulprit }) =>
      make(isCulprit ? "mark" : "span", "line", make("i", "", String(number)), `${text}\n`),
    );
    const quoted = lines.length > 0 ? [make("pre", "", ...lines)] : [];
    return make(
      "section",
      kind,
      make("h2", "", place || code),
      make("p", "", reason),
      ...quoted,
      make("p", "remedy", remedy),
    );
  }

  /** The images are kept and given new sources, so nothing flickers and the scroll position stays. */
  function showPages({ edition, pages }: View): void {
    const query = `?edition=${edition}${boxes.checked ? "&boxes" : ""}`;
    if (!edition || main.dataset.query === query) return;
    main.dataset.query = query;
    if (!pages) {
      main.replaceChildren(Object.assign(make("iframe", ""), { title: "Document", src: `/document.pdf${query}` }));
      return;
    }
    main.querySelector("iframe")?.remove();
    while (main.children.length > pages.length) main.lastElementChild!.remove();
    for (const [index, { width, height }] of pages.entries()) {
      const image = (main.children[index] ?? main.appendChild(make("img", ""))) as HTMLImageElement;
      Object.assign(image.style, { width: `${width}pt`, aspectRatio: `${width} / ${height}` });
      Object.assign(image, { loading: "lazy", alt: `Page ${index + 1}`, src: `/pages/${index + 1}.png${query}` });
    }
  }

  function statusOf({ errors, pages }: View): string {
    if (errors.length > 0) return "Not rendered";
    if (!pages) return "With @hyzyla/pdfium installed, the preview keeps its place";
    return pages.length === 1 ? "1 page" : `${pages.length} pages`;
  }

  function show(view: View): void {
    latest = view;
    document.title = `${view.file} – Platen`;
    find("file").textContent = view.file;
    find("status").textContent = statusOf(view);
    const cards = [
      ...view.errors.map((error) => card(error, "error")),
      ...view.warnings.map((warning) => card(warning, "warning")),
    ];
    find("problems").replaceChildren(...cards);
    main.classList.toggle("stale", view.errors.length > 0);
    showPages(view);
  }

  const events = new EventSource("/events");
  events.addEventListener("message", ({ data }) => show(JSON.parse(data)));
  events.addEventListener("error", () => find("status").replaceChildren("The preview has stopped"));
  boxes.addEventListener("change", () => latest && showPages(latest));
}
