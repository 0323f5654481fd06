// Bundles the page into the given folder at each change, and tells the parent process.
import webpack from "webpack";
import config from "../../webpack.config.js";
import { root, say } from "../shell.js";

const compiler = webpack({
  ...config,
  mode: "development",
  // The content security policy forbids the kinds that use `eval`.
  devtool: "cheap-module-source-map",
  output: { ...config.output, path: process.argv[2] },
  plugins: [...(config.plugins ?? []), new webpack.EntryPlugin(root, "./tools/dev/reload.js", { name: "main" })],
});

compiler.watch({}, (error, stats) => {
  if (error || stats?.hasErrors()) {
    say(error?.message ?? stats?.toString("errors-only") ?? "");
    return;
  }
  say("The page is bundled");
  process.send?.("bundled");
});

process.on("disconnect", () => process.exit());
