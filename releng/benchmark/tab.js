// Drives a web editor in a tab of headless Chromium, with real key events.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { PASTE_END } from './generate.js';

const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update', '--host-resolver-rules=MAP * ~NOTFOUND'];
const PAGE = '<!doctype html><body style="font-family: sans-serif"><div id="editor"></div>';

export const launchBrowser = () => chromium.launch({ executablePath: execFileSync('which', ['chromium']).toString().trim(), args: FLAGS });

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
  window.rested = () => new Promise((resolve) => { requestIdleCallback(resolve); });
  addEventListener('keydown', (event) => {
    window.keyAt = event.timeStamp;
    window.keyMs = painted().then((now) => now - event.timeStamp);
  }, true);
}

/** Each method that does something to the editor gives the time that it took. */
export class Tab {
  #presses = 0;

  /** A new tab with the script page-EDITOR.js. */
  static async create(browser, editor) {
    const entryPoints = [fileURLToPath(new URL(`page-${editor}.js`, import.meta.url))];
    const page = await browser.newPage({ viewport: { width: 1100, height: 780 } });
    await page.setContent(PAGE);
    await page.addScriptTag({ content: buildSync({ entryPoints, bundle: true, write: false, loader: { '.css': 'text' }, logLevel: 'error' }).outputFiles[0].text });
    await page.evaluate(installTimers);
    return Object.assign(new Tab(), { page, devtools: await page.context().newCDPSession(page) });
  }

  async open({ file }) {
    const time = await this.page.evaluate(async (json) => {
      const data = subject.prepare(JSON.parse(json));
      const began = performance.now();
      subject.open(data);
      return await shown(() => subject.blocks().length > 0) - began;
    }, readFileSync(file, 'utf8'));
    await this.page.evaluate(() => Promise.resolve(subject.ready()).then(rested).then(() => {}));
    return time;
  }

  closeDocument() {
    return this.page.evaluate(() => subject.close());
  }

  /** The JavaScript and DOM heaps, in MiB. */
  async heap() {
    await this.devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await this.devtools.send('Runtime.getHeapUsage');
    return (usedSize + embedderHeapUsedSize) / 2 ** 20;
  }

  save() {
    return this.page.evaluate(async () => {
      const began = performance.now();
      await subject.save();
      return performance.now() - began;
    });
  }

  blockCount() {
    return this.page.evaluate(() => subject.blocks().length);
  }

  hasUndo() {
    return this.page.evaluate(() => subject.hasUndo);
  }

  putCaret({ block, offset }) {
    return this.page.evaluate((place) => subject.placeCaret(...place), [block, offset]);
  }

  async press(key) {
    await this.page.waitForTimeout(40 + (this.#presses++ * 7) % 17); // spreads the presses over the frame interval
    await this.page.keyboard.press(key);
    return this.page.evaluate(() => keyMs);
  }

  async copy(html) {
    await this.page.evaluate((text) => addEventListener('copy', (event) => {
      event.preventDefault();
      event.clipboardData.setData('text/html', text);
    }, { once: true }), html);
    await this.page.keyboard.press('Control+c');
  }

  /** Pastes the 1,000 paragraphs that were copied. */
  async paste(caret) {
    await this.putCaret(caret);
    await this.page.keyboard.press('Control+v');
    return this.page.evaluate(async ([from, end]) => {
      const arrived = () => [999, 1000].some((distance) => subject.blocks()[from + distance]?.textContent.includes(end));
      return await shown(arrived) - keyAt;
    }, [caret.block, PASTE_END]);
  }

  close() {
    return this.page.close();
  }
}
