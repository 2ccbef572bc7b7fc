import { adoptCommand } from '../commands/adopt.js'
import { authCommand } from '../commands/auth.js'
import { destroyCommand } from '../commands/destroy.js'
import { fieldCommand } from '../commands/field.js'
import { joinCommand } from '../commands/join.js'
import { migrationCommand } from '../commands/migration.js'
import { newCommand } from '../commands/new.js'
import { organizationsCommand } from '../commands/organizations.js'
import {
  contextCommand,
  htmlCommand,
  jsonCommand,
  liveCommand,
  schemaCommand,
} from '../commands/resource.js'
import { scopeCommand } from '../commands/scope.js'
import { upgradeCommand } from '../commands/upgrade.js'
import type { Command } from '../input/command.js'

/** In the order that help lists them. */
export const commands: readonly Command[] = [
  newCommand,
  adoptCommand,
  authCommand,
  organizationsCommand,
  scopeCommand,
  schemaCommand,
  contextCommand,
  jsonCommand,
  htmlCommand,
  liveCommand,
  fieldCommand,
  joinCommand,
  migrationCommand,
  destroyCommand,
  upgradeCommand,
]
