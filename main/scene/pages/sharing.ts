/** The arithmetic of rows and columns. */

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Parts a length in proportion to the weights, but gives none less than its floor. A weight of 0 gets just that. */
export function share(length: number, floors: readonly number[], weights: readonly number[]): number[] {
  const open = new Set([...floors.keys()].filter((index) => weights[index]! > 0));
  for (;;) {
    const left = length - sum(floors.filter((_, index) => !open.has(index)));
    const unit = left / sum([...open].map((index) => weights[index]!));
    const starved = [...open].filter((index) => unit * weights[index]! < floors[index]!);
    if (starved.length === 0) return floors.map((floor, index) => (open.has(index) ? unit * weights[index]! : floor));
    for (const index of starved) open.delete(index);
  }
}

type Stretch = [from: number, to: number];

function fillLines(widths: readonly number[], room: number, gap: number, mostItems: number): Stretch[] {
  const lines: Stretch[] = [];
  let used = 0;
  widths.forEach((width, index) => {
    const open = lines.at(-1);
    if (open && used + gap + width <= room && index - open[0] < mostItems) {
      open[1]++;
      used += gap + width;
    } else {
      lines.push([index, index + 1]);
      used = width;
    }
  });
  return lines;
}

/** As few lines as the room allows, with the items spread evenly: four make two and two, not three and one. */
function evenLines(widths: readonly number[], room: number, gap: number): Stretch[] {
  const fewest = fillLines(widths, room, gap, Infinity).length;
  for (let most = Math.ceil(widths.length / (fewest || 1)); ; most++) {
    const lines = fillLines(widths, room, gap, most);
    if (lines.length <= fewest) return lines;
  }
}

/** Where it costs no line, items of one sort stay together: a note goes above its buttons, and not among them. */
export function breakLines(widths: readonly number[], sorts: readonly string[], room: number, gap: number): Stretch[] {
  const even = evenLines(widths, room, gap);
  const starts = [...sorts.keys()].filter((index) => sorts[index] !== sorts[index - 1]);
  const sorted = starts.flatMap((start, run) =>
    evenLines(widths.slice(start, starts[run + 1]), room, gap).map(([from, to]): Stretch => [start + from, start + to]),
  );
  return sorted.length <= even.length ? sorted : even;
}
