// Runs the stock y-websocket server on a free port of loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

const HOST = '127.0.0.1';

/** The folder is the one in which the tests' fixtures have installed the server. */
export async function startServer(folder) {
  const free = createServer().listen(0, HOST);
  await once(free, 'listening');
  const { port } = free.address();
  await once(free.close(), 'close');
  const server = spawn('node', ['--import', './end-with-parent.js', 'node_modules/@y/websocket-server/src/server.js'], {
    cwd: folder, env: { ...process.env, HOST, PORT: port }, stdio: ['pipe', 'pipe', 'inherit'],
  });
  await new Promise((resolve, reject) => {
    server.stdout.once('data', resolve);
    server.once('exit', () => reject(new Error('The Yjs server did not start')));
  });
  return { address: `ws://${HOST}:${port}`, stop: () => server.kill() };
}
