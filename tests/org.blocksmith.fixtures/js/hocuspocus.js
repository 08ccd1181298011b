// The stock Hocuspocus server. If TOKEN is set, it lets that token write, and the same with "-reader" behind it read.
import { Server } from '@hocuspocus/server'

const { HOST, PORT, TOKEN } = process.env

async function onAuthenticate ({ token, connectionConfig }) {
  connectionConfig.readOnly = token === `${TOKEN}-reader`
  if (token !== TOKEN && !connectionConfig.readOnly) {
    throw new Error('wrong token')
  }
}

await new Server({ address: HOST, port: Number(PORT), quiet: true, ...(TOKEN ? { onAuthenticate } : {}) }).listen()
console.log(`running at '${HOST}' on port ${PORT}`)
