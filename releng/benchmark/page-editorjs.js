// Editor.js, as the browser benchmark drives it.
import CodeTool from '@editorjs/code';
import Delimiter from '@editorjs/delimiter';
import EditorJS from '@editorjs/editorjs';
import Header from '@editorjs/header';
import InlineCode from '@editorjs/inline-code';
import List from '@editorjs/list';
import Marker from '@editorjs/marker';
import Quote from '@editorjs/quote';
import Table from '@editorjs/table';
import Underline from '@editorjs/underline';

const rich = (tool) => ({ class: tool, inlineToolbar: true });
const tools = {
  header: rich(Header), list: rich(List), quote: rich(Quote), table: rich(Table),
  code: CodeTool, delimiter: Delimiter, marker: Marker, inlineCode: InlineCode, underline: Underline,
};
let editor;

window.subject = {
  hasUndo: false,
  prepare: (document) => document,
  open(data) {
    editor = new EditorJS({ holder: 'editor', logLevel: 'ERROR', tools, data });
  },
  close() {
    editor.destroy();
    editor = undefined;
  },
  ready: () => editor.isReady,
  blocks: () => document.querySelector('.codex-editor__redactor')?.children ?? [],
  save: async () => JSON.stringify(await editor.save()),
  placeCaret(block, offset) {
    editor.caret.setToBlock(block);
    subject.blocks()[block].querySelector('[contenteditable]').focus();
    const text = document.createTreeWalker(subject.blocks()[block], NodeFilter.SHOW_TEXT).nextNode();
    getSelection().collapse(text, offset);
    // Editor.js follows the selection after a delay, and listens to a new block's keys only once the browser is idle.
    return new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve), 300)).then(painted);
  },
};
