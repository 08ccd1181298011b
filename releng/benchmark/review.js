// The part that measures comparing and merging.
import path from 'node:path';
import { generateVersions } from './generate.js';
import { Installation } from './installation.js';
import { median, table } from './report.js';

export function review(bench) {
  const installation = Installation.withBundle(bench);
  const saveVersions = (name, versions) => {
    const files = Object.entries(versions).map(([side, document]) => bench.files.save(`${name}/${side}.json`, JSON.stringify(document, null, 2)));
    return path.dirname(files[0]);
  };
  const results = {};
  const rows = { compare: [], merge: [] };
  for (const [percent, withIds] of [[2, true], [2, false], [20, true], [20, false]]) {
    const title = `${percent}% edited, ${withIds ? 'with' : 'without'} ids`;
    const warmUp = saveVersions('warm-up', generateVersions(1000, 0.2, withIds));
    for (const size of bench.sizes([10_000, 100_000])) {
      console.error(`${title}, ${size} blocks`);
      const folder = saveVersions('versions', generateVersions(size, percent / 100, withIds));
      const options = `-Dbench.warmUp=${warmUp} -Dbench.versions=${folder} -Dbench.runs=${bench.runs}`;
      results[size] = { ...results[size], [title]: installation.run(['-application', 'org.blocksmith.bench.review', '-data', '@none'], options).result };
    }
    for (const [work, list] of Object.entries(rows)) list.push({ label: `Read and ${work}, ${title}`, of: (cases) => median(cases[title][work]) });
  }
  table('Review, by blocks', results, [...rows.compare, ...rows.merge]);
}
