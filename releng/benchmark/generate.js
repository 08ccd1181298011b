// Seeded benchmark content: the same count and seed always give the same bytes.
const WORDS = ('the a of and to in for with on after before each every release build review draft table field value '
  + 'customer invoice sensor pump valve reading schedule shift report summary change request owner team meeting budget '
  + 'estimate measured approved pending shipped replaced checked moves needs shows keeps follows weekly careful stable '
  + 'northern spare final early warehouse supplier contract calibration threshold maintenance café naïve Zürich').split(' ');

function source(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (items) => items[int(0, items.length - 1)];
  const times = (low, high, make) => Array.from({ length: int(low, high) }, (_, i) => make(i));
  const words = (low, high) => times(low, high, () => pick(WORDS)).join(' ');
  const title = (low, high) => words(low, high).replace(/^./, (first) => first.toUpperCase());
  const marked = () => pick([
    (text) => `<b>${text}</b>`,
    (text) => `<b>${text}</b>`,
    (text) => `<i>${text}</i>`,
    (text) => `<b><i>${text}</i></b>`,
    (text) => `<a href="https://example.com/page/${int(1, 999)}">${text}</a>`,
    (text) => `<code class="inline-code">${text}</code>`,
    (text) => `<mark class="cdx-marker">${text}</mark>`,
    (text) => `<u class="cdx-underline">${text}</u>`,
  ])(words(1, 3));
  const sentence = () => `${title(3, 8)} ${next() < 0.5 ? marked() : words(1, 3)} ${words(2, 7)}.`;
  const prose = (low, high) => times(low, high, sentence).join(' ');
  return { next, int, pick, times, words, title, prose };
}

/** A document without its blocks. */
export const HEADER = { time: 0, blocks: [], version: '2.31.7' };

export const generate = (count, seed = 1) => ({ ...HEADER, blocks: [...generateBlocks(count, seed)] });

/** The blocks of a document: 70% paragraphs, 10% headers, 8% lists, 4% quotes, 4% code, 2% tables, 2% delimiters. */
export function* generateBlocks(count, seed) {
  const { next, int, pick, times, words, title, prose } = source(seed);
  const items = (style, depth) => times(2, depth ? 3 : 5, () => ({
    content: prose(1, 1),
    meta: style === 'checklist' ? { checked: next() < 0.5 } : {},
    items: depth < 2 && next() < 0.15 ? items(style, depth + 1) : [],
  }));
  const makers = {
    paragraph: () => ({ text: prose(1, 5) }),
    header: () => ({ text: title(2, 6), level: int(2, 4) }),
    list() {
      const style = pick(['unordered', 'unordered', 'ordered', 'checklist']);
      return { style, meta: style === 'ordered' ? { counterType: 'numeric' } : {}, items: items(style, 0) };
    },
    quote: () => ({ text: prose(1, 2), caption: title(2, 3), alignment: 'left' }),
    code: () => ({ language: 'javascript', code: times(3, 10, (i) => `${'  '.repeat(i % 3)}if (n < ${int(1, 99)}) log("${words(1, 4)}");`).join('\n') }),
    table() {
      const columns = int(2, 5);
      return { withHeadings: true, stretched: false, content: times(3, 6, () => times(columns, columns, () => title(1, 3))) };
    },
    delimiter: () => ({}),
  };

  // Types are dealt from a deck of 50, so the mix is exact for every multiple of 50.
  const shares = { paragraph: 35, header: 5, list: 4, quote: 2, code: 2, table: 1, delimiter: 1 };
  let deck = [];
  for (let index = 0; index < count; index++) {
    if (deck.length === 0) deck = Object.entries(shares).flatMap(([type, share]) => Array(share).fill(type));
    const [type] = deck.splice(int(0, deck.length - 1), 1);
    yield { id: `b${String(index).padStart(9, '0')}`, type, data: makers[type]() };
  }
}

/** HTML of count paragraphs; the last one ends with PASTE_END. */
export const PASTE_END = 'End of pasted text.';
export function generateHtml(count, seed = 1) {
  const { prose } = source(seed);
  return Array.from({ length: count }, (_, i) => `<p>${prose(1, 5)}${i === count - 1 ? ` ${PASTE_END}` : ''}</p>`).join('');
}

/** Documents that are one very large block each, the same 5,000 paragraphs alone and in two containers,
 * 100,000 blocks in 2,000 toggles, and one of 500 photographs named photo-N.jpg. */
export function generateSpecial(seed = 1) {
  const { title, prose } = source(seed);
  const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const paragraphs = generate(7500, seed).blocks.filter(({ type }) => type === 'paragraph').slice(0, 5000);
  const one = (type, data) => ({ blocks: [{ type, data }] });
  return {
    table: one('table', { withHeadings: true, content: many(2000, () => many(10, () => title(1, 2))) }),
    list: one('list', { style: 'ordered', meta: {}, items: many(10000, () => ({ content: prose(1, 1), meta: {}, items: [] })) }),
    code: one('code', { language: 'javascript', code: many(20000, (i) => `${'  '.repeat(i % 3)}log("${title(1, 6)}");`).join('\n') }),
    paragraphs: { blocks: paragraphs },
    column: one('columns', { cols: [{ blocks: paragraphs }, { blocks: paragraphs.slice(0, 3).map(({ type, data }) => ({ type, data })) }] }),
    toggle: { blocks: [{ type: 'toggle', data: { text: title(2, 4), status: 'open', items: 5000 } }, ...paragraphs] },
    toggles: { blocks: generate(100000, seed).blocks.map((block, i) => (i % 50 ? block : { type: 'toggle', data: { text: title(2, 4), items: 49 } })) },
    photos: { blocks: many(500, (i) => ({ type: 'image', data: { file: { url: `photo-${i}.jpg` }, caption: title(5, 8) } })) },
  };
}

/** An ancestor and two versions of it. In each version, that share of the blocks has a word changed, and a fifth as many each are
 * deleted, added and moved. The versions change different words of a paragraph, but may both delete or move it. */
export function generateVersions(count, share, withIds) {
  const base = generate(count);
  const version = (seed, word) => {
    const { next, int, prose } = source(seed);
    const edit = (text) => text.split(' ').map((old, index) => (index === seed - 11 ? word : old)).join(' ');
    const blocks = structuredClone(base.blocks);
    for (const { data } of blocks.filter(() => next() < share)) {
      if (data.text) data.text = edit(data.text);
      else if (data.code) data.code = edit(data.code);
      else if (data.items) data.items[0].content = edit(data.items[0].content);
      else if (data.content) data.content[seed - 10][0] = word;
    }
    const place = () => int(0, blocks.length - 1);
    for (let i = 0; i < (count * share) / 5; i++) {
      blocks.splice(place(), 1);
      blocks.splice(place(), 0, { id: `${word}${i}`, type: 'paragraph', data: { text: prose(1, 5) } });
      blocks.splice(place(), 0, ...blocks.splice(place(), 1));
    }
    return { ...base, time: seed, blocks };
  };
  const stored = (document) => (withIds ? document : { ...document, blocks: document.blocks.map(({ type, data }) => ({ type, data })) });
  return { base: stored(base), ours: stored(version(11, 'ours')), theirs: stored(version(12, 'theirs')) };
}
