import { generatedJson } from "../../support/instanceJson.js";
import { launchChromium } from "../../web/launchChromium.js";
import { median, startTable } from "../figures.js";
import { withServer } from "../withServer.js";

/** The small graph is the peer: its frames show what the browser manages on this machine. */
const VERTEX_COUNTS = [100, 31_000];
const MOVES = 60;

export async function run() {
  const printRow = startTable("The workbench while it is panned and zoomed, in ms", [
    "Edges",
    "Until drawn",
    "Median frame",
    "95th percentile",
    "Slowest",
    "Painting anew",
  ]);
  const browser = await launchChromium();
  try {
    await withServer({}, async (api) => {
      for (const size of VERTEX_COUNTS) {
        const instance = generatedJson("postman", size);
        const { id } = await api.solve(instance);
        const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
        const startedAt = performance.now();
        await page.goto(`${api.url}/runs/${id}#token=${api.token}`);
        await page.getByRole("list", { name: "Legend" }).getByText("Join").waitFor();
        await framesDuring(page, () => {});
        const untilDrawn = performance.now() - startedAt;

        await page.getByRole("application").hover();
        const frames = (await framesDuring(page, () => dragAndZoom(page.mouse))).sort((a, b) => a - b);
        const anew = await framesDuring(page, () =>
          page
            .getByRole("application")
            .press("0")
            .then(() => page.waitForTimeout(1000)),
        );
        printRow(
          instance.edges.length,
          untilDrawn,
          median(frames),
          frames[Math.floor(0.95 * frames.length)],
          frames.at(-1),
          Math.max(...anew),
        );
        await page.close();
      }
    });
  } finally {
    await browser.close();
  }
}

async function dragAndZoom(mouse) {
  await mouse.down();
  await mouse.move(300, 250, { steps: MOVES });
  await mouse.up();
  for (let i = 0; i < MOVES; i++) await mouse.wheel(0, -15);
}

/** The time between each two frames while `act` runs. */
async function framesDuring(page, act) {
  const times = await page.evaluateHandle(() => {
    const times = [];
    const onFrame = (time) =>
      Object.isFrozen(times) || (times.push(time), globalThis.requestAnimationFrame(onFrame));
    globalThis.requestAnimationFrame(onFrame);
    return times;
  });
  await page.waitForFunction((times) => times.length > 2, times);
  await act();
  const all = await times.evaluate((times) => Object.freeze(times));
  return all.slice(1).map((time, i) => time - all[i]);
}
