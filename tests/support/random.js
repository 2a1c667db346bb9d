/** Choices that are the same in every run. */
export function seeded(seed) {
  let state = Math.imul(seed, 2654435761);
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit) => Math.floor(next() * limit);
  return { next, below, pick: (choices) => choices[below(choices.length)] };
}
