// Yjs holds back the parts of an update that build on something it lacks. It encodes all that it holds back anew for each
// further update, so a batch behind a gap would take quadratic time. Here those parts are collected, and handed over once.
import * as Y from 'yjs'

/** Applies updates within the transaction that is open. */
export function applyAll (doc, updates) {
  if (updates.length === 1) {
    Y.applyUpdate(doc, updates[0])
    return
  }
  const store = doc.store
  const { pendingStructs, pendingDs } = store
  const heldBack = []
  updates.forEach(update => {
    store.pendingStructs = store.pendingDs = null
    Y.applyUpdate(doc, update)
    if (store.pendingStructs !== null) {
      heldBack.push(store.pendingStructs.update)
    }
    if (store.pendingDs !== null) {
      heldBack.push(store.pendingDs)
    }
  })
  store.pendingStructs = pendingStructs
  store.pendingDs = pendingDs
  if (heldBack.length > 0 || pendingStructs !== null || pendingDs !== null) {
    Y.applyUpdateV2(doc, merged(heldBack))
  }
}

/** Merges by halves, because Yjs sorts all its inputs again after each item. */
function merged (updates) {
  const half = updates.length >> 1
  return Y.mergeUpdatesV2(half < 2 ? updates : [merged(updates.slice(0, half)), merged(updates.slice(half))])
}
