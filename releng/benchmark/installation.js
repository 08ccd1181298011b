// Starts the product, and other programs.
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';

const PATIENCE_MINUTES = 15;

/** Runs a command to its end, and gives its time and the JSON that it has printed after the word RESULT. */
export function execute([program, ...args], env = process.env) {
  const began = performance.now();
  const run = spawnSync(program, args, { env, encoding: 'utf8', timeout: PATIENCE_MINUTES * 60_000 });
  const time = performance.now() - began;
  if (run.status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${run.error ?? ''}\n${run.stdout}${run.stderr}`);
  return { time, result: JSON.parse(run.stdout.match(/^RESULT (.*)$/m)?.[1] ?? '{}') };
}

/** A copy of the product that has never run, with an empty folder for its caches. */
export class Installation {
  constructor({ built, scratch }) {
    this.folder = mkdtempSync(path.join(scratch, 'installation-'));
    this.product = path.join(this.folder, 'product');
    cpSync(built.product, this.product, { recursive: true });
  }

  /** The same with the benchmark's own bundle, unless the product has that already. */
  static withBundle(bench) {
    const installation = new Installation(bench);
    if (bench.built.bundle) {
      const target = path.resolve(bench.built.bundle);
      const version = readFileSync(path.join(target, 'MANIFEST.MF'), 'utf8').match(/^Bundle-Version: (\S+)/m)[1];
      const jar = path.join(target, readdirSync(target).find((name) => name.endsWith('-SNAPSHOT.jar')));
      const bundles = path.join(installation.product, 'configuration/org.eclipse.equinox.simpleconfigurator/bundles.info');
      appendFileSync(bundles, `org.blocksmith.bench,${version},file:${jar},4,false\n`);
    }
    return installation;
  }

  newFolder() {
    return mkdtempSync(path.join(this.folder, 'home-'));
  }

  /** Runs the launcher, as a user without any preferences. The options are for the JVM. */
  run(args, options = '') {
    return execute([path.join(this.product, 'blocksmith'), ...args], {
      ...process.env, XDG_CACHE_HOME: this.folder, BLOCKSMITH_HOME: this.newFolder(), BLOCKSMITH_OPTS: `${options} ${process.env.BLOCKSMITH_OPTS ?? ''}`.trim(),
    });
  }

  /** Opens the window, and gives what the benchmark's bundle has measured. After an option, the launcher spends no time on a class archive. */
  measure(options) {
    return this.run(['-nosplash'], options).result;
  }

  remove() {
    rmSync(this.folder, { recursive: true });
  }
}
