import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'

const root = import.meta.dirname

const { metafile, outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ['src/main.ts'],
  outfile: 'dist/main.js',
  bundle: true,
  // `pg` asks for these only on request, or on another platform.
  external: ['pg-native', 'pg-cloudflare'],
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
  banner: {
    js: `// Holds other packages' code: see THIRD-PARTY-NOTICES.txt.
import { createRequire as createBundleRequire } from 'node:module'
const require = createBundleRequire(import.meta.url);`,
  },
  metafile: true,
  write: false,
})

const bundled = new Set(
  Object.keys(metafile.inputs).flatMap(
    (file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  ),
)
mkdirSync(join(root, 'dist'), { recursive: true })
replace('dist/main.js', outputFiles[0].text)
replace('dist/THIRD-PARTY-NOTICES.txt', [...bundled].map(notice).sort().join('\n\n'))

function notice(folder) {
  const read = (file) => readFileSync(join(root, folder, file), 'utf8').trim()
  const { name, version, license } = JSON.parse(read('package.json'))
  const files = readdirSync(join(root, folder)).filter((file) =>
    /^(licen[cs]e|notice|third-party-notices)/i.test(file),
  )
  // Some have theirs at the end of their README.
  const texts =
    files.length > 0 ? files.map(read) : read('README.md').match(/^#+ licen[cs]e.*copyright.*/ims)
  if (!texts) throw new Error(`${name} has no licence to ship with the bundle`)
  return [`===== ${name} ${version} (${license}) =====`, ...texts].join('\n\n')
}

/** Packing rebuilds the bundle while other tests run it, so it is never seen half written. */
function replace(file, text) {
  const draft = join(root, `${file}.${process.pid}`)
  writeFileSync(draft, text)
  renameSync(draft, join(root, file))
}
