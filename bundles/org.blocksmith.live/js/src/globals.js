// What Yjs expects of a browser, made from the functions that the Java class HostFunctions puts into `host`.

/** The functions that were given to setInterval. Java has them run every three seconds, as awareness asks. */
export const intervals = []

const ignore = () => {}

globalThis.console = { log: ignore, info: ignore, warn: ignore, error: ignore }
globalThis.setInterval = task => intervals.push(task)
globalThis.clearInterval = ignore
globalThis.crypto = {
  getRandomValues (numbers) {
    for (let i = 0; i < numbers.length; i++) {
      numbers[i] = host.random()
    }
    return numbers
  }
}

// Rhino copies arrays of bytes one number at a time, which is too slow for files and for whole documents.
const setEach = Uint8Array.prototype.set
Object.defineProperty(Uint8Array.prototype, 'set', {
  value (source, offset) {
    if (source instanceof Uint8Array) {
      host.copyBytes(source, this, offset || 0)
    } else {
      setEach.call(this, source, offset)
    }
  }
})
