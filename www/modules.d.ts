declare module "*.css";

declare module "*.woff2" {
  const address: string;
  export default address;
}

/** See tools/example-loader.js. */
declare module "*.cnf" {
  const example: {
    text: string;
    packed: number[];
    summary: import("../pkg/nabla_sat").Summary;
    acyclic: boolean;
  };
  export default example;
}
