import { access, anyOf, through } from '@fastify-scopes/kysely'
import type {
  InvitationsTable,
  MembershipsTable,
  OrganizationsTable,
} from '../accounts/organization.js'
import type { OrganizationKeysTable } from '../accounts/organization-key.js'
import type { UsersTable, UsersTokensTable } from '../accounts/user.js'
import type { NotesTable } from '../notebook/note.js'
import type { CommentsTable } from '../tracker/comment.js'
import type { IssuesTable } from '../tracker/issue.js'
import type { IssueLabelsTable } from '../tracker/issue-labels.js'
import type { LabelsTable } from '../tracker/label.js'
import type { ProjectsTable } from '../tracker/project.js'
import type { RateLimitsTable } from './rate-limits.js'
import type { SessionsTable } from './sessions.js'

/** The columns of each table. */
export interface Database {
  sessions: SessionsTable
  rate_limits: RateLimitsTable
  users: UsersTable
  users_tokens: UsersTokensTable
  organizations: OrganizationsTable
  memberships: MembershipsTable
  invitations: InvitationsTable
  organization_keys: OrganizationKeysTable
  notes: NotesTable
  projects: ProjectsTable
  issues: IssuesTable
  comments: CommentsTable
  labels: LabelsTable
  issue_labels: IssueLabelsTable
}

/** Who owns the rows of each table: the name of a scope, a rule, 'shared' or 'private'. */
export const tables = {
  sessions: 'private',
  rate_limits: 'private',
  users: access({
    read: anyOf({ user: 'id' }, through({ id: 'memberships.user_id' })),
    columns: ['id', 'email'],
  }),
  users_tokens: 'private',
  organizations: access({ read: { organization: 'id' } }),
  memberships: 'organization',
  invitations: 'organization',
  organization_keys: 'organization',
  notes: 'user',
  projects: 'organization',
  issues: 'organization',
  comments: 'organization',
  labels: 'organization',
  issue_labels: 'organization',
} as const
