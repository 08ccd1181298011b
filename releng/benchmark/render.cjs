// Renders Editor.js JSON with the npm packages editorjs-html and sanitize-html, to the same elements as Blocksmith.
// As a command: node render.cjs IN OUT [sanitize]
const editorjsHtml = require('editorjs-html');

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function list(style, items) {
  if (items.length === 0) return '';
  const box = ({ checked }) => (style === 'checklist' ? `<input type="checkbox" disabled${checked ? ' checked' : ''}>` : '');
  const inner = items.map((item) => `<li>${box(item.meta)}${item.content}${list(style, item.items)}</li>`).join('');
  return style === 'ordered' ? `<ol>${inner}</ol>` : `<ul${style === 'checklist' ? ' class="checklist"' : ''}>${inner}</ul>`;
}

function table({ withHeadings, content }) {
  const rows = (some, cell) => some.map((cells) => `<tr>${cells.map((text) => `<${cell}>${text}</${cell}>`).join('')}</tr>`).join('');
  const head = withHeadings ? `<thead>${rows(content.slice(0, 1), 'th')}</thead>` : '';
  return `<table>${head}<tbody>${rows(content.slice(withHeadings ? 1 : 0), 'td')}</tbody></table>`;
}

// The package has no tables and no checklists, does not escape code, and writes a delimiter as a line break.
const parser = editorjsHtml({
  list: ({ data }) => list(data.style, data.items),
  table: ({ data }) => table(data),
  code: ({ data }) => `<pre><code class="language-${data.language}">${escape(data.code)}</code></pre>`,
  quote: ({ data }) => `<blockquote><p>${data.text}</p><footer>${data.caption}</footer></blockquote>`,
  delimiter: () => '<hr>',
}, { strict: true });

const render = (json) => parser.parse(JSON.parse(json));

function renderSanitized(json) {
  const sanitizeHtml = require('sanitize-html');
  const { allowedTags, allowedAttributes } = sanitizeHtml.defaults;
  const classed = Object.fromEntries(['ul', 'code', 'mark', 'u'].map((tag) => [tag, ['class']]));
  return sanitizeHtml(render(json), {
    allowedTags: [...allowedTags, 'input'],
    allowedAttributes: { ...allowedAttributes, ...classed, input: ['type', 'disabled', 'checked'] },
  });
}

module.exports = { renderSanitized };

if (require.main === module) {
  const { readFileSync, writeFileSync } = require('node:fs');
  const [input, output, sanitize] = process.argv.slice(2);
  writeFileSync(output, (sanitize ? renderSanitized : render)(readFileSync(input, 'utf8')));
}
