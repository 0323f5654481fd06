import { expose } from "comlink";
import { layOut } from "../layout/layout";

const jobs = { ready: (): boolean => true, layOut };
export type LayoutJobs = typeof jobs;

expose(jobs);
