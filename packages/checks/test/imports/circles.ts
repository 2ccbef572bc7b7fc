import type { Import } from './graph.js'

/** For each node, the nodes that it imports, with one import that shows it. */
type Graph = Map<string, Map<string, Import>>

/** Each circle, as the imports that close it. An import on some circle leads to at least one. */
export function findCircles(imports: Import[]): string[][] {
  const graph: Graph = new Map()
  for (const edge of imports) {
    const nodes = nodesOf(edge)
    if (!nodes) continue
    const [from, to] = nodes
    graph.set(from, (graph.get(from) ?? new Map()).set(to, edge))
  }

  const circles: string[][] = []
  const done = new Set<string>()
  function walk(node: string, above: string[], trail: Import[]): void {
    if (above.includes(node)) {
      circles.push(trail.slice(above.indexOf(node)).map(({ from, to }) => `${from} → ${to}`))
    } else if (!done.has(node)) {
      for (const [next, edge] of graph.get(node) ?? [])
        walk(next, [...above, node], [...trail, edge])
      done.add(node)
    }
  }
  for (const node of graph.keys()) walk(node, [], [])
  return circles
}

/**
 * What an import joins, where the two paths part: two packages, two entries of `src`, whether
 * files or folders, or two folders further down.
 */
function nodesOf({ from, to }: Import): string[] | undefined {
  const paths = [from.split('/'), to.split('/')]
  const depth = paths[0].findIndex((part, index) => part !== paths[1][index])
  const inSrc = 2
  if (depth < 0 || (depth > inSrc && paths.some((path) => path.length === depth + 1)))
    return undefined
  return paths.map((path) => path.slice(0, depth + 1).join('/'))
}
