// Each thread of a pool starts here. Piscina awaits the default export, and hands the thread its settings.
import { startThread } from "@platen/server";
import { Piscina } from "piscina";
import { ENGINE } from "./engine.ts";

const handler: Promise<unknown> = startThread(Piscina.workerData, ENGINE);

export default handler;
