import { POLICY } from '../row-security/policy.js'
import { isOnCitus, schemasOf } from '../row-security/relation.js'
import { guardsOf } from '../row-security/stored-policy.js'

/** The rows of a query as a JSON array. */
const list = (query: string): string =>
  `(select coalesce(json_agg(it), '[]') from (${query}) as it)`

/** The names of a relation's columns with these numbers, in order. */
const names = (relation: string, numbers: string): string => `array(
  select attname from unnest(${numbers}) with ordinality as key (number, position)
  left join pg_attribute on attrelid = ${relation} and attnum = number order by position)`

/**
 * The relations that a row of a catalogue depends on. OFFSET fixes the order of the join: right
 * after a migration the statistics are stale, and Postgres would scan them all for each table.
 */
const dependencies = (catalogue: string): string => `lateral (
  select refobjid from pg_depend where classid = '${catalogue}'::regclass
    and objid = ${catalogue}.oid and refclassid = 'pg_class'::regclass offset 0) as used`

// Since Postgres 18, NOT NULL can be NOT VALID. A check that is not valid requires a column only if
// it has our name, which version 1 of the audit's SQL gave it.
const notNull = (isValid: string): string => `
  case when attnotnull then not exists (select from pg_constraint
      where conrelid = c.oid and contype = 'n' and conkey = array[attnum] and not convalidated)
    else coalesce(domains.required, false) end
  or exists (select from pg_constraint
    where conrelid = c.oid and contype = 'c' and conkey = array[attnum] and (${isValid})
      and pg_get_expr(conbin, conrelid) = format('(%I IS NOT NULL)', attname))`

const COLUMNS = `
  select attname as name, format_type(coalesce(base, atttypid), -1) as type,
    attidentity <> '' as identity, attgenerated <> '' as generated,
    case when attgenerated = '' then pg_get_expr(adbin, adrelid) end as default,
    ${notNull(`convalidated or starts_with(conname, '${POLICY}_')`)} as required,
    ${notNull('convalidated')} as filled
  from pg_attribute
  left join domains on domain = atttypid
  left join pg_attrdef on adrelid = c.oid and adnum = attnum
  where attrelid = c.oid and attnum > 0 and not attisdropped order by attnum`

// Below a policy, Postgres searches an index only with leakproof operators on leakproof expressions.
// The pattern classes have such operators, but serve LIKE, which is none.
const LEAKY = `
  exists (select from regexp_matches(indexprs::text, ':(?:op)?funcid (\\d+)', 'g') as call
    where not (select proleakproof from pg_proc where oid = call[1]::oid))
  or exists (select from unnest(indclass::oid[]) as class (oid) join pg_opclass using (oid)
    where opcname like '%pattern_ops' or exists (select from pg_amop
      where amopfamily = opcfamily and amoplefttype = opcintype and amoppurpose = 's'
        and (amname not in ('btree', 'hash', 'brin') or amoprighttype = opcintype)
        and not (select proleakproof from pg_operator join pg_proc on pg_proc.oid = oprcode
          where pg_operator.oid = amopopr)))`

const INDEXES = `
  select i.oid, i.relname as name, amname as method, indisvalid as valid, ${LEAKY} as leaky,
    ${names('c.oid', 'indkey[0:indnkeyatts - 1]')} as keys,
    (select array_agg(oprname order by position) from unnest(conexclop)
      with ordinality as used (oid, position) join pg_operator using (oid)) as operators,
    pg_get_expr(indpred, indrelid) as predicate,
    (indisunique or indisexclusion) and indisready as refuses, not indimmediate as deferrable,
    i.relispartition as inherited, contype as constraint,
    case when indisunique or indisexclusion then
      coalesce(pg_get_constraintdef(k.oid), pg_get_indexdef(i.oid)) end as definition,
    case when indisunique then substring(pg_get_indexdef(i.oid) from ' USING \\w+ (\\(.*)$') end as body
  from pg_index
  join pg_class as i on i.oid = indexrelid
  join pg_am on pg_am.oid = i.relam
  left join pg_constraint as k on conrelid = c.oid and conindid = i.oid and contype in ('p', 'u', 'x')
  where indrelid = c.oid order by i.relname`

const FOREIGN_KEYS = `
  select conname as name, ${names('conrelid', 'conkey')} as columns, confrelid as target,
    ${names('confrelid', 'confkey')} as "targetColumns", conindid as "targetIndex",
    convalidated as validated, confdeltype as "onDelete", confupdtype as "onUpdate",
    ${names('conrelid', 'confdelsetcols')} as cleared, condeferrable as deferrable,
    condeferred as deferred, pg_get_constraintdef(oid) as definition
  from pg_constraint where conrelid = c.oid and contype = 'f' and conparentid = 0 order by conname`

const POLICIES = `
  select polname as name, polpermissive as permissive,
    case polcmd when 'r' then 'select' when 'a' then 'insert' when 'w' then 'update'
      when 'd' then 'delete' else 'all' end as command,
    ${list(`select pg_get_userbyid(nullif(oid, 0)) as name, oid in (table acting) as scoped
      from unnest(polroles) as oid`)} as roles,
    pg_get_expr(polqual, polrelid) as using, pg_get_expr(polwithcheck, polrelid) as check
  from pg_policy where polrelid = c.oid order by polname`

