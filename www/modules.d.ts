declare module "*.css";

declare module "*.woff2" {
  const address: string;
  export default address;
}

declare module "*.cnf" {
  const text: string;
  export default text;
}

declare module "*.txt" {
  const text: string;
  export default text;
}
