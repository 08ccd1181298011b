// ProseMirror with its basic schema, lists, plain tables and history, as the browser benchmark drives it.
import { baseKeymap } from 'prosemirror-commands';
import { history, undo } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { DOMParser, Schema } from 'prosemirror-model';
import { schema as basic } from 'prosemirror-schema-basic';
import { addListNodes } from 'prosemirror-schema-list';
import { EditorState, TextSelection } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import styles from 'prosemirror-view/style/prosemirror.css';

// Chromium works the focus ring out anew at each key, from the lines of the whole document, in a time that grows faster than their
// number. Editor.js and Blocksmith have no such ring.
const layout = '.ProseMirror { outline: none; width: 650px; margin: auto }';
document.head.append(Object.assign(document.createElement('style'), { textContent: styles + layout }));

const element = (tag, spec = {}) => ({ ...spec, parseDOM: [{ tag }], toDOM: () => [tag, 0] });
const schema = new Schema({
  nodes: addListNodes(basic.spec.nodes, 'paragraph block*', 'block').append({
    table: element('table', { group: 'block', content: 'row+' }),
    row: element('tr', { content: 'cell+' }),
    cell: element('td', { content: 'inline*' }),
  }),
  marks: basic.spec.marks.append({ underline: element('u'), marker: element('mark') }),
});

const list = (items) => (items.length ? `<ul>${items.map((item) => `<li><p>${item.content}</p>${list(item.items)}</li>`).join('')}</ul>` : '');
const HTML = {
  paragraph: ({ text }) => `<p>${text}</p>`,
  header: ({ text, level }) => `<h${level}>${text}</h${level}>`,
  list: ({ items }) => list(items),
  quote: ({ text, caption }) => `<blockquote><p>${text}</p><p>${caption}</p></blockquote>`,
  code: ({ code }) => `<pre>${code.replaceAll('<', '&lt;')}</pre>`,
  table: ({ content }) => `<table>${content.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`,
  delimiter: () => '<hr>',
};
let view;

window.subject = {
  hasUndo: true,
  prepare({ blocks }) {
    const holder = document.createElement('div');
    holder.innerHTML = blocks.map(({ type, data }) => HTML[type](data)).join('');
    return DOMParser.fromSchema(schema).parse(holder).toJSON();
  },
  open(json) {
    const plugins = [history(), keymap({ ...baseKeymap, 'Mod-z': undo })];
    view = new EditorView(document.getElementById('editor'), { state: EditorState.create({ doc: schema.nodeFromJSON(json), plugins }) });
  },
  close() {
    view.destroy();
    view = undefined;
  },
  ready() {},
  blocks: () => view?.dom.children ?? [],
  save: () => JSON.stringify(view.state.doc.toJSON()),
  placeCaret(block, offset) {
    const at = view.state.doc.resolve(0).posAtIndex(block) + 1 + offset;
    view.focus();
    view.dispatch(view.state.tr.setSelection(TextSelection.create(view.state.doc, at)).scrollIntoView());
  },
};
