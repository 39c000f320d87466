/** English endings, and the words that break their rules. */
import type { PartOfSpeech } from './lexicon';

type Ending = readonly [inflected: string, plain: string];

const PLURALS: readonly Ending[] = [
  ['s', ''],
  ['ses', 's'],
  ['xes', 'x'],
  ['zes', 'z'],
  ['ches', 'ch'],
  ['shes', 'sh'],
  ['oes', 'o'],
  ['ies', 'y'],
];

const ENDINGS: Record<PartOfSpeech, readonly Ending[]> = {
  noun: [...PLURALS, ['men', 'man']],
  verb: [...PLURALS, ['ied', 'y'], ['ed', 'e'], ['ed', ''], ['ing', 'e'], ['ing', '']],
  adjective: [
    ['ier', 'y'],
    ['iest', 'y'],
    ['est', 'e'],
    ['est', ''],
  ],
  adverb: [],
};

const IRREGULAR: Partial<Record<PartOfSpeech, string>> = {
  noun: `calves:calf children:child dice:die feet:foot geese:goose hooves:hoof knives:knife larvae:larva leaves:leaf
    lice:louse loaves:loaf mice:mouse oxen:ox shelves:shelf teeth:tooth thieves:thief wives:wife wolves:wolf`,
  verb: `ate:eat beaten:beat bent:bend bitten:bite blew:blow blown:blow broke:break broken:break burnt:burn crept:creep
    drank:drink driven:drive drove:drive dug:dig dying:die eaten:eat fallen:fall fell:fall flew:fly flown:fly
    frozen:freeze ran:run rang:ring ridden:ride rode:ride rung:ring sang:sing sank:sink shaken:shake shook:shake
    shot:shoot slept:sleep slid:slide spoke:speak spoken:speak spun:spin struck:strike sung:sing swam:swim swept:sweep
    swung:swing threw:throw thrown:throw tore:tear torn:tear wept:weep written:write wrote:write`,
};

const IRREGULAR_STEMS = new Map(
  Object.entries(IRREGULAR).flatMap(([part, pairs]) =>
    pairs.split(/\s+/).map((pair) => `${part} ${pair}`.split(':') as [string, string]),
  ),
);

/** One short syllable, which doubles its last letter before an ending: so "taping" is not from "tap". */
const DOUBLES = /^[^aeiou]*[aeiou][^aeiouwxy]$/;

/** What a word may be an inflection of. Only a dictionary can tell which of them exist. */
export function possibleStems(word: string, part: PartOfSpeech): string[] {
  const irregular = IRREGULAR_STEMS.get(`${part} ${word}`);
  if (irregular) return [irregular];
  if (word.endsWith('ss')) return [];
  return ENDINGS[part].flatMap(([inflected, plain]) => {
    if (!word.endsWith(inflected)) return [];
    const stem = word.slice(0, -inflected.length) + plain;
    if (stem.length < 3 && !/^(ox|go)$/.test(stem)) return [];
    if (plain !== '' || inflected === 's') return [stem];
    if (DOUBLES.test(stem)) return [];
    return /(.)\1$/.test(stem) && !/(ll|ss|zz|ff)$/.test(stem) ? [stem, stem.slice(0, -1)] : [stem];
  });
}
