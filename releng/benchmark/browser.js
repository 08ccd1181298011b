// The parts that measure Editor.js and ProseMirror.
import { generateHtml } from './generate.js';
import { EDITOR, gather, ratios, table } from './report.js';
import { launchBrowser, Tab } from './tab.js';

const ROWS = ['open', 'heap', 'save', 'key', 'enter', 'paste'];
const TYPED = 'the quick check of each valve '.repeat(7).slice(0, 200);
const SERIES_SECONDS = 35;
const SAMPLE_SECONDS = 300;

/** Opens and saves. Like Blocksmith, the editor has first done so with another document. */
async function openAndSave(tab, { document, warmUp, rows }) {
  await tab.open(warmUp);
  await tab.save();
  await tab.closeDocument();
  const empty = await tab.heap();
  const samples = { open: await tab.open(document) };
  if (rows.includes('save')) Object.assign(samples, { firstSave: await tab.save(), save: await tab.save() });
  if (rows.includes('heap')) samples.heap = await tab.heap() - empty;
  return samples;
}

/** Types, and presses Enter and undo. A series that takes long ends early, but not before it has the samples for a median. */
async function edit(tab, document, { rows, runs }) {
  const series = async (count, step) => {
    const times = [];
    const end = performance.now() + SERIES_SECONDS * 1000;
    while (times.length < count && (times.length < runs || performance.now() < end)) times.push(await step(times.length));
    return times;
  };
  const samples = {};
  await tab.open(document);
  await tab.putCaret(document.caret);
  if (rows.includes('key')) samples.key = await series(TYPED.length, (index) => tab.press(TYPED[index]));
  if (rows.includes('enter')) {
    samples.enter = await series(2 * runs, (index) => tab.putCaret({ ...document.caret, block: document.caret.block + index }).then(() => tab.press('Enter')));
    const added = await tab.blockCount() - document.blocks;
    if (added !== samples.enter.length) throw new Error(`Enter, pressed ${samples.enter.length} times, added ${added} blocks`);
    if (await tab.hasUndo()) samples.undo = await series(2 * runs, () => tab.press('Enter').then(() => tab.press('Control+z')));
  }
  await tab.closeDocument();
  return samples;
}

async function warmUpAndEdit(tab, task) {
  await edit(tab, task.warmUp, { ...task, runs: 2 });
  return edit(tab, task.document, task);
}

async function paste(tab, { document }) {
  await tab.copy(generateHtml(1000));
  await tab.open(document);
  return { paste: await tab.paste(document.caret) };
}

/** Takes each sample in a new tab, so that none pays for what an earlier one has left behind. What has timed out is not tried again. */
async function measure(editor, task) {
  const wants = (...names) => names.some((name) => task.rows.includes(name));
  const steps = [[openAndSave, wants('open', 'heap', 'save') ? task.runs : 0], [warmUpAndEdit, wants('key', 'enter') ? 1 : 0], [paste, wants('paste') ? task.runs : 0]];
  const samples = {};
  for (const [step, count] of steps.filter(([, times]) => times > 0)) {
    const browser = await launchBrowser();
    const taken = {};
    try {
      for (let run = 0; run < count; run++) {
        const tab = await Tab.create(browser, editor);
        gather(taken, await inTime(step(tab, task)));
        await tab.close();
      }
      gather(samples, taken);
    } catch (error) {
      if (!(error instanceof TooSlow)) throw error;
      console.log(`\n${editor}, ${task.document.blocks} blocks: ${step.name} took more than ${SAMPLE_SECONDS} s, and is left out.`);
    } finally {
      await browser.close();
    }
  }
  return samples;
}

class TooSlow extends Error {}

function inTime(work) {
  let timer;
  const late = new Promise((resolve, reject) => { timer = setTimeout(() => reject(new TooSlow()), SAMPLE_SECONDS * 1000); });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

async function part(bench, editor, name) {
  const results = {};
  for (const size of bench.sizes([100, 10_000])) {
    console.error(`${editor}, ${size} blocks`);
    // Editor.js needs most of a minute for this paste in the smallest document, and several in a larger one.
    const rows = bench.rows(ROWS, size === 100 ? ROWS : ROWS.filter((row) => row !== 'paste'));
    results[size] = await measure(editor, { document: bench.files.document(size), warmUp: bench.files.warmUp(), rows, runs: bench.runs });
  }
  table(`${name}, by blocks`, results, Object.values(EDITOR));
  const pair = (size, { label, of }) => [`${label}, at ${size.toLocaleString('en')} blocks`, of(results[size]), of(bench.results.blocksmith?.[size])];
  ratios(`${name} to Blocksmith`, [...Object.values(EDITOR).map((row) => pair(10_000, row)), pair(100, EDITOR.key), pair(100, EDITOR.paste)]);
}

export const editorjs = (bench) => part(bench, 'editorjs', 'Editor.js');

export const prosemirror = (bench) => part(bench, 'prosemirror', 'ProseMirror');
