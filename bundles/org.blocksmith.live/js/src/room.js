// One Y.Doc with its awareness, as the Java class SharedDoc uses it. The layout of the content is layout.js's matter.
import { intervals } from './globals.js'
import * as Y from 'yjs'
import { Awareness, applyAwarenessUpdate, encodeAwarenessUpdate, removeAwarenessStates } from 'y-protocols/awareness'
import { applyAll } from './batch.js'
import { attach } from './layout.js'

/** The origin of all that comes from the server or from the disk. */
const RECEIVED = { received: true }

const doc = new Y.Doc()
const awareness = new Awareness(doc)
const files = doc.getMap('files')
let changedFiles = []
let peersChanged = false

// While this event has a listener, Yjs encodes each transaction anew. That would double the cost of receiving.
const sendUpdate = update => host.localUpdate(update)
doc.on('afterTransactionCleanup', transaction => {
  if (transaction.origin === RECEIVED) {
    doc.off('update', sendUpdate)
  } else {
    doc.on('update', sendUpdate)
  }
})

awareness.on('update', ({ added, updated, removed }) => {
  if (added.concat(updated, removed).includes(awareness.clientID)) {
    host.localPresence(presence())
  }
})

awareness.on('change', (change, origin) => {
  peersChanged = peersChanged || origin !== 'local'
})

files.observe(event => event.keysChanged.forEach(address => changedFiles.push(address)))

export const layout = attach(doc, awareness)

/** Applies updates in one transaction, and tells whether they brought anything new. */
export function apply (updates) {
  const transaction = Y.transact(doc, transaction => {
    applyAll(doc, updates)
    return transaction
  }, RECEIVED, false)
  let changed = transaction.deleteSet.clients.size > 0 || doc.store.pendingStructs !== null || doc.store.pendingDs !== null
  transaction.afterState.forEach((clock, client) => {
    changed = changed || transaction.beforeState.get(client) !== clock
  })
  return changed
}

export const stateVector = () => Y.encodeStateVector(doc)

export const updateSince = vector => Y.encodeStateAsUpdate(doc, vector)

export const presence = () => encodeAwarenessUpdate(awareness, [awareness.clientID])

export const clientId = () => awareness.clientID

export const applyPresence = update => applyAwarenessUpdate(awareness, update, RECEIVED)

/** Raises the clock of our state, since a server that saw us leave ignores the old one. */
export const renewPresence = () => awareness.setLocalState(awareness.getLocalState())

export const leave = () => awareness.setLocalState(null)

/** Their clocks are forgotten too, so that the same states count as news after a reconnection. */
export function forgetPeers () {
  const peers = Array.from(awareness.meta.keys()).filter(client => client !== awareness.clientID)
  removeAwarenessStates(awareness, peers, RECEIVED)
  peers.forEach(client => awareness.meta.delete(client))
}

export const tick = () => intervals.forEach(task => task())

export function takePeersChanged () {
  const changed = peersChanged
  peersChanged = false
  return changed
}

export function takeChangedFiles () {
  const addresses = changedFiles.filter(address => files.has(address))
  changedFiles = []
  return addresses
}

export const file = address => files.get(address)

export function putFile (address, bytes) {
  files.set(address, bytes)
}
