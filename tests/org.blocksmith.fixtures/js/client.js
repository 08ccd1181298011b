// A small client that follows docs/live-layout.md, and knows no tool. Run it as `node client.js ws://HOST/ROOM`.
// It takes one JSON command on each line of its input, and answers each with the room's blocks on one line:
//   {}                                     only reads
//   {"block": ID, "append": TEXT}          writes bold text at the end of the block's first field, and puts the caret there
//   {"block": ID, "set": KEY, "to": JSON}  sets a key of the block's data
//   {"paragraph": TEXT}                    adds a paragraph at the end

import { randomBytes } from 'node:crypto'
import { createInterface } from 'node:readline'
import WebSocket from 'ws'
import { WebsocketProvider } from 'y-websocket'
import * as Y from 'yjs'

const doc = new Y.Doc()
const [records, overrides, texts] = ['records', 'overrides', 'texts'].map(name => doc.getMap(name))
const compare = (one, other) => one < other ? -1 : one > other ? 1 : 0
const isObject = value => value instanceof Object && !Array.isArray(value)
const keysOf = pointer => pointer.split('/').slice(1).map(key => key.replaceAll('~1', '/').replaceAll('~0', '~'))
const get = (value, pointer) => keysOf(pointer).reduce((outer, key) => outer?.[key], value)

function set (outer, [key, ...rest], value) {
  if (key === undefined) return value
  if (outer != null && !isObject(outer) || value === undefined && outer?.[key] === undefined) return outer
  return { ...outer, [key]: set(outer?.[key], rest, value) }
}

/** The nodes by their ids, each with its children in order. */
function readNodes () {
  const nodes = new Map([...records].map(([id, json]) => [id, { id, made: JSON.parse(json), record: JSON.parse(json), children: [] }]))
  for (const key of [...overrides.keys()].sort(compare)) {
    const [id] = key.split('/')
    const json = overrides.get(key)
    nodes.get(id).record = set(nodes.get(id).record, keysOf(key), json === '' ? undefined : JSON.parse(json))
  }
  for (const start of nodes.values()) {
    for (let way = [], node = start; node; node = nodes.get(node.record.place[0])) {
      if (way.includes(node)) {
        const moved = way.slice(way.indexOf(node)).filter(each => each.record.place[0] !== each.made.place[0])
        const last = moved.sort((one, other) => compare(one.id, other.id)).pop()
        last.record.place = last.made.place
        way = []
        node = start
      }
      way.push(node)
    }
  }
  const sorted = [...nodes.values()].sort((one, other) => compare(one.record.place[3], other.record.place[3]) || compare(one.id, other.id))
  nodes.set('', { record: { value: [] }, children: [] })
  sorted.forEach(node => nodes.get(node.record.place[0]).children.push(node))
  return nodes
}

const withRole = (node, role) => node.children.filter(child => child.record.place[2] === role)
const piecesOf = node => node.children.filter(child => !['element', 'following', 'column'].includes(child.record.place[2]))
const textOf = piece => texts.get(piece.id.split('.')[0])

/** The runs of a piece, and the index in its text at which it ends. */
function readPiece (piece) {
  let id = piece.id.split('.')[0]
  let index = 0
  const found = { runs: [], end: 0 }
  for (const run of textOf(piece)?.toDelta() ?? []) {
    id = run.insert.piece ?? id
    index += run.insert.length ?? 1
    if (id === piece.id) {
      found.end = index
      if (!run.insert.piece) found.runs.push(run)
    }
  }
  return found
}

const escape = text => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')

function spell ({ insert, attributes = {} }, role) {
  if (role === 'plain') return insert
  let html = escape(insert).replaceAll('\n', role === 'html-lines' ? '\n' : '<br>')
  const isAtom = ([name, mark]) => mark['#content'] !== undefined || name.split(' ')[0] === 'img'
  for (const entry of role === 'escaped' ? [] : Object.entries(attributes).sort((one, other) => isAtom(other) - isAtom(one))) {
    const tag = entry[0].split(' ')[0]
    const { '#content': content, ...own } = entry[1]
    const start = `<${tag}${Object.entries(own).map(([key, value]) => ` ${key}="${escape(value)}"`).join('')}>`
    html = isAtom(entry) ? html.replaceAll('\ufffc', () => content === undefined ? start : `${start}${content}</${tag}>`) : `${start}${html}</${tag}>`
  }
  return html
}

