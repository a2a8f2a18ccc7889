import { work } from "./work.js";

self.onmessage = ({ data }) => work(data).then(postMessage, (error) => postMessage({ error: String(error.stack) }));
