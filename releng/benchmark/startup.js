// The part that measures start-up beside an empty workbench.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { execute, Installation } from './installation.js';
import { gather, median, ratios, row, table } from './report.js';

export function startup(bench) {
  const installation = Installation.withBundle(bench);
  const plugins = path.join(installation.product, 'plugins');
  const launcher = path.join(plugins, readdirSync(plugins).find((name) => name.startsWith('org.eclipse.equinox.launcher_')));
  const empty = () => ['-application', 'org.blocksmith.bench.empty', '-data', installation.newFolder()];
  // Blocksmith comes first, since its first start writes the class archive that the empty workbench is to have too.
  const ways = {
    document: () => installation.run([bench.files.warmUp().file], '-Dbench.startup=document'),
    empty: () => installation.run(empty(), '-Dbench.startup=empty'),
    plain: () => execute(['java', '-Dbench.startup=empty', '-jar', launcher, ...empty()]),
  };
  const samples = {};
  for (let round = 0; round <= bench.runs; round++) {
    console.error(`startup, round ${round}`);
    const times = Object.fromEntries(Object.entries(ways).map(([name, start]) => [name, start().result.startup]));
    if (round > 0) gather(samples, times);
  }
  table('Start-up', { Time: samples }, [
    row('Blocksmith, with 1,000 blocks', 'document'), row('Empty workbench, with our launcher and class archive', 'empty'), row('Empty workbench, with plain `java`', 'plain'),
  ]);
  ratios('Start-up, compared', [['Blocksmith to the empty workbench with the same archive', median(samples.document), median(samples.empty)]]);
}
