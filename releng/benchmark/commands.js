// The part that measures the command line and the library beside their peers.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { execute, Installation } from './installation.js';
import { gather, median, ratios, row, table } from './report.js';

const WARM_UP_SECONDS = 8;
// This is its quickest way to read all that the documents have. Blocksmith colours the code as well.
const PANDOC = ['pandoc', '--from', 'commonmark+pipe_tables+task_lists', '--no-highlight', '--to', 'html'];
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const java = (tool) => (process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin', tool) : tool);

/** The text of a page or fragment, without tags, white space, and the dash that Markdown has before a quotation's caption. */
function textOf(file) {
  const html = readFileSync(file, 'utf8');
  const entities = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };
  return html.slice(Math.max(0, html.indexOf('<body'))).replace(/<[^>]*>|[\s—]/g, '').replace(/&\w+;/g, (entity) => entities[entity] ?? entity);
}

/** A program that has left something out would be quick for the wrong reason. */
function requireSameText(files) {
  const [first, ...others] = files.map(textOf);
  const odd = others.findIndex((text) => text !== first);
  if (!first || odd >= 0) throw new Error(`${path.basename(files[odd + 1])} lacks the text of ${path.basename(files[0])}`);
}

/** Lets the programs take turns, so that the machine's noise meets all alike. The first round fills the caches, and does not count. */
function alternate(bench, programs) {
  const output = (name) => path.join(bench.scratch, `${name}.html`);
  const samples = {};
  for (let round = 0; round <= bench.runs; round++) {
    const times = Object.fromEntries(Object.entries(programs).map(([name, run]) => [name, run(output(name)).time]));
    if (round > 0) gather(samples, times);
  }
  const written = Object.keys(programs).filter((name) => name !== 'java').map(output);
  requireSameText(written);
  written.forEach((file) => rmSync(file));
  return samples;
}

function firstRuns(bench, file) {
  return Array.from({ length: bench.runs }, () => {
    const fresh = new Installation(bench);
    const { time } = fresh.run(['convert', file, '--to', 'html', '-o', path.join(fresh.folder, 'out.html')]);
    fresh.remove();
    return time;
  });
}

function wholeProcesses(bench, installation, size, rows) {
  const { file } = bench.files.document(size);
  const convert = (input) => (output) => installation.run(['convert', input, '--to', 'html', '-o', output]);
  const npm = (...options) => (output) => execute(['node', beside('render.cjs'), file, output, ...options]);
  const samples = {};
  if (rows.includes('first')) samples.first = firstRuns(bench, file);
  if (rows.includes('json')) {
    gather(samples, alternate(bench, { java: () => execute([java('java'), '-version']), json: convert(file), npm: npm(), sanitized: npm('sanitize') }));
  }
  if (rows.includes('markdown')) {
    const source = path.join(bench.scratch, 'source.md');
    installation.run(['convert', file, '--to', 'markdown', '-o', source]);
    // pandoc would need about a minute for each run at 100,000 blocks.
    const peer = size <= 10_000 ? { pandoc: (output) => execute([...PANDOC, source, '-o', output]) } : {};
    gather(samples, alternate(bench, { markdown: convert(source), ...peer }));
  }
  return samples;
}

/** The command line packs the library's classes for a plain class path at its first run, and notes that path in a file of JVM options. */
function libraryClassPath(bench, installation) {
  installation.run(['convert', bench.files.warmUp().file, '--to', 'html', '-o', path.join(installation.folder, 'out.html')]);
  const cache = path.join(installation.folder, 'blocksmith');
  const folder = readdirSync(cache).find((name) => name.startsWith('commands-'));
  const options = readFileSync(path.join(cache, folder, 'options'), 'utf8').trim().split('\n').map((line) => JSON.parse(line));
  return options[options.indexOf('-cp') + 1];
}

function warmProcesses(bench, installation, size) {
  const classPath = [bench.built.library ?? libraryClassPath(bench, installation), bench.scratch].join(path.delimiter);
  execute([java('javac'), '-cp', classPath, '-d', bench.scratch, beside('LibraryTimes.java')]);
  const programs = { library: [java('java'), '-cp', classPath, 'LibraryTimes'], npm: ['node', beside('render-times.cjs')] };
  const output = (name) => path.join(bench.scratch, `warm-${name}.html`);
  const results = Object.fromEntries(Object.entries(programs).map(([name, command]) => [
    name, execute([...command, bench.files.warmUp().file, WARM_UP_SECONDS, bench.files.document(size).file, output(name), 3 * bench.runs].map(String)).result,
  ]));
  requireSameText(Object.keys(programs).map(output));
  return results;
}

export function commands(bench) {
  const installation = new Installation(bench);
  const usual = { 100: ['first', 'json', 'markdown'], 10_000: ['json', 'markdown', 'library'] };
  const results = {};
  const warm = {};
  for (const size of bench.sizes([100, 10_000, 100_000])) {
    console.error(`commands, ${size} blocks`);
    const rows = bench.rows(['first', 'json', 'markdown', 'library'], usual[size] ?? ['json', 'markdown']);
    results[size] = wholeProcesses(bench, installation, size, rows);
    if (rows.includes('library')) warm[size] = warmProcesses(bench, installation, size);
  }

  table('Whole process, by blocks', results, [
    row('`java -version`', 'java'), row('`blocksmith convert`, JSON to HTML', 'json'), row('The same, as the first run after installing', 'first'),
    row('`editorjs-html`, which does not sanitize', 'npm'), row('`editorjs-html` with `sanitize-html`', 'sanitized'),
    row('`blocksmith convert`, Markdown to HTML', 'markdown'), row('pandoc, Markdown to HTML', 'pandoc'),
  ]);
  const warmRows = (label, side) => [[label, 'time'], ['Its processor time, mean', 'processor']].map(([words, name]) => ({ label: words, of: (sides) => median(sides[side][name]) }));
  table('Warm, JSON text to HTML text, by blocks', warm, [...warmRows('The Blocksmith library', 'library'), ...warmRows('`editorjs-html` with `sanitize-html`', 'npm')]);
  const pair = (size, one, other) => [median(results[size]?.[one]), median(results[size]?.[other])];
  ratios('Converting', [
    ['100 blocks of JSON, `convert` to `java -version`', ...pair(100, 'json', 'java')],
    ['10,000 blocks of Markdown, pandoc to `convert`', ...pair(10_000, 'pandoc', 'markdown')],
    ['10,000 blocks of JSON, `editorjs-html` to `convert`', ...pair(10_000, 'npm', 'json')],
    ['The same with `sanitize-html`', ...pair(10_000, 'sanitized', 'json')],
    ['Warm, `editorjs-html` with `sanitize-html` to the library', median(warm[10_000]?.npm.time), median(warm[10_000]?.library.time)],
  ]);
}
