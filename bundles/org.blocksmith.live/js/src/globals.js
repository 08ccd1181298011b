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
globalThis.TextEncoder = function () {
  this.encode = host.encodeText
}
globalThis.TextDecoder = function () {
  this.decode = host.decodeText
}
