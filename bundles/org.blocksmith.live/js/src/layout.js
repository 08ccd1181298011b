// The functions that Java calls through Script.layout. Each takes a string and returns one.

export function attach (doc, awareness) {
  return {
    title: () => doc.getText('title').toString()
  }
}
