// Makes target/room.js, the one script that the bundle runs in Rhino. Run it with `node build.js`, after `npm ci`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { transformSync } from '@swc/core'
import { build } from 'esbuild'

const here = path => fileURLToPath(new URL(path, import.meta.url))

/** Has lib0 read and write strings through Java, which is several times as fast, and copes with half a surrogate pair. */
const stringsInJava = {
  name: 'strings-in-java',
  setup (builder) {
    const replace = (file, name, definition) => builder.onLoad({ filter: file }, ({ path }) => {
      const source = readFileSync(path, 'utf8')
      const line = new RegExp(`^export const ${name} = .*$`, 'm')
      if (!line.test(source)) {
        throw new Error(`${path} no longer defines ${name}`)
      }
      return { contents: source.replace(line, `export const ${name} = ${definition}`) }
    })
    replace(/lib0.encoding\.js$/, 'writeVarString', `(encoder, text) => {
      verifyLen(encoder, 3 * text.length + 5)
      encoder.cpos = host.writeText(encoder.cbuf, encoder.cpos, text)
    }`)
    replace(/lib0.decoding\.js$/, 'readVarString', `decoder => {
      const length = readVarUint(decoder)
      decoder.pos += length
      return host.readText(decoder.arr, decoder.pos - length, length)
    }`)
  }
}

const bundled = await build({
  entryPoints: [here('src/room.js')],
  absWorkingDir: here('.'),
  bundle: true,
  format: 'iife',
  globalName: 'blocksmith',
  platform: 'browser',
  plugins: [stringsInJava],
  write: false
})

// Rhino knows no classes. The assumptions give plain constructors and avoid `arguments`, which makes each call slow.
const { code } = transformSync(bundled.outputFiles[0].text, {
  isModule: false,
  env: { targets: { ie: '11' }, exclude: ['transform-instanceof', 'transform-typeof-symbol'] },
  jsc: {
    assumptions: {
      constantSuper: true,
      ignoreFunctionLength: true,
      noClassCalls: true,
      setClassMethods: true,
      superIsCallableConstructor: true
    },
    minify: { format: { comments: false } }
  }
})

mkdirSync(here('target'), { recursive: true })
writeFileSync(here('target/room.js'), code)
writeFileSync(here('target/LICENSES.txt'), ['yjs', 'lib0', 'y-protocols']
  .map(name => `${name}\n\n${readFileSync(here(`node_modules/${name}/LICENSE`), 'utf8')}`).join('\n\n'))
