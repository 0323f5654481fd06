import { schemeYlGnBu } from "d3-scale-chromatic";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import CssPlugin from "mini-css-extract-plugin";
import MinimizerPlugin from "minimizer-webpack-plugin";
import { join } from "node:path";
import simpleVars from "postcss-simple-vars";
import { root } from "./tools/shell.js";
import { BREAKPOINTS } from "./www/ui/breakpoints.js";

const target = "es2022";
/** The style sheets get the prefixes that these need. See docs/hosting.md. */
const OLDEST_BROWSERS = ["chrome117", "firefox121", "safari16.4"];

const STYLE_LOADERS = [
  CssPlugin.loader,
  { loader: "css-loader", options: { importLoaders: 1 } },
  {
    loader: "postcss-loader",
    options: { postcssOptions: { config: false, plugins: [simpleVars({ variables: BREAKPOINTS })] } },
  },
];

/** @type {import("webpack").Configuration} */
export default {
  mode: "production",
  context: root,
  entry: "./www/main.tsx",
  output: {
    path: join(root, "dist"),
    // Addresses are worked out from the script's own, so the site runs under any sub-path.
    publicPath: "auto",
    filename: "assets/[name].[contenthash:8].js",
    assetModuleFilename: "assets/[name].[contenthash:8][ext]",
    clean: true,
  },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  // The library cannot be trimmed, and weighs 14 kB with all that it imports. The page needs nine of its colours.
  externals: { "d3-scale-chromatic": `(${JSON.stringify({ schemeYlGnBu: { 9: schemeYlGnBu[9] } })})` },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
      { test: /\.css$/, use: STYLE_LOADERS },
      { test: /\.(cnf|txt)$/, type: "asset/source" },
      { test: /\.(woff2|wasm)$/, type: "asset/resource" },
    ],
  },
  optimization: {
    minimizer: [
      new EsbuildPlugin({ target: OLDEST_BROWSERS, css: true, include: /\.css$/ }),
      // Terser makes smaller scripts than esbuild. The minifier of webpack 5.114 can drop an inlined function's argument.
      new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify, minimizerOptions: { compress: { passes: 2 } } }),
    ],
  },
  plugins: [
    new HtmlPlugin({ template: "index.html", favicon: "www/icon.svg" }),
    new CssPlugin({ filename: "assets/[name].[contenthash:8].css", ignoreOrder: true }),
  ],
  // tools/site.js checks the size that matters.
  performance: false,
};
