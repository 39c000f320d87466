import { useEffect, useState, type ReactElement } from 'react';
import type { Decibels } from '../../../core/base/units';
import { SPECTRUM_FLOOR, type StripName } from '../../../core/piece/mix/strip-spectrum';
import { ANALYSIS_MS } from '../../../core/protocol/subjects/sound';
import { Canvas } from '../../controls/canvas';
import { SETTLE_MS } from '../../sound/needle';
import { call, onSignal } from '../../studio/connection';
import { drawSpectrum } from './plot';

/** The share of a rise, and of a fall, that each reading makes. Noise would flicker without it. */
const [RISE, FALL] = [0.5, 0.12];

function eased(before: readonly Decibels[], levels: readonly Decibels[]): Decibels[] {
  return levels.map((level, band) => {
    const last = before[band] ?? SPECTRUM_FLOOR;
    return last + (level > last ? RISE : FALL) * (level - last);
  });
}

export function Spectrum({ strip }: { strip: StripName }): ReactElement {
  const [levels, setLevels] = useState<Decibels[]>([]);
  useEffect(() => {
    // While the studio is out of reach, the banner says so.
    const ask = (): void => void call('sound.analyse', { strip }).catch(() => undefined);
    const asking = setInterval(ask, ANALYSIS_MS / 3);
    let settle: ReturnType<typeof setTimeout>;
    const stop = onSignal('spectra', (spectra) => {
      const own = spectra.find((spectrum) => spectrum.strip === strip);
      if (!own) return;
      setLevels((before) => eased(before, own.levels));
      clearTimeout(settle);
      settle = setTimeout(() => setLevels([]), SETTLE_MS);
    });
    ask();
    return () => {
      stop();
      clearInterval(asking);
      clearTimeout(settle);
    };
  }, [strip]);
  return <Canvas draw={(context, size) => drawSpectrum(context, size, levels)} role="img" aria-label="Spectrum" />;
}
