import type { DescriptorName } from '../../base/signal/descriptors';
import { DESCRIPTOR_NAMES } from '../../sounds/corpus/corpus';
import { loneFunction, type Wiring } from '../kits/locus/wiring';
import { OWN_TONIC } from '../kits/pitches/parameters';
import { locusWiring } from '../kits/spraying/locus-wiring';
import type { MorphSettings } from './parameters';

/** The dimension whose value is the index of the chosen entry. It is named for the message that refuses a loop. */
export const CHOICE = 'the choice of sound';

/** The part of the wiring that needs a corpus. */
export interface Chooser {
  /** Given a target and then a width for each steered descriptor. */
  choose(steering: readonly number[]): number;
  placeOf(entry: number, descriptor: DescriptorName): number;
}

const NO_CORPUS: Chooser = { choose: () => 0, placeOf: () => 0.5 };
const PLACES = { min: 0, max: 1 };
const WIDTHS = { min: 0, max: 2 };
/** A rule that widens can reach any sound. */
const anywhere = (): { low: number; high: number } => ({ low: 0, high: 1 });

export function steeredDescriptors(settings: MorphSettings): DescriptorName[] {
  return DESCRIPTOR_NAMES.filter((name) => settings[name].on);
}

/** To follow a descriptor is to follow that of the sound that was chosen, whether or not it is steered. */
export function morphWiring(settings: MorphSettings, chooser = NO_CORPUS): Wiring {
  const wiring = { ...locusWiring(settings) };
  const inputs = steeredDescriptors(settings).flatMap((name) => {
    wiring[`${name}/target`] = loneFunction(settings[name].target, PLACES);
    wiring[`${name}/width`] = loneFunction(settings[name].width, WIDTHS);
    return [`${name}/target`, `${name}/width`];
  });
  wiring[CHOICE] = { inputs, range: PLACES, value: chooser.choose, bounds: anywhere, always: true };
  for (const name of DESCRIPTOR_NAMES) {
    wiring[name] = {
      inputs: [CHOICE],
      range: PLACES,
      value: ([entry]) => chooser.placeOf(entry, name),
      bounds: anywhere,
    };
  }
  // A sound can be tuned to a key only once its pitch is known.
  if (settings.pitches.on && settings.pitches.tonic !== OWN_TONIC) wiring.rate = { ...wiring.rate, after: [CHOICE] };
  return wiring;
}
