// The room's maps, as docs/live-layout.md describes them. Java decides what is written and what it all means; this only moves values in
// and out of Yjs. Java calls these functions through Script.layout, with JSON in and JSON out.

import * as Y from 'yjs'
import { Changes } from './changes.js'
import { Presence } from './presence.js'
import { UndoSteps } from './undo-steps.js'

/** The origin of the user's own edits, which undo can take back. */
const EDIT = 'edit'

/** The origin of what we write that changes nothing on the screen. */
const UPKEEP = 'upkeep'

export function attach (doc, awareness) {
  const about = doc.getMap('blocksmith')
  const maps = { records: doc.getMap('records'), overrides: doc.getMap('overrides'), texts: doc.getMap('texts') }
  const version = () => typeof about.get('version') === 'number' ? about.get('version') : 0
  let changes, presence, undoSteps

  function writeTexts (texts, pairs) {
    pairs.forEach(([id, delta]) => {
      if (!(texts.get(id) instanceof Y.Text)) {
        texts.set(id, new Y.Text())
      }
      texts.get(id).applyDelta(delta)
    })
  }

  /** Equal texts that are made under the same client id are the same items to Yjs, however many people make them. */
  function writeSeeds (client, pairs) {
    const seed = new Y.Doc()
    seed.clientID = client
    seed.transact(() => writeTexts(seed.getMap('texts'), pairs))
    Y.applyUpdate(doc, Y.encodeStateAsUpdate(seed), UPKEEP)
  }

  function write (change) {
    if (change.seeds) {
      writeSeeds(change.seedClient, change.seeds)
    }
    doc.transact(() => {
      change.records.forEach(([id, json]) => maps.records.set(id, json))
      change.overrides.forEach(([key, json]) => json === null ? maps.overrides.delete(key) : maps.overrides.set(key, json))
      writeTexts(maps.texts, change.texts)
    }, change.step ? EDIT : UPKEEP)
  }

  function close () {
    if (changes) {
      changes.close()
      presence.close()
      undoSteps.close()
      changes = presence = undoSteps = undefined
    }
  }

  const functions = {
    describe: () => ({
      empty: Y.encodeStateVector(doc).length === 1,
      version: version(),
      properties: typeof about.get('properties') === 'string' ? about.get('properties') : '{}',
      client: doc.clientID
    }),

    /** Begins to note what others change. All that the room has counts as changed. */
    open: () => {
      close()
      changes = new Changes(maps, origin => origin !== EDIT && origin !== UPKEEP)
      presence = new Presence(doc, awareness, maps.texts)
      undoSteps = new UndoSteps(maps, EDIT)
      return { count: changes.count() }
    },

    close,

    /** Marks a new room as complete. */
    finish: ({ version, properties }) => doc.transact(() => {
      about.set('version', version)
      about.set('properties', properties)
    }, UPKEEP),

    write: change => {
      const before = presence.ownSelection()
      if (change.step) {
        undoSteps.record(change.step, before, () => write(change))
      } else {
        write(change)
      }
      if (change.selection) {
        presence.select(change.selection)
        undoSteps.noteSelection(change.step, presence.ownSelection())
      }
    },

    /** Undoes or redoes a step, and returns the selection that goes with it. */
    replay: ({ step, undo }) => presence.resolve(undoSteps.replay(step, undo)) || {},

    select: selection => presence.select(selection),
    publish: () => presence && presence.publish(),
    introduce: user => awareness.setLocalStateField('user', user),

    take: ({ limit }) => Object.assign(changes.take(limit), { peers: presence.takeChanged(), version: version() })
  }

  const inJson = {}
  Object.keys(functions).forEach(name => { inJson[name] = argument => JSON.stringify(functions[name](JSON.parse(argument)) || {}) })
  return inJson
}
