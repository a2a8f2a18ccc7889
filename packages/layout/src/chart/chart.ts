import { localeOf } from "../definition/amounts.ts";
import { type NodeType, nodeType } from "../node-type.ts";
import { Labeller } from "../sketch/label.ts";
import { axisPlot } from "./axis-plot.ts";
import { ChartBox } from "./chart-box.ts";
import { CHART_KEYS } from "./chart-schema.ts";
import { describeChart } from "./description.ts";
import { Formats } from "./formats.ts";
import { piePlot } from "./pie-plot.ts";
import { checkLengths } from "./series.ts";

export const chart: NodeType = nodeType({
  keys: CHART_KEYS,
  styles: () => ["chart"],
  declared: ({ width, height }) => ({ ...(width && { width }), ...(height && { height }) }),
  async build(node, context) {
    const { path, style, builder } = context;
    const { kind = "bar" } = node;
    checkLengths(node, path);
    const lang = style.text.lang ?? builder.setup.info?.lang ?? "en";
    const formats = new Formats(node, localeOf(lang), path);
    const labeller = new Labeller(context).with({ textAlign: "start" });
    const input = { node, path, formats, names: formats.labels(), labeller };
    const plot = await (kind === "pie" || kind === "donut" ? piePlot(input) : axisPlot(input, kind));
    const title = node.title
      ? await labeller.with(builder.styles.declared("chartTitle", path)).make(node.title, "title")
      : undefined;
    const meaning = { alt: node.alt ?? describeChart(input, /^en\b/i.test(lang)), lang: style.text.lang };
    return new ChartBox({ plot, title, legend: node.legend ?? plot.legend, meaning }, context);
  },
});
