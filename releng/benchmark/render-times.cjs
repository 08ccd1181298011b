// Times editorjs-html with sanitize-html in a warm process, as LibraryTimes.java does for Blocksmith, and with the same arguments.
const { readFileSync, writeFileSync } = require('node:fs');
const { renderSanitized } = require('./render.cjs');

const [warmUp, warmUpSeconds, input, output, runs] = process.argv.slice(2);
const other = readFileSync(warmUp, 'utf8');
for (const end = performance.now() + warmUpSeconds * 1000; performance.now() < end;) renderSanitized(other);

const json = readFileSync(input, 'utf8');
const processorMillis = () => Object.values(process.cpuUsage()).reduce((sum, micros) => sum + micros / 1000, 0);
const time = [];
const before = processorMillis();
let html;
while (time.length < runs) {
  const began = performance.now();
  html = renderSanitized(json);
  Buffer.byteLength(html); // V8 joins the pieces of a string only when it is read
  time.push(performance.now() - began);
}
console.log(`RESULT ${JSON.stringify({ time, processor: [(processorMillis() - before) / runs] })}`);
writeFileSync(output, html);
