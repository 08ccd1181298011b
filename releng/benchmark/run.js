// Runs the parts of the benchmark, and prints their Markdown tables. Progress goes to standard error.
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Files } from './files.js';

const USAGE = `Usage: releng/bench [PART...] [--sizes N,N] [--rows NAME,NAME] [--runs N]

Part         Rows
blocksmith   open end heap save key enter paste scroll find replace countStall saveStall outlineStall
editorjs     open heap save key enter paste
prosemirror  open heap save key enter paste
special      table list code photos paragraphs column toggle toggles
commands     first json markdown library
startup
review
live         keys entering

The default is every part, with its usual sizes and rows, and 5 runs for each median.`;

// A part is loaded only when it runs, so those without a peer need no npm package.
const PARTS = {
  blocksmith: './window.js', editorjs: './browser.js', prosemirror: './browser.js', special: './window.js',
  commands: './commands.js', startup: './startup.js', review: './review.js', live: './live.js',
};

// Besides the options above, releng/bench says where the build has put things. --library takes another class path for the library,
// and --documents a folder that keeps the generated files from run to run.
const text = { type: 'string' };
const OPTIONS = { sizes: text, rows: text, runs: text, help: { type: 'boolean' }, product: text, bundle: text, yjs: text, library: text, documents: text };

function refuse(problem) {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(USAGE);
  process.exit(0);
}
const parts = positionals.length ? positionals : Object.keys(PARTS);
const rows = values.rows?.split(',');
const count = (word) => (/^[1-9]\d*$/.test(word) ? Number(word) : refuse(`"${word}" is not a positive number.`));
const sizes = values.sizes?.split(',').map(count);
const runs = count(values.runs ?? '5');
const rowsOf = (part) => USAGE.match(new RegExp(`^${part} *(.*)`, 'm'))[1].split(' ');
parts.filter((part) => !PARTS[part]).forEach((part) => refuse(`There is no part "${part}".`));
rows?.filter((row) => !parts.flatMap(rowsOf).includes(row)).forEach((row) => refuse(`The chosen parts have no row "${row}".`));

// Without a product, the arguments are only checked.
if (!values.product) process.exit(0);

const scratch = mkdtempSync(path.join(os.tmpdir(), 'blocksmith-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
['SIGINT', 'SIGTERM'].forEach((signal) => process.on(signal, () => process.exit(1)));

const bench = {
  built: values,
  scratch,
  files: new Files(values.documents ?? scratch),
  runs,
  sizes: (usual) => sizes ?? usual,
  /** Those of a part's rows that were chosen. Without a choice, a size may have fewer than all. */
  rows: (all, usual = all) => (rows ? all.filter((row) => rows.includes(row)) : usual),
  /** The samples of the parts that have run, by part, size and name, from which a later part takes ratios. */
  results: {},
};

console.log(`${os.cpus()[0].model}, ${os.cpus().length} cores. Milliseconds; medians of ${runs} or more runs. A dash was not measured.`);
for (const part of Object.keys(PARTS).filter((name) => parts.includes(name))) {
  const began = performance.now();
  bench.results[part] = await (await import(PARTS[part]))[part](bench);
  console.error(`${part} took ${Math.round((performance.now() - began) / 1000)} s`);
}
