export type Range<Unit = number> = readonly [low: Unit, high: Unit];

export const MOTIONS = ['atmosphere', 'still', 'wander', 'fly', 'pass', 'vertical', 'cloud'] as const;
export type Motion = (typeof MOTIONS)[number];
