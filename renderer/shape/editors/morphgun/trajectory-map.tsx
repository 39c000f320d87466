import { useCallback, useContext, useEffect, useMemo, useState, type ReactElement } from 'react';
import type { Descriptors } from '../../../../core/base/signal/descriptors';
import type { Wiring } from '../../../../core/generators/kits/locus/wiring';
import { steeredDescriptors } from '../../../../core/generators/morphgun/morph-wiring';
import type { MorphSettings } from '../../../../core/generators/morphgun/parameters';
import { descriptorScale } from '../../../../core/sounds/corpus/descriptor-scale';
import { CorpusMap } from '../../../corpus/corpus-map';
import { DEFAULT_AXES, type MapAxes, type MapPlot } from '../../../corpus/map/plot';
import { useCorpus } from '../../../corpus/use-corpus';
import { clipWithId } from '../../../studio/clips';
import { call, send, useStudio } from '../../../studio/connection';
import { useLatest } from '../../../studio/use-latest';
import { EditedClip } from '../../parameters/edited-clip';
import { useProgress } from '../../parameters/use-progress';
import { drawTrajectory } from './draw-trajectory';

const NONE: Descriptors[] = [];

/** What the clip chooses. */
function useChoices(): readonly Descriptors[] {
  const { id } = useContext(EditedClip);
  const revision = useStudio((state) => clipWithId(state, id)?.content.revision);
  return useLatest([id, revision], () => call('clip.choices', { id })).value ?? NONE;
}

/** The steered descriptors come first. */
function axesFor(settings: MorphSettings): MapAxes {
  const usual = [DEFAULT_AXES.x, DEFAULT_AXES.y, DEFAULT_AXES.colour];
  const [x, y, colour] = new Set([...steeredDescriptors(settings), ...usual]);
  return { x, y, colour, spacing: settings.spacing };
}

export function TrajectoryMap({ settings, wiring }: { settings: MorphSettings; wiring: Wiring }): ReactElement {
  const { corpus, spacing, choice } = settings;
  const reach = choice.method === 'threshold' ? 1 - choice.threshold : 1;
  const suggested = axesFor(settings);
  const [axes, setAxes] = useState(suggested);
  // The user's own axes stand until other descriptors are steered.
  const [followed, setFollowed] = useState(suggested);
  if (JSON.stringify(followed) !== JSON.stringify(suggested)) {
    setFollowed(suggested);
    setAxes(suggested);
  }
  const { reading } = useCorpus(corpus);
  // The map reads the corpus as it now is, so the clips must too.
  const harvests = useStudio((state) => state.corpus.revision);
  useEffect(() => send('sounds.refresh'), [harvests]);
  const chosen = useChoices();
  const progress = useProgress();
  const scales = useMemo(() => {
    if (!reading || axes.spacing === spacing) return undefined;
    return { x: descriptorScale(reading, axes.x, spacing), y: descriptorScale(reading, axes.y, spacing) };
  }, [reading, axes, spacing]);
  const overlay = useCallback(
    (context: CanvasRenderingContext2D, plot: MapPlot) =>
      drawTrajectory(context, plot, { wiring, scales, reach, chosen, progress }),
    [wiring, scales, reach, chosen, progress],
  );
  return <CorpusMap {...{ corpus, axes, overlay }} onAxes={setAxes} />;
}
