import { Spline } from 'lucide-react';
import type { ReactElement } from 'react';
import { labelAt } from '../../core/base/parameters/addresses';
import { findGenerator } from '../../core/generators/registry';
import { SETTINGS_PREFIX } from '../../core/piece/mix/tables';
import type { GeneratorClip } from '../../core/piece/piece';
import type { ClipView } from '../../core/protocol/subjects/clips';
import { Button } from '../controls/button';
import { goTo } from '../studio/place';

/** Says which settings follow lanes, also for those that an editor shows as a picture and not as a field. */
export function DrawnSettings({ clip }: { clip: ClipView<GeneratorClip> }): ReactElement | null {
  const { parameters } = findGenerator(clip.generator);
  const names = Object.keys(clip.lanes ?? {})
    .filter((address) => address.startsWith(SETTINGS_PREFIX))
    .map((address) => labelAt(parameters, address.slice(SETTINGS_PREFIX.length)));
  if (names.length === 0) return null;
  return (
    <div className="row shape-lanes" role="note">
      <Spline size={14} aria-hidden />
      <span className="clipped grow" title={names.join(', ')}>
        Drawn as lanes, which are heard in place of the values here: {names.join(', ')}.
      </span>
      <Button look="quiet" onClick={() => goTo('Timeline')}>
        Go to the timeline
      </Button>
    </div>
  );
}
