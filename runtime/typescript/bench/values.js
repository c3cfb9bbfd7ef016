/** Makes the values of the benchmark. */

export function times(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function mapOf(count, make) {
  return Object.fromEntries(times(count, (index) => [`key-${index}`, make(index)]));
}

export function nested(levels, innermost, wrap) {
  return levels === 0 ? innermost : wrap(nested(levels - 1, innermost, wrap));
}

/** A server gets its values from a parser, which lays them out in memory differently than code does. */
export function parsed(value) {
  return JSON.parse(JSON.stringify(value));
}
