// All that a first picture needs done: reading a short text, and laying out its graph.
import { expose } from "comlink";
import { layOut } from "../layout/layout";
import { readQuickly } from "./quick-reading";

const jobs = { ready: (): boolean => true, readQuickly, layOut };
export type LayoutJobs = typeof jobs;

expose(jobs);
