// Times a web editor in headless Chromium, with real key events.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { PASTE_END } from './generate.js';

const LIMIT_SECONDS = 150;
const STEP_SECONDS = 35; // a series that takes longer is cut short
const TYPED = 'the quick check of each valve '.repeat(7).slice(0, 200);
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update', '--host-resolver-rules=MAP * ~NOTFOUND'];
const PAGE = '<!doctype html><style>.ProseMirror { white-space: pre-wrap; width: 650px; margin: auto }</style>'
  + '<body style="font-family: sans-serif"><div id="editor"></div>';

export const percentile = (values, share) => [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/** Runs in the page. */
function installTimers() {
  window.painted = () => new Promise((resolve) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now());
    port2.postMessage(0);
  }));
  window.shown = (test) => new Promise((resolve) => {
    const observer = new MutationObserver(() => test() && resolve(observer.disconnect()));
    observer.observe(document.body, { childList: true, subtree: true });
    if (test()) resolve(observer.disconnect());
  }).then(painted);
  addEventListener('keydown', (event) => {
    window.keyAt = event.timeStamp;
    window.keyMs = painted().then((now) => now - event.timeStamp);
  }, true);
}

async function measure(page, { document, middle, pasted }, result) {
  const caretTo = (block) => page.evaluate((index) => subject.placeCaret(index, 5), block);
  const press = async (key, index) => {
    await page.waitForTimeout(40 + (index * 7) % 17); // spreads the presses over the frame interval
    await page.keyboard.press(key);
    return page.evaluate(() => keyMs);
  };
  const repeat = async (count, step) => {
    const times = [];
    const end = performance.now() + STEP_SECONDS * 1000;
    while (times.length < count && performance.now() < end) times.push(await step(times.length));
    return times;
  };

  await page.evaluate((html) => addEventListener('copy', (event) => {
    event.preventDefault();
    event.clipboardData.setData('text/html', html);
  }, { once: true }), pasted);
  await page.keyboard.press('Control+c');
  result.open = await page.evaluate(async (json) => {
    const data = subject.prepare(JSON.parse(json));
    const began = performance.now();
    subject.open(data);
    return await shown(() => subject.blocks().length > 0) - began;
  }, JSON.stringify(document));
  await page.evaluate(() => subject.ready());

  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.collectGarbage');
  const heap = await devtools.send('Runtime.getHeapUsage');
  result.heap = (heap.usedSize + heap.embedderHeapUsedSize) / 2 ** 20;
  const saves = await repeat(6, () => page.evaluate(async () => {
    const began = performance.now();
    await subject.save();
    return performance.now() - began;
  }));
  Object.assign(result, { firstSave: saves[0], save: percentile(saves.slice(1), 0.5) });

  await caretTo(middle);
  const keys = await repeat(TYPED.length, (index) => press(TYPED[index], index));
  Object.assign(result, { key: percentile(keys, 0.5), keyP99: percentile(keys, 0.99) });
  const enters = await repeat(10, (index) => caretTo(middle + index).then(() => press('Enter', index)));
  result.enter = percentile(enters, 0.5);
  const added = await page.evaluate(() => subject.blocks().length) - document.blocks.length;
  if (added !== enters.length) throw new Error(`Enter, pressed ${enters.length} times, added ${added} blocks`);
  if (await page.evaluate(() => subject.hasUndo)) {
    result.undo = percentile(await repeat(10, (index) => press('Enter', index).then(() => press('Control+z', index))), 0.5);
  }

  await caretTo(middle);
  await page.keyboard.press('Control+v');
  result.paste = await page.evaluate(async ([from, end]) => {
    const arrived = () => [999, 1000].some((distance) => subject.blocks()[from + distance]?.textContent.includes(end));
    return await shown(arrived) - keyAt;
  }, [middle, PASTE_END]);
}

/** The figures that the editor reached within the time limit. */
export async function benchBrowser(editor, input) {
  const entryPoints = [fileURLToPath(new URL(`page-${editor}.js`, import.meta.url))];
  const script = buildSync({ entryPoints, bundle: true, write: false, logLevel: 'error' }).outputFiles[0].text;
  const browser = await chromium.launch({ executablePath: execFileSync('which', ['chromium']).toString().trim(), args: FLAGS });
  const result = {};
  let timer;
  try {
    const page = await browser.newPage({ viewport: { width: 1100, height: 780 } });
    await page.setContent(PAGE);
    await page.addScriptTag({ content: script });
    await page.evaluate(installTimers);
    await Promise.race([measure(page, input, result), new Promise((resolve) => { timer = setTimeout(resolve, LIMIT_SECONDS * 1000); })]);
    return { ...result };
  } finally {
    clearTimeout(timer);
    await browser.close();
  }
}
