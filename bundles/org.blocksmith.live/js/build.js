// Makes target/room.js, the one script that the bundle runs in Rhino. Run it with `node build.js`, after `npm ci`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { transformSync } from '@swc/core'
import { buildSync } from 'esbuild'

const here = path => fileURLToPath(new URL(path, import.meta.url))

const bundled = buildSync({
  entryPoints: [here('src/room.js')],
  absWorkingDir: here('.'),
  bundle: true,
  format: 'iife',
  globalName: 'blocksmith',
  platform: 'browser',
  write: false
}).outputFiles[0].text

// Rhino knows no classes. The assumptions turn them into plain constructors, which it runs fastest.
const { code } = transformSync(bundled, {
  isModule: false,
  jsc: {
    target: 'es5',
    assumptions: { noClassCalls: true, setClassMethods: true, superIsCallableConstructor: true, constantSuper: true },
    minify: { format: { comments: false } }
  }
})

mkdirSync(here('target'), { recursive: true })
writeFileSync(here('target/room.js'), code)
writeFileSync(here('target/LICENSES.txt'), ['yjs', 'lib0', 'y-protocols']
  .map(name => `${name}\n\n${readFileSync(here(`node_modules/${name}/LICENSE`), 'utf8')}`).join('\n\n'))
