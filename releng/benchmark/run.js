// Usage: node run.js PRODUCT_DIR BENCH_BUNDLE ITS_VERSION YJS_DIR [PART...]. Prints Markdown tables; progress goes to standard error.
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { benchBrowser, percentile } from './browser.js';
import { generate, generateHtml, generateSpecial, generateVersions } from './generate.js';
import { startServer } from './server.js';

const [built, bundle, version, yjs, ...chosen] = process.argv.slice(2);
const wanted = (part) => chosen.length === 0 || chosen.includes(part);
const SIZES = [100, 1000, 10000, 100000];
const ROWS = {
  open: 'Open to first paint', key: 'Keystroke, median', keyP99: 'Keystroke, p99', enter: 'Enter', undo: 'Undo',
  firstSave: 'Save, clean, to JSON text', save: 'Save again', paste: 'Paste 1,000 paragraphs', heap: 'Heap held, MiB',
};
const OWN_ROWS = { wheel: 'Wheel frame, p95', bar: 'Scroll bar frame, p95', find: 'Find', replace: 'Replace all', convert: '`convert --to markdown`, whole process' };

const work = mkdtempSync(path.join(os.tmpdir(), 'blocksmith-bench-'));
const product = path.join(work, 'product');
cpSync(built, product, { recursive: true });
appendFileSync(path.join(product, 'configuration/org.eclipse.equinox.simpleconfigurator/bundles.info'), `org.blocksmith.bench,${version},file:${path.resolve(bundle)},4,false\n`);

function save(name, text) {
  writeFileSync(path.join(work, name), text);
  return path.join(work, name);
}

function launch(command, options = '') {
  const env = { ...process.env, XDG_CACHE_HOME: work, BLOCKSMITH_HOME: mkdtempSync(path.join(work, 'home-')), BLOCKSMITH_OPTS: `${options} ${process.env.BLOCKSMITH_OPTS ?? ''}` };
  const run = spawnSync(command[0], command.slice(1), { env, encoding: 'utf8', timeout: 600_000 });
  if (run.status !== 0) throw new Error(`${command.join(' ')} failed:\n${run.stdout}${run.stderr}`);
  return JSON.parse(run.stdout.match(/^RESULT (.*)$/m)?.[1] ?? '{}');
}

const blocksmith = (args, options) => launch([path.join(product, 'blocksmith'), ...args], options);
const format = (value) => (value === undefined ? '-' : value.toLocaleString('en', { maximumFractionDigits: value < 20 ? 1 : 0 }));

const middleParagraph = ({ blocks }) => blocks.findIndex(({ type, data }, index) => index >= blocks.length / 2 && type === 'paragraph' && data.text.length > 150 && !data.text.slice(0, 20).includes('<'));

function table(title, columns, rows, cell) {
  console.log(`\n| ${title} | ${columns.map((column) => column.toLocaleString('en')).join(' | ')} |\n| --- |${' ---: |'.repeat(columns.length)}`);
  for (const [key, label] of Object.entries(rows)) console.log(`| ${label} | ${columns.map((column) => format(cell(column, key))).join(' | ')} |`);
}