const GRANTS = `
  select distinct pg_get_userbyid(nullif(grantee, 0)) as grantee, lower(privilege_type) as privilege,
    name as column
  from (select c.relacl, null::name union all select attacl, attname from pg_attribute
    where attrelid = c.oid and attacl is not null and not attisdropped) as lists (acl, name), aclexplode(acl)
  where grantee <> c.relowner and grantee in (table acting) order by 1, 2`

const RELATIONS = `
  select c.oid, nspname as schema, relname as name, relkind as kind,
    obj_description(c.oid, 'pg_class') as comment, pg_table_is_visible(c.oid) as visible,
    exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
      or not has_schema_privilege(n.oid, 'usage') as external,
    relispartition as "isPartition", ${isOnCitus('c')} as "onCitus",
    array(select inhparent from pg_inherits where inhrelid = c.oid order by inhseqno) as parents,
    array(select distinct refobjid from pg_rewrite, ${dependencies('pg_rewrite')}
      where ev_class = c.oid and relkind in ('v', 'm') and refobjid <> c.oid) as sources,
    case when relkind = 'm' then pg_get_viewdef(c.oid) end as query,
    coalesce((select option_value::boolean from pg_options_to_table(reloptions)
      where option_name = 'security_invoker'), false) as invoker,
    relrowsecurity as "rowSecurity", relforcerowsecurity and row_security_active(c.oid) as forced,
    has_table_privilege(c.oid, 'select') and has_schema_privilege(n.oid, 'usage') as "userReads",
    relowner in (table acting) as "roleOwns",
    coalesce((select has_any_column_privilege(role.oid, c.oid, 'select') and not exists (
      select from unnest(needed) as schema where not has_schema_privilege(role.oid, schema, 'usage'))
      from role), false) as "roleReads",
    needed::regnamespace[]::text[] as schemas,
    array(select distinct refobjid::regclass::text from pg_attrdef, ${dependencies('pg_attrdef')}
      where adrelid = c.oid
        and (select s.relkind from pg_class as s where s.oid = refobjid) = 'S') as sequences,
    ${list(GRANTS)} as grants, ${list(COLUMNS)} as columns, ${list(INDEXES)} as indexes,
    ${list(FOREIGN_KEYS)} as "foreignKeys", ${list(POLICIES)} as policies,
    case when relrowsecurity and to_regnamespace('${POLICY}') is not null then ${guardsOf('c')} end as guards
  from pg_class as c join pg_namespace as n on n.oid = relnamespace,
    lateral (select array(${schemasOf('c')}) as needed offset 0) as schemas
  where relkind in ('r', 'p', 'v', 'm', 'f')
    and nspname <> 'information_schema' and not starts_with(nspname, 'pg_')
  order by nspname, relname`

const DEFINERS = `
  select nspname as schema, proname as name, oidvectortypes(proargtypes) as parameters,
    format('%I.%I(%s)', nspname, proname, oidvectortypes(proargtypes)) as signature,
    prorettype not in ('trigger'::regtype, 'event_trigger'::regtype) and exists (select from role
      where has_function_privilege(role.oid, p.oid, 'execute')
        and has_schema_privilege(role.oid, n.oid, 'usage')) as callable,
    ${list(`select tgrelid as table, tgname as name from pg_trigger
      where tgfoid = p.oid and tgenabled <> 'D' and tgparentid = 0 order by 2`)} as triggers
  from pg_proc as p join pg_namespace as n on n.oid = pronamespace
  where prosecdef and not (nspname = '${POLICY}' and proname ~ '^(rule|clear|${POLICY}_owner)_')
    and not exists (select from pg_depend
      where classid = 'pg_proc'::regclass and objid = p.oid and deptype = 'e')
  order by 1, 2, 3`

/**
 * One statement, so one snapshot, however many tables there are. It takes the scoped role's name
 * and the names of types. `acting` is PUBLIC and the roles whose rights the scoped role has; a
 * superuser has everyone's, which is a single finding.
 */
export const FACTS = `
  with recursive role as (select oid, rolsuper from pg_roles where rolname = $1),
  acting as materialized (
    select 0::oid union all select other.oid from pg_roles as other, role
    where other.oid = role.oid or not role.rolsuper and pg_has_role(role.oid, other.oid, 'usage')
  ), layers (domain, base, required) as (
    select oid, typbasetype, typnotnull from pg_type where typtype = 'd'
    union all
    select domain, typbasetype, required or typnotnull from layers
    join pg_type on oid = base and typtype = 'd'
  ), domains as materialized (
    select layers.* from layers join pg_type on oid = base and typtype <> 'd'
  )
  select json_build_object(
    'relations', ${list(RELATIONS)},
    'definers', ${list(DEFINERS)},
    'types', (select coalesce(json_object_agg(name, format_type(coalesce(base, to_regtype(name)), -1)), '{}')
      from unnest($2::text[]) as name left join domains on domain = to_regtype(name)),
    'blanketRoles', array(select distinct pg_get_userbyid(roleid) from pg_auth_members, role
      where member = role.oid and roleid in (table acting)
        and (pg_has_role(roleid, 'pg_read_all_data', 'usage') or pg_has_role(roleid, 'pg_write_all_data', 'usage'))),
    'fillers', array(select proname from pg_proc where pronamespace = to_regnamespace('${POLICY}')
      and starts_with(proname, '${POLICY}_owner_') order by 1),
    'currentSchema', current_schema()
  )::text as facts`
