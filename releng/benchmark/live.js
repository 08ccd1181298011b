// The part that measures live editing.
import { Installation } from './installation.js';
import { EDITOR, format, gather, median, percentile, ratios, row, table } from './report.js';
import { startServer } from './server.js';

export async function live(bench) {
  const installation = Installation.withBundle(bench);
  const { yjs } = bench.built;

  /** Takes each step in a new process, in the same room of a new server. */
  async function inRoom(size, steps) {
    console.error(`live, ${size} blocks: ${steps.join(', ')}`);
    const { file, caret } = bench.files.document(size);
    const server = await startServer(yjs);
    try {
      const options = `-Dbench.warmUp=${bench.files.warmUp().file} -Dbench.file=${file} -Dbench.block=${caret.block} -Dbench.room=${server.address}/bench -Dbench.yjs=${yjs}`;
      return steps.map((step) => installation.measure(`${options} -Dbench.runs=${bench.runs} -Dbench.live=${step}`));
    } finally {
      server.stop();
    }
  }

  const rows = bench.rows(['keys', 'entering']);
  if (rows.includes('keys')) {
    const [size] = bench.sizes([10_000]);
    const [keys] = await inRoom(size, ['keys']);
    const labels = {
      ordinary: 'Ordinary key', shared: 'Local key while shared', remote: 'Remote key, from one window to another',
      crowded: 'Local key among 20 writers', theirs: 'Remote key among 20 writers',
    };
    table(`Live, at ${format(size)} blocks`, { Median: 0.5, p99: 0.99 }, Object.entries(labels).map(([name, label]) => ({ label, of: (share) => percentile(keys[name], share) })));
    ratios('Live keys', [
      ['Local key while shared to an ordinary key', median(keys.shared), median(keys.ordinary)],
      ['Remote key to a local key', median(keys.remote), median(keys.shared)],
    ]);
    console.error(`All 20 writers converged, after ${format(keys.typed[0])} keys.`);
  }

  if (rows.includes('entering')) {
    const results = {};
    for (const size of bench.sizes([10_000])) {
      for (let run = 0; run < bench.runs; run++) {
        const [share, join] = await inRoom(size, ['share', 'join']);
        gather(results[`Share ${format(size)} blocks`] ??= {}, share);
        gather(results[`Join ${format(size)} blocks`] ??= {}, join);
      }
    }
    table('Entering a room', results, [row('Time', 'time'), row('Longest stall of the UI thread', 'stall'), EDITOR.heap]);
  }
}
