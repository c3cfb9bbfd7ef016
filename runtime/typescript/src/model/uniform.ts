/**
 * Finds the nodes under which access depends on nothing but the keys that lead to a value. Most of a resource is like
 * that, and no request can make a secret readable there.
 */
import type { Alternative, Node } from "./model.js";

export function markUniformNodes(nodes: readonly Node[]): void {
  const parents = new Map<Node, Node[]>(nodes.map((node) => [node, []]));
  for (const node of nodes) {
    for (const child of [...node.objects.list, ...node.arrays.list].flatMap(childrenOf)) parents.get(child)?.push(node);
  }
  const varying = new Set(nodes.filter(varies));
  for (const node of varying) {
    node.isUniform = false;
    for (const parent of parents.get(node) ?? []) varying.add(parent);
  }
}

/** Whether a value can have several alternatives, a key several nodes, or an item other access if it moves. */
export function varies({ objects, arrays }: Node): boolean {
  return (
    objects.size > 1 ||
    arrays.size > 1 ||
    objects.some((each) => each.patterns.length > 1) ||
    arrays.some((each) => each.members.size > 0 || !each.otherSlot)
  );
}

function childrenOf({ members, patterns, others }: Alternative): Node[] {
  return [...members.values(), ...patterns.map(([, member]) => member), ...(others ? [others] : [])].map(
    (member) => member.node,
  );
}
