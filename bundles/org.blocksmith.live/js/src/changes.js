// Notes which keys of the room's maps have changed, and hands Java their values. Anything may stand in a room, so only strings go out.

import * as Y from 'yjs'

/** What Java gets for a value that should be a string and is not. It is no JSON, so Java reports it. */
const MALFORMED = '?'

export class Changes {
  /** The test says whether a transaction with some origin is news to Java. */
  constructor (maps, isNews) {
    this.maps = maps
    this.keys = {}
    this.endings = []

    /** For each changed text, what each event has done to it. One that is another text altogether has no entry. */
    this.edits = new Map()
    Object.keys(maps).forEach(name => {
      const keys = this.keys[name] = new Set()
      maps[name].forEach((value, key) => keys.add(key))
      const observer = (events, transaction) => isNews(transaction.origin) && events.forEach(event => this.note(name, event))
      maps[name].observeDeep(observer)
      this.endings.push(() => maps[name].unobserveDeep(observer))
    })
  }

  note (name, event) {
    if (event.target === this.maps[name]) {
      event.keysChanged.forEach(key => {
        this.keys[name].add(key)
        if (name === 'texts') {
          this.edits.delete(key)
        }
      })
    } else if (name === 'texts' && event.target instanceof Y.Text && event.path.length === 1) {
      const id = event.path[0]
      if (!this.keys.texts.has(id)) {
        this.keys.texts.add(id)
        this.edits.set(id, [])
      }
      if (this.edits.has(id)) {
        this.edits.get(id).push(replacements(event))
      }
    }
  }

  count () {
    return this.keys.records.size + this.keys.overrides.size + this.keys.texts.size
  }

  /** Returns up to so many of the changed keys of each map with their values, and forgets them. */
  take (limit) {
    const taken = (name, read) => {
      const pairs = []
      const keys = this.keys[name].values()
      for (let next = keys.next(); !next.done && pairs.length < limit; next = keys.next()) {
        pairs.push([next.value].concat(read(this.maps[name].get(next.value), next.value)))
      }
      pairs.forEach(pair => this.keys[name].delete(pair[0]))
      return pairs
    }
    const json = value => [value === undefined ? null : typeof value === 'string' ? value : MALFORMED]
    return {
      records: taken('records', json),
      overrides: taken('overrides', json),
      texts: taken('texts', (text, id) => {
        const edits = this.edits.get(id) || null
        this.edits.delete(id)
        return [text instanceof Y.Text ? text.toDelta().map(insertion) : text === undefined ? [] : null, edits]
      }),
      left: this.count()
    }
  }

  close () {
    this.endings.forEach(end => end())
  }
}

/**
 * The places in the earlier text at which an event deletes or inserts. Asking for the event's `delta` would do, but Yjs then also removes
 * attributes that are redundant for the moment, and a later undo may need those.
 */
function replacements (event) {
  const all = []
  let at = 0
  for (let item = event.target._start; item; item = item.right) {
    if (item.countable && event.adds(item)) {
      all.push({ at, inserted: item.deleted ? 0 : item.length })
    } else if (item.countable && (!item.deleted || event.deletes(item))) {
      if (item.deleted) {
        all.push({ at, deleted: item.length })
      }
      at += item.length
    }
  }
  return all
}

function insertion ({ insert, attributes }) {
  const plain = { insert: typeof insert === 'string' ? insert : { piece: insert && typeof insert.piece === 'string' ? insert.piece : '' } }
  if (attributes) {
    plain.attributes = mapValues(attributes, mark => mark instanceof Object ? mapValues(mark, value => typeof value === 'string' ? value : '') : true)
  }
  return plain
}

function mapValues (object, change) {
  const changed = {}
  Object.keys(object).forEach(key => { changed[key] = change(object[key]) })
  return changed
}
