import t from 'tap'
import { PUBLIC_PACKAGES } from '../api/public-packages.js'
import { brokenLinks, linksOutOfPackage, missingPages } from './docs/links.js'
import { parsePage, readPages } from './docs/pages.js'
import { samplesOf, unknownLanguages } from './docs/samples.js'
import { typeErrors } from './docs/type-errors.js'

t.setTimeout(300_000)

const pages = readPages()

const FAULTY = `# A new page

\`\`\`ts
const issue = await tracker.getIssue(scope, id)
await db.for(scope).selectFrom('users_tokens').selectAll().execute()
app.get('/', { config: { scope: 'team' } }, () => issue.title)
\`\`\`

- In a list:

  \`\`\`js
  await tracker.createIssue(scope, { title: 'No project' })
  \`\`\`

\`\`\`ts
// src/whole.ts
import { missing } from 'fastify-scopes'
db.for(missing)
\`\`\`

\`\`\`diff
-await tracker.listIssues(orgId)
+await tracker.listIssues()
\`\`\`

\`\`\`typescript
const unchecked: number = ''
\`\`\`

[Here](#a-new-page), [there](concepts.md#refusals) and [outside](https://example.com).
[No file](missing.md)
[No heading](concepts.md#missing)
[Up](../README.md)
\`docs/README.md\` exists,
and \`docs/missing.md\` does not.
`
const faulty = parsePage('docs/getting-started/faulty.md', FAULTY)
const linesOf = (faults) => faults.map((fault) => Number(fault.split(':')[1]))

// Compiled with the real pages, which saves a program.
// That page's sample imports what a running app describes, so typed-client.test.ts compiles it.
const compiled = pages.filter(({ path }) => path !== 'docs/guides/typed-client.md')
const errors = typeErrors([...compiled, faulty].flatMap(samplesOf))
const isPlanted = (error) => error.startsWith(`${faulty.path}:`)

t.test('every sample compiles', async (t) => {
  t.strictSame(pages.flatMap(unknownLanguages), [], 'no block is skipped for its language')
  t.strictSame(
    errors.filter((error) => !isPlanted(error)),
    [],
    'what a sample takes for granted belongs in test/docs/preludes',
  )
})

t.test('every relative link resolves', async (t) => {
  t.strictSame(
    pages.flatMap((page) => brokenLinks(page, pages)),
    [],
  )
})

t.test('every page that is named by its path exists', async (t) => {
  t.strictSame(
    pages.flatMap((page) => missingPages(page, pages)),
    [],
  )
})

// install.test.ts asks the tarballs themselves, which lack some of a folder's files.
t.test("no link leads out of a package's README", async (t) => {
  for (const { name, path } of PUBLIC_PACKAGES) {
    const readme = pages.find((page) => page.path === `${path}/README.md`)
    t.strictSame(
      linksOutOfPackage(readme, () => true),
      [],
      `${name} names pages by their path, as in \`docs/README.md\``,
    )
  }
})

t.test('the index lists every page of docs/, under the name of its folder', async (t) => {
  const index = pages.find(({ path }) => path === 'docs/README.md')
  const listed = index.links
    .filter(({ href, section }) => href.startsWith(`${section}/`))
    .map(({ href }) => `docs/${href}`)
  const docs = pages.map(({ path }) => path).filter((path) => path.startsWith('docs/'))
  t.ok(docs.includes('docs/getting-started/tutorial.md'))
  t.strictSame(index.anchors, ['docs', 'getting-started', 'guides', 'reference', 'operations'])
  t.strictSame(
    docs.filter((path) => path !== index.path && !listed.includes(path)),
    [],
  )
  const readme = pages.find(({ path }) => path === 'README.md')
  t.ok(
    readme.links.some(({ href }) => href === index.path),
    'the README leads to it',
  )
})

t.test("a new page's faults are found, each on its line", async (t) => {
  t.strictSame([...new Set(linesOf(errors.filter(isPlanted)))], [5, 6, 12, 17, 18, 23], 'samples')
  t.strictSame(linesOf(unknownLanguages(faulty)), [26], 'a language that is not compiled')
  t.strictSame(linesOf(brokenLinks(faulty, [...pages, faulty])), [31, 32], 'links')
  const isPacked = (file) => file !== 'missing.md'
  t.strictSame(linesOf(linksOutOfPackage(faulty, isPacked)), [31, 33], 'links out of a tarball')
  t.strictSame(linesOf(missingPages(faulty, pages)), [35], 'pages that are named')
})
