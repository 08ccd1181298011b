// Turns samples into the Markdown tables of docs/performance.md.

/** The value that this share of the samples does not exceed, or undefined without samples. */
export const percentile = (samples, share) => samples && [...samples].sort((a, b) => a - b)[Math.ceil(samples.length * share) - 1];

export const median = (samples) => percentile(samples, 0.5);

export const format = (value) => (value === undefined ? '-' : value.toLocaleString('en', { maximumFractionDigits: value < 20 ? 1 : 0 }));

/** A row of a table, which shows the median or another percentile of the samples with this name. */
export const row = (label, name, share = 0.5) => ({ label, of: (samples) => percentile(samples?.[name], share) });

/** The rows that all editors have. */
export const EDITOR = {
  open: row('Open to first paint', 'open'),
  key: row('Key, median', 'key'),
  keyP99: row('Key, p99', 'key', 0.99),
  enter: row('Enter', 'enter'),
  undo: row('Undo', 'undo'),
  firstSave: row('First clean save, to JSON text', 'firstSave'),
  save: row('Save again', 'save'),
  paste: row('Paste 1,000 paragraphs', 'paste'),
  heap: row('Heap held, MiB', 'heap'),
};

function print(title, headings, lines) {
  if (lines.length) {
    const all = [[title, ...headings], ['---', ...headings.map(() => '---:')], ...lines];
    console.log(`\n${all.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
  }
}

/** Prints a column for each set of samples, by its key. Rows and columns without any figure are left out. */
export function table(title, samples, rows) {
  const filled = ({ of }, key) => of(samples[key]) !== undefined;
  const keys = Object.keys(samples).filter((key) => rows.some((each) => filled(each, key)));
  const lines = rows.filter((each) => keys.some((key) => filled(each, key))).map(({ label, of }) => [label, ...keys.map((key) => format(of(samples[key])))]);
  print(title, keys.map((key) => (/^\d+$/.test(key) ? format(Number(key)) : key)), lines);
}

/** Prints each [label, figure, other figure] of which both were measured, with the first divided by the second. */
export function ratios(title, pairs) {
  const known = pairs.filter(([, one, other]) => one !== undefined && other !== undefined);
  const quotient = (value) => (value < 10 ? value.toFixed(2) : format(value));
  print(title, ['Figures', 'Ratio'], known.map(([label, one, other]) => [label, `${format(one)} / ${format(other)}`, quotient(one / other)]));
}

/** Adds the samples of one more run to those of earlier runs. */
export function gather(all, more) {
  for (const [name, samples] of Object.entries(more)) all[name] = [all[name] ?? [], samples].flat();
}
