// Writes the seeded documents to files.
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { generateBlocks, HEADER } from './generate.js';

const BLOCKS_IN_A_WRITE = 10000;

/** The typing goes into a long paragraph that begins with plain text. */
export const suitsTyping = ({ type, data }) => type === 'paragraph' && data.text.length > 150 && !data.text.slice(0, 20).includes('<');

export class Files {
  constructor(folder) {
    this.folder = path.resolve(folder);
  }

  path(name) {
    const file = path.join(this.folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    return file;
  }

  save(name, text) {
    writeFileSync(this.path(name), text);
    return this.path(name);
  }

  /** Gives the file of a document, its number of blocks, and a caret in its middle. A file that is there already is used again. */
  document(blocks, seed = 1) {
    const file = this.path(`${blocks}-${seed}.json`);
    const note = `${file}.middle`;
    if (!existsSync(note)) {
      const middle = writeDocument(`${file}.part`, blocks, seed);
      renameSync(`${file}.part`, file);
      writeFileSync(note, String(middle));
    }
    return { file, blocks, caret: { block: Number(readFileSync(note, 'utf8')), field: 0, offset: 5 } };
  }

  /** Another document than those that are measured, on which the code under test gets warm. */
  warmUp() {
    return this.document(1000, 2);
  }
}

/** Writes JSON with an indent of two, in pieces, since a million blocks are too long for one string. Returns the block to type in. */
function writeDocument(file, count, seed) {
  const [start, end] = JSON.stringify({ ...HEADER, blocks: ['BLOCKS'] }, null, 2).split('"BLOCKS"');
  writeFileSync(file, start);
  let piece = '';
  let index = 0;
  let middle;
  for (const block of generateBlocks(count, seed)) {
    if (index >= count / 2 && suitsTyping(block)) middle ??= index;
    piece += `${index ? ',\n' : ''}${JSON.stringify(block, null, 2)}`;
    index += 1;
    if (index % BLOCKS_IN_A_WRITE === 0 || index === count) {
      appendFileSync(file, piece.replaceAll('\n', '\n    '));
      piece = '';
    }
  }
  appendFileSync(file, end);
  return middle ?? 0;
}
