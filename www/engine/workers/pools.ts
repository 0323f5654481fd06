import type { LayoutJobs } from "./layout.worker";
import { createPool } from "./pool";
import type { SolverJobs } from "./solver.worker";

export const inSolver = createPool<SolverJobs>(
  () => new Worker(/* webpackChunkName: "solver" */ new URL("./solver.worker.ts", import.meta.url)),
);

export const inLayout = createPool<LayoutJobs>(
  () => new Worker(/* webpackChunkName: "layout" */ new URL("./layout.worker.ts", import.meta.url)),
);