try {
  const pasted = generateHtml(1000);
  const warmUp = save('warm-up.json', JSON.stringify(generate(1000, 2), null, 2));
  const common = `-Dbench.pasted=${save('pasted.html', pasted)} -Dbench.warmUp=${warmUp}`;
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores. Milliseconds; "-" was not reached in time, or does not apply.`);

  for (const editor of ['blocksmith', 'editorjs', 'prosemirror'].filter(wanted)) {
    const results = {};
    for (const size of SIZES) {
      console.error(`${editor}, ${size} blocks`);
      const document = generate(size);
      const middle = middleParagraph(document);
      if (editor === 'blocksmith') {
        const file = save(`${size}.json`, JSON.stringify(document, null, 2));
        results[size] = blocksmith([], `${common} -Dbench.file=${file} -Dbench.block=${middle}`);
        const began = performance.now();
        blocksmith(['convert', file, '--to', 'markdown', '-o', path.join(work, 'out.md')]);
        results[size].convert = performance.now() - began;
      } else {
        results[size] = await benchBrowser(editor, { document, middle, pasted });
      }
    }
    table(`${editor}, by blocks`, SIZES, editor === 'blocksmith' ? { ...ROWS, ...OWN_ROWS } : ROWS, (size, key) => results[size][key]);
  }

  if (wanted('special')) {
    const results = {};
    for (const [name, document] of Object.entries(generateSpecial())) {
      console.error(name);
      results[name] = blocksmith([], `${common} -Dbench.file=${save(`${name}.json`, JSON.stringify(document))} -Dbench.special=${name} -Xmx512m`);
    }
    const { open, key, keyP99, enter, undo, heap } = ROWS;
    table('Under -Xmx512m', Object.keys(results), { open, key, keyP99, enter, undo, wheel: OWN_ROWS.wheel, bar: OWN_ROWS.bar, heap }, (name, row) => results[name][row]);
  }

  if (wanted('review')) {
    const saveVersions = (name, versions) => {
      mkdirSync(path.join(work, name), { recursive: true });
      for (const [side, document] of Object.entries(versions)) save(`${name}/${side}.json`, JSON.stringify(document, null, 2));
      return path.join(work, name);
    };
    const rows = { readTwo: 'Read two versions', compare: 'Compare', readThree: 'Read three versions', merge: 'Merge', changes: 'Changes', conflicts: 'Conflicts' };
    for (const [percent, withIds] of [[2, true], [2, false], [20, true], [20, false]]) {
      const title = `${percent}% edited, ${withIds ? 'with' : 'without'} ids`;
      const warm = saveVersions('warm-up', generateVersions(1000, 0.2, withIds));
      const results = {};
      for (const size of SIZES.slice(1)) {
        console.error(`${title}, ${size} blocks`);
        const folder = saveVersions('versions', generateVersions(size, percent / 100, withIds));
        results[size] = blocksmith(['-application', 'org.blocksmith.bench.review', '-data', '@none'], `-Dbench.warmUp=${warm} -Dbench.versions=${folder}`);
      }
      table(title, SIZES.slice(1), rows, (size, key) => results[size][key]);
    }
  }

  if (wanted('live') || chosen.includes('live-keys')) {
    const inRoom = async (size, steps) => {
      console.error(`live, ${size} blocks: ${steps.join(', ')}`);
      const document = generate(size);
      const file = save('live.json', JSON.stringify(document, null, 2));
      const server = await startServer(yjs);
      try {
        const options = `${common} -Dbench.file=${file} -Dbench.block=${middleParagraph(document)} -Dbench.room=${server.address}/bench -Dbench.yjs=${yjs}`;
        return Object.fromEntries(steps.map((step) => [step, blocksmith([], `${options} -Dbench.live=${step}`)]));
      } finally {
        server.stop();
      }
    };
    const { keys } = await inRoom(10000, ['keys']);
    const rows = {
      ordinary: 'Ordinary key', shared: 'Local key while shared', remote: 'Remote key, from one window to another',
      crowded: 'Local key among 20 writers', theirs: 'Remote key among 20 writers',
    };
    const columns = { Median: '', p99: 'P99' };
    table('At 10,000 blocks', Object.keys(columns), rows, (column, row) => keys[row + columns[column]]);
    const ratio = (one, other) => (keys[one] / keys[other]).toFixed(2);
    console.log(`\nShared to ordinary: ${ratio('shared', 'ordinary')}. Remote to shared: ${ratio('remote', 'shared')}. All 20 writers converged, after ${format(keys.typed)} keys.`);

    if (wanted('live')) {
      const results = {};
      for (const size of SIZES.slice(2)) {
        const { share, join } = await inRoom(size, ['share', 'join']);
        Object.assign(results, { [`Share ${format(size)}`]: share, [`Join ${format(size)}`]: join });
      }
      table('Blocks', Object.keys(results), { time: 'Time', stall: 'Longest stall of the window', heap: ROWS.heap }, (name, row) => results[name][row]);
    }
  }

  if (wanted('startup')) {
    const launcher = path.join(product, 'plugins', readdirSync(path.join(product, 'plugins')).find((name) => name.startsWith('org.eclipse.equinox.launcher_')));
    const empty = ['-application', 'org.blocksmith.bench.empty', '-data'];
    const ways = {
      'Empty workbench, plain `java`': () => launch(['java', '-Dbench.startup=empty', '-jar', launcher, ...empty, mkdtempSync(path.join(work, 'data-'))]),
      'Empty workbench, our launcher': () => blocksmith([...empty, mkdtempSync(path.join(work, 'data-'))], '-Dbench.startup=empty'),
      'Blocksmith, 1,000 blocks': () => blocksmith([warmUp], '-Dbench.startup=document'),
    };
    // The first start of each fills the caches.
    const times = Object.fromEntries(Object.entries(ways).map(([name, start]) => [name, percentile(Array.from({ length: 6 }, () => start().startup).slice(1), 0.5)]));
    table('', Object.keys(ways), { startup: 'Start-up' }, (name) => times[name]);
  }
} finally {
  rmSync(work, { recursive: true, force: true });
}
