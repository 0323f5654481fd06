// WebKitGTK on a screen of its own, over plain WebDriver. Playwright drives only a WebKit that it has patched.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { requireBrowser } from "../../tools/browsers.js";
import { openScreen } from "./screen.js";

const PATIENCE_MS = 40_000;
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

/** Tries until `attempt` stops throwing. */
export async function eventually(attempt) {
  for (const end = Date.now() + PATIENCE_MS; ; await sleep(150)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

class Session {
  constructor(url) {
    this.url = url;
  }

  async send(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(this.url + path, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path} ${JSON.stringify(body) ?? ""}: ${value.error}. ${value.message}`);
    return value;
  }

  async open(url) {
    await this.send("/url", { url: "about:blank" });
    await this.send("/url", { url });
  }

  evaluate(run, ...args) {
    return this.send("/execute/sync", { script: `return (${run})(...arguments)`, args });
  }

  /** Waits for an element, and gives the path of commands to it. */
  async find(value, using = "css selector") {
    return `/element/${(await eventually(() => this.send("/element", { using, value })))[ELEMENT]}`;
  }

  /** Clicks the button or link with this text. */
  async press(text, times = 1) {
    const path = `//*[self::button or self::a][normalize-space()="${text}" or @aria-label="${text}"][not(@disabled)]`;
    for (let time = 0; time < times; time++)
      await eventually(async () => this.send(`${await this.find(path, "xpath")}/click`, {}));
  }
}

export async function launchWebKit(size = { width: 1440, height: 940 }) {
  const program = requireBrowser("webkit");
  const [screen, port] = await Promise.all([openScreen(size), freePort()]);
  // There is no graphics card and no desktop.
  const bare = { WEBKIT_DISABLE_COMPOSITING_MODE: "1", GDK_BACKEND: "x11", NO_AT_BRIDGE: "1" };
  const env = { ...process.env, ...bare, DISPLAY: screen.display };
  const driver = spawn(program, [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore" });
  const stop = () => {
    driver.kill();
    screen.close();
  };
  try {
    const server = new Session(`http://127.0.0.1:${port}`);
    await eventually(() => server.send("/status"));
    const { sessionId } = await server.send("/session", { capabilities: {} });
    const session = new Session(`${server.url}/session/${sessionId}`);
    await session.send("/window/rect", { x: 0, y: 0, ...size });
    return Object.assign(session, {
      screenshot: screen.picture,
      close: () => session.send("", undefined, "DELETE").finally(stop),
    });
  } catch (error) {
    stop();
    throw error;
  }
}
