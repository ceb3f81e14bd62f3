import { layOut, type LayoutRequest } from "./layOut.js";

onmessage = ({ data }: MessageEvent<LayoutRequest>) => postMessage(layOut(data));
