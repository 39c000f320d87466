/** Some of a clip's events: a 1 or a 0 for each, in order of onset. */
export type Marks = Uint8Array;

/** A hexadecimal digit for every four events, the first of them in its lowest bit. A million take 250 kB. */
export type PackedMarks = string;

export function packMarks(marks: Marks): PackedMarks {
  const digits = new Uint8Array(Math.ceil((marks.lastIndexOf(1) + 1) / 4));
  for (let at = 0; at < 4 * digits.length; at++) digits[at >> 2] |= (marks[at] ?? 0) << (at & 3);
  let packed = '';
  for (const digit of digits) packed += '0123456789abcdef'[digit];
  return packed;
}

export function unpackMarks(packed: PackedMarks, count: number): Marks {
  const marks = new Uint8Array(count);
  for (let digit = 0; digit < packed.length; digit++) {
    const bits = parseInt(packed[digit], 16);
    for (let bit = 0; bit < 4; bit++) marks[4 * digit + bit] = (bits >> bit) & 1;
  }
  return marks;
}

export function countMarks(marks: Marks): number {
  let count = 0;
  for (let index = 0; index < marks.length; index++) count += marks[index];
  return count;
}
