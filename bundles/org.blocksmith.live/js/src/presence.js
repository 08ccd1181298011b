// Who is in the room, and where. Java names a place in text by a key and an index; in the room that is a relative position of Yjs.

import * as Y from 'yjs'

const LONGEST_STRING = 200

export class Presence {
  constructor (doc, awareness, texts) {
    this.doc = doc
    this.awareness = awareness
    this.texts = texts
    this.changed = new Set()

    /** The peers whose selection lies in text that has not arrived yet. */
    this.early = new Set()
    this.listener = ({ added, updated, removed }) => added.concat(updated, removed).forEach(client => this.changed.add(client))
    awareness.getStates().forEach((state, client) => this.changed.add(client))
    awareness.on('change', this.listener)
  }

  ownSelection () {
    return this.own
  }

  select ({ anchor, head }) {
    this.own = { anchor: this.relative(anchor), head: this.relative(head) }
  }

  /** Tells the others of the last selection. */
  publish () {
    this.awareness.setLocalStateField('selection', this.own)
  }

  /** The position stays with the character before it. */
  relative ({ block, slot, field, offset, text, index }) {
    const type = this.texts.get(text)
    const at = type instanceof Y.Text ? Y.relativePositionToJSON(Y.createRelativePositionFromTypeIndex(type, index, -1)) : undefined
    return { block, slot, field, offset, at }
  }

  /** A selection as Java knows it, or nothing if it is malformed. */
  resolve (selection) {
    try {
      return { anchor: this.absolute(selection.anchor), head: this.absolute(selection.head) }
    } catch (malformed) {
      return undefined
    }
  }

  absolute ({ block, slot, field, offset, at }) {
    const point = { block: text(block), slot: count(slot), field: count(field), offset: count(offset) }
    if (at) {
      // A position that names a type of the document would make that type, so only those that name an item are taken.
      const found = Y.createAbsolutePositionFromRelativePosition(Y.createRelativePositionFromJSON({ item: at.item, type: at.type, assoc: at.assoc }), this.doc)
      if (found && found.type.parent === this.texts) {
        point.text = found.type._item.parentSub
        point.index = found.index
      } else {
        point.early = true
      }
    }
    return point
  }

  /** The peers that have come, moved or gone since the last call. One that has gone, or has no name, has only its id. */
  takeChanged () {
    const peers = []
    this.early.forEach(client => this.changed.add(client))
    this.early.clear()
    this.changed.delete(this.doc.clientID)
    this.changed.forEach(client => {
      const { user, selection } = this.awareness.getStates().get(client) || {}
      const peer = { id: client }
      if (user && typeof user.name === 'string') {
        Object.assign(peer, { name: text(user.name), color: text(user.color), selection: this.resolve(selection) })
      }
      if (peer.selection && (peer.selection.anchor.early || peer.selection.head.early)) {
        this.early.add(client)
      }
      peers.push(peer)
    })
    this.changed.clear()
    return peers
  }

  close () {
    this.awareness.off('change', this.listener)
    this.awareness.setLocalState({})
  }
}

function text (value) {
  return typeof value === 'string' ? value.slice(0, LONGEST_STRING) : ''
}

function count (value) {
  return Number.isInteger(value) && value >= 0 ? value : undefined
}
