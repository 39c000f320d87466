/** A generator's lanes, as the settings that it starts with and the changes that follow. */

import { parameterAt } from '../base/parameters/addresses';
import { laneCorners, laneValue, type LaneValue } from '../base/parameters/lanes';
import { withSetting, type Parameter, type Settings } from '../base/parameters/parameters';
import type { Seconds } from '../base/units';
import { sortByOnset } from '../events/event-ranges';
import type { ControlChange } from '../generators/generator';
import { findGenerator } from '../generators/registry';
import { SETTINGS_PREFIX } from './mix/tables';
import type { GeneratorClip } from './piece';

/** While a lane moves, its generator is told this often. */
const FINENESS = { time: 0.05 };

/** A lane runs smoothly, but a parameter that takes only certain numbers follows it in steps. */
export function takenValue(parameter: Parameter, value: LaneValue): LaneValue {
  if (parameter.kind !== 'number') return value;
  const { options, integer } = parameter;
  if (options) return options.findLast((option) => option <= (value as number)) ?? options[0];
  return integer ? Math.round(value as number) : value;
}

export function laneChanges(clip: GeneratorClip): { settings: Settings; changes: ControlChange[] } {
  let { settings } = clip;
  const changes: ControlChange[] = [];
  for (const [name, lane] of Object.entries(clip.lanes ?? {})) {
    if (!lane || !name.startsWith(SETTINGS_PREFIX)) continue;
    const address = name.slice(SETTINGS_PREFIX.length);
    const parameter = parameterAt(findGenerator(clip.generator).parameters, address);
    const valueAt = (time: Seconds): LaneValue => takenValue(parameter, laneValue(lane, time));
    let last = valueAt(0);
    settings = withSetting(settings, address, last);
    // The corners leave out a step that is soon followed by another.
    const times = new Set([...laneCorners(lane, 0, Infinity, FINENESS), ...lane.map(({ time }) => time)]);
    for (const time of [...times].sort((a, b) => a - b)) {
      const value = valueAt(time);
      if (value !== last) changes.push({ time, address, value: (last = value) });
    }
  }
  return { settings, changes: sortByOnset(changes) };
}
