import { serve } from '../src/serve.js'
import { seed, type Tenant } from './seed.js'
import { withDatabase } from './with-database.js'

await withDatabase((_url, isLocal) =>
  serve('development', async ({ listeningOrigin: origin }) => {
    const tenants = isLocal
      ? tour(origin, await seed())
      : 'DATABASE_URL is set, so nothing was seeded. Unset it to get two tenants.'
    console.log(`
Listening on ${origin}

${tenants}

The API is described at ${origin}/docs, and mail goes to ${origin}/dev/mailbox
Ctrl-C stops the server.`)
  }),
)

/** Links to open, and commands to paste, each under what it shows and the status that it gets. */
function tour(origin: string, { ada, bob }: { ada: Tenant; bob: Tenant }): string {
  const curl = ({ token }: Tenant, path: string): string =>
    `curl -sS -w " %{http_code}\\n" -H "Authorization: Bearer ${token}" ${origin}/api${path}`

  return `Log in with a browser. Each link works once, within 15 minutes:
  Ada, of ${ada.slug}: ${origin}/users/log-in/${ada.logInToken}
  Bob, of ${bob.slug}: ${origin}/users/log-in/${bob.logInToken}

Ada, of ${ada.slug}, reads one of its issues (200):
  ${curl(ada, `/orgs/${ada.slug}/issues/${ada.issueId}`)}

Bob, of ${bob.slug}, asks for the same URL (404):
  ${curl(bob, `/orgs/${ada.slug}/issues/${ada.issueId}`)}

Bob asks for that issue's id under his own organization (404):
  ${curl(bob, `/orgs/${bob.slug}/issues/${ada.issueId}`)}

Bob lists the issues of ${bob.slug}, and gets only those (200):
  ${curl(bob, `/orgs/${bob.slug}/issues`)}

Ada lists her own notes (200):
  ${curl(ada, '/notes')}`
}
