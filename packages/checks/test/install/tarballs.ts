import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { CHECKOUT, PUBLIC_PACKAGES } from '../../api/public-packages.js'
import { linksOutOfPackage } from '../docs/links.js'
import { parsePage } from '../docs/pages.js'

export async function checkTarballs(t, folder: string) {
  const licence = readFileSync(join(CHECKOUT, 'LICENSE'), 'utf8')
  for (const { name, tarball, entries } of PUBLIC_PACKAGES) {
    const bytes = new Uint8Array(readFileSync(join(folder, tarball)))
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' })
    const faults = messages.map((message) => formatMessage(message, pkg))
    t.strictSame(faults, [], `${name} passes publint`)

    const contents = createPackageFromTarballData(bytes)
    const read = (file) => contents.tryReadFile(`/node_modules/${name}/${file}`)
    t.match(read('README.md'), `# ${name}\n`, `${name} has its README`)
    const readme = parsePage(`${name}/README.md`, read('README.md'))
    const isPacked = (file) => read(file) !== undefined
    t.strictSame(linksOutOfPackage(readme, isPacked), [], `${name} has what its README links to`)
    t.equal(read('LICENSE'), licence, `${name} has the licence`)

    if (entries.length === 0) continue
    const { problems } = await checkPackage(contents)
    // The packages are ES modules, which every Node that they support can also require.
    t.strictSame(
      problems.map(({ kind }) => kind),
      entries.map(() => 'CJSResolvesToESM'),
      `${name} passes are-the-types-wrong as ESM only`,
    )
  }
}