const hasText = piece => readPiece(piece).runs.length > 0
const shown = (node, role) => withRole(node, role).filter(isShown)
const isShown = node => !node.record.gone || piecesOf(node).some(hasText) || shown(node, 'element').length + shown(node, 'following').length > 0

function lineUp (row, json, parent) {
  const { cells, length = Infinity, place } = row.record
  const hasTextIn = (each, column) => piecesOf(each).some(piece => keysOf(piece.record.place[1])[keysOf(cells).length] === column.id && hasText(piece))
  const columns = withRole(parent, 'column').filter(column =>
    column.record.place[1] === place[1] && (!column.record.gone || withRole(parent, 'element').some(each => hasTextIn(each, column))))
  const byColumn = get(json, cells)
  while (columns.length > length && byColumn[columns.at(-1).id] === undefined) columns.pop()
  return set(json, keysOf(cells), columns.map(column => column.id in byColumn ? byColumn[column.id] : column.record.value))
}

/** What the node puts into its parent's array: its own JSON, and that of the blocks that follow it. */
function entries (node, parent) {
  let json = node.record.value
  for (const element of shown(node, 'element')) {
    const pointer = element.record.place[1]
    json = set(json, keysOf(pointer), [...get(json, pointer) ?? [], ...entries(element, node)])
  }
  for (const piece of piecesOf(node).filter(hasText)) {
    const [, pointer, role] = piece.record.place
    json = set(json, keysOf(pointer), (get(json, pointer) ?? '') + readPiece(piece).runs.map(run => spell(run, role)).join(''))
  }
  if (node.record.cells !== undefined) json = lineUp(node, json, parent)
  const following = shown(node, 'following')
  if (node.record.count) json = set(json, ['data', node.record.count], following.length)
  return [json, ...following.flatMap(block => entries(block, parent))]
}

function obey (command, awareness) {
  const nodes = readNodes()
  const block = [...nodes.values()].find(node => command.block && node.record.value?.id === command.block && isShown(node))
  if (command.append) {
    const piece = piecesOf(block).filter(each => each.record.place[1] === piecesOf(block)[0].record.place[1]).pop()
    textOf(piece).insert(readPiece(piece).end, command.append, { b: true })
    const at = Y.relativePositionToJSON(Y.createRelativePositionFromTypeIndex(textOf(piece), readPiece(piece).end, -1))
    const caret = { block: block.id, field: 0, at }
    awareness.setLocalState({ user: { name: 'Web', color: '#1b8549' }, selection: { anchor: caret, head: caret } })
  } else if (command.set) {
    overrides.set(`${block.id}/value/data/${command.set}`, JSON.stringify(command.to))
  } else if (command.paragraph) {
    const [id, text] = [0, 1].map(() => randomBytes(8).toString('hex'))
    const order = (nodes.get('').children.at(-1)?.record.place[3] ?? '') + 'V' + id
    doc.transact(() => {
      records.set(id, JSON.stringify({ place: ['', '', 'element', order], value: { id, type: 'paragraph', data: { text: '' } } }))
      records.set(text, JSON.stringify({ place: [id, '/data/text', 'html', 'V' + id] }))
      texts.set(text, new Y.Text(command.paragraph))
    })
  }
}

const address = process.argv[2]
const slash = address.lastIndexOf('/')
const provider = new WebsocketProvider(address.slice(0, slash), address.slice(slash + 1), doc, { WebSocketPolyfill: WebSocket, disableBc: true })
await new Promise(resolve => provider.once('sync', resolve))
if (doc.getMap('blocksmith').get('version') !== 1) throw new Error('The room has no document of layout 1')
for await (const line of createInterface({ input: process.stdin })) {
  obey(JSON.parse(line), provider.awareness)
  console.log(JSON.stringify(entries(readNodes().get(''))[0]))
}
process.exit()
