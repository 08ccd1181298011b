// The other writers of the benchmark. Usage: node writers.js ws://HOST/ROOM KEYS BLOCK_ID...
// The last block is the editor's. Each other gets a client, which types at its end, five keys a second, and moves its caret along.
//   1. It prints a line when all clients have the document. Without a block, it only waits for that.
//   2. After a line of input they type. Then it prints when each key was typed, in microseconds of the system's monotonic clock.
//   3. After another line it waits until all clients have the same texts, and prints those of the blocks.
// It ends with its input.

import { createInterface } from 'node:readline'
import { setTimeout as pause } from 'node:timers/promises'
import WebSocket from 'ws'
import { WebsocketProvider } from 'y-websocket'
import * as Y from 'yjs'

const [address, keys, ...blocks] = process.argv.slice(2)
const WORDS = ' then the spare pump was checked'
const input = createInterface({ input: process.stdin }).on('close', () => process.exit())[Symbol.asyncIterator]()
process.setMaxListeners(0)

async function until (what, condition) {
  for (const end = Date.now() + 300_000; !condition(); await pause(50)) {
    if (Date.now() > end) throw new Error(`Waited in vain for ${what}`)
  }
}

async function connect () {
  const doc = new Y.Doc()
  const slash = address.lastIndexOf('/')
  const provider = new WebsocketProvider(address.slice(0, slash), address.slice(slash + 1), doc, { WebSocketPolyfill: WebSocket, disableBc: true })
  await until('the document', () => doc.getMap('blocksmith').has('version'))
  return provider
}

/** The node and the text of a paragraph that has never been split. */
function locate (records, block) {
  const [node] = records.find(([, record]) => record.value?.id === block)
  const [text] = records.find(([, record]) => record.place[0] === node)
  return { node, text }
}

async function type ({ doc, awareness }, { node, text: id }, number) {
  const text = doc.getMap('texts').get(id)
  const times = []
  for (let key = 0; key < Number(keys); key++) {
    await pause(100 + 200 * Math.random())
    times.push(Number(process.hrtime.bigint() / 1000n))
    text.insert(text.length, WORDS[key % WORDS.length])
    const caret = { block: node, field: 0, at: Y.relativePositionToJSON(Y.createRelativePositionFromTypeIndex(text, text.length, -1)) }
    awareness.setLocalState({ user: { name: `Writer ${number + 1}` }, selection: { anchor: caret, head: caret } })
  }
  return times
}

const clients = [await connect()]
while (clients.length < blocks.length - 1) clients.push(await connect())
if (blocks.length > 0) {
  const records = [...clients[0].doc.getMap('records')].map(([id, json]) => [id, JSON.parse(json)])
  const places = blocks.map(block => locate(records, block))
  console.log('[]')
  await input.next()
  console.log(JSON.stringify(await Promise.all(clients.map((client, number) => type(client, places[number], number)))))
  await input.next()
  const allTexts = ({ doc }) => JSON.stringify(Object.entries(doc.getMap('texts').toJSON()).sort())
  await until('all clients to agree', () => new Set(clients.map(allTexts)).size === 1)
  console.log(JSON.stringify(places.map(({ text }) => clients[0].doc.getMap('texts').get(text).toString())))
} else {
  console.log('[]')
}
