// Yjs's undo, in the steps that the editor's history has. Java numbers them, and asks for one at a time.

import * as Y from 'yjs'

export class UndoSteps {
  constructor (maps, origin) {
    this.manager = new Y.UndoManager([maps.overrides, maps.texts], {
      trackedOrigins: new Set([origin]),
      captureTimeout: Infinity,
      // A text is never deleted as a whole, since others may have written into it.
      deleteFilter: item => item.parent !== maps.texts
    })
  }

  /** The newest entry of a stack, if it is that of the step. */
  top (stack, step) {
    const item = stack[stack.length - 1]
    return item && item.meta.get('step') === step ? item : undefined
  }

  /** Runs an edit that begins the step or goes on with it. */
  record (step, selectionBefore, edit) {
    const count = this.manager.undoStack.length
    if (!this.top(this.manager.undoStack, step)) {
      this.manager.stopCapturing()
    }
    edit()
    if (this.manager.undoStack.length > count) {
      this.manager.undoStack[count].meta.set('step', step).set('before', selectionBefore)
    }
  }

  noteSelection (step, selectionAfter) {
    const item = this.top(this.manager.undoStack, step)
    if (item) {
      item.meta.set('after', selectionAfter)
    }
  }

  /**
   * Returns the selection to go back to. Yjs would go on to the next entry if others have left nothing of this one to take back, so it is
   * shown this one alone.
   */
  replay (step, undo) {
    const [from, to] = undo ? ['undoStack', 'redoStack'] : ['redoStack', 'undoStack']
    const item = this.top(this.manager[from], step)
    if (!item) {
      return undefined
    }
    const rest = this.manager[from]
    const count = this.manager[to].length
    this.manager[from] = [rest.pop()]
    try {
      undo ? this.manager.undo() : this.manager.redo()
    } finally {
      this.manager[from] = rest
    }
    if (this.manager[to].length > count) {
      this.manager[to][count].meta = item.meta
    }
    return item.meta.get(undo ? 'before' : 'after')
  }

  close () {
    this.manager.clear()
    this.manager.destroy()
  }
}
