// The parts that measure documents in Blocksmith's window.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { suitsTyping } from './files.js';
import { generateHtml, generateSpecial } from './generate.js';
import { Installation } from './installation.js';
import { EDITOR, median, ratios, row, table } from './report.js';

const MILLION = 1_000_000;
const WARM_UP_RUNS = 5;
const EDITING = ['open', 'end', 'heap', 'save', 'key', 'enter', 'paste', 'scroll', 'find', 'replace'];
const STALLS = ['countStall', 'saveStall', 'outlineStall'];
const SCROLLING = [row('Wheel frame, p95', 'wheel', 0.95), row('Scroll bar frame, p95', 'bar', 0.95)];

/** Measures the documents in one new process, after the same steps on a document that warms it up. */
function measure(bench, installation, documents, rows, options = '') {
  // The heap needs no warm code, and the stalls are those that a user meets early on, so they get one round or none.
  const warmUp = [[rows.filter((name) => EDITING.includes(name) && name !== 'heap'), WARM_UP_RUNS], [rows.filter((name) => STALLS.includes(name)), 1]];
  const plan = path.join(bench.scratch, 'plan.json');
  writeFileSync(plan, JSON.stringify({
    pasted: bench.files.save('pasted.html', generateHtml(1000)),
    documents: [
      ...warmUp.map(([some, runs]) => ({ ...bench.files.warmUp(), name: 'warm-up', rows: some, runs })),
      ...documents.map((document) => ({ ...document, rows, runs: bench.runs })),
    ],
  }));
  return installation.measure(`-Dbench.plan=${plan} ${options}`);
}

function usualRows(size) {
  if (size >= MILLION) return ['open', 'end', 'heap', 'key', 'enter'];
  return size === 100 || size === 100_000 ? [...EDITING, ...STALLS] : EDITING;
}

export function blocksmith(bench) {
  const installation = Installation.withBundle(bench);
  const results = {};
  for (const size of bench.sizes([100, 10_000, 100_000, MILLION])) {
    console.error(`blocksmith, ${size} blocks`);
    const document = { ...bench.files.document(size), name: 'measured' };
    const rows = bench.rows([...EDITING, ...STALLS], usualRows(size));
    results[size] = measure(bench, installation, [document], rows, size >= MILLION ? '-Xmx2g' : '').measured;
  }

  const { open, ...others } = EDITOR;
  table('Blocksmith, by blocks', results, [
    open, row('Open, and go to the last block', 'end'), ...Object.values(others), ...SCROLLING,
    row('Find, to the first match', 'firstMatch'), row('Find, to the full count', 'find'), row('Replace all', 'replace'),
    row('Ctrl+S, to the disk', 'disk'), row('Ctrl+S with cleaning, to the disk', 'cleanDisk'),
  ]);
  const stalls = {
    countStall: 'First word count', recoveryStall: 'Recovery copy and new count, after an edit', diskStall: 'Ctrl+S',
    cleanDiskStall: 'Ctrl+S with cleaning', outlineStall: 'Opening the outline', outlineEditStall: 'Updating the outline',
  };
  table('Longest stall of the UI thread', stallColumns(results), Object.entries(stalls).map(([name, label]) => row(label, name)));
  ratios('Growth', [
    ['First paint, 100,000 blocks to 100', open.of(results[100_000]), open.of(results[100])],
    ['Key, 100,000 blocks to 100', median(results[100_000]?.key), median(results[100]?.key)],
    ['Key, a million blocks to 100', median(results[MILLION]?.key), median(results[100]?.key)],
    ['Enter, a million blocks to 100', median(results[MILLION]?.enter), median(results[100]?.enter)],
  ]);
  return results;
}

/** For each size, one column has all samples, and a second only the worst. */
function stallColumns(results) {
  const worst = (samples) => Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, [Math.max(...all)]]));
  return Object.fromEntries(Object.entries(results).flatMap(([size, samples]) => {
    const blocks = Number(size).toLocaleString('en');
    return [[`${blocks}, median`, samples], [`${blocks}, worst`, worst(samples)]];
  }));
}

const HUGE = { table: 'Table, 2,000 by 10', list: 'List, 10,000 items', code: 'Code, 20,000 lines', photos: '500 photographs' };
const CONTAINERS = { paragraphs: '5,000 paragraphs', column: 'The same in a column', toggle: 'The same in a toggle', toggles: '100,000 blocks in 2,000 toggles' };

/** In the middle of a huge block, and otherwise in a paragraph some way down. A column's paragraphs count as its fields. */
function caretIn(name, { blocks }) {
  const paragraph = (list) => list.findIndex((block, index) => index >= 500 && suitsTyping(block));
  const { data } = blocks[0];
  const places = {
    table: () => [0, 10_000, 1],
    list: () => [0, 5000, 5],
    code: () => [0, 0, data.code.length >> 1],
    photos: () => [250, 0, 5],
    column: () => [0, paragraph(data.cols[0].blocks), 5],
  };
  const [block, field, offset] = places[name]?.() ?? [paragraph(blocks), 0, 5];
  return { block, field, offset };
}

export function special(bench) {
  const generated = generateSpecial();
  const documents = bench.rows(Object.keys({ ...HUGE, ...CONTAINERS }))
    .map((name) => ({ name, file: bench.files.save(`${name}.json`, JSON.stringify(generated[name])), caret: caretIn(name, generated[name]) }));
  const results = measure(bench, Installation.withBundle(bench), documents, ['open', 'heap', 'key', 'enter', 'scroll'], '-Xmx512m');
  const { open, key, keyP99, enter, undo, heap } = EDITOR;
  for (const [title, columns] of [['Huge blocks', HUGE], ['Containers', CONTAINERS]]) {
    const samples = Object.fromEntries(Object.entries(columns).map(([name, heading]) => [heading, results[name]]));
    table(`${title}, under -Xmx512m`, samples, [open, key, keyP99, enter, undo, ...SCROLLING, heap]);
  }
}
