const YES = /^(?:1|true|yes|y|x|✓|ja|oui|wahr|vrai|sub|direct|imaginary|muted?)$/i;
const NO = /^(?:0|false|no|n|nein|non|falsch|faux)$/i;

/** A cell that ticks a box, as people and spreadsheets write it. Nothing, if it says neither. */
export function yesOrNo(cell: string): boolean | undefined {
  return YES.test(cell) || (NO.test(cell) ? false : undefined);
}
