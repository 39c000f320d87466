import { Plus, Trash2 } from 'lucide-react';
import { useState, type MouseEvent, type ReactElement } from 'react';
import type { Band } from '../../../core/piece/mix/mix';
import { BAND_PARAMETERS, BAND_TYPES, MOST_BANDS } from '../../../core/piece/mix/parameters';
import type { StripName } from '../../../core/piece/mix/strip-spectrum';
import { Button } from '../../controls/button';
import { Canvas } from '../../controls/canvas';
import { Panel } from '../../controls/panel';
import { send } from '../../studio/connection';
import type { Controls } from '../controls';
import { Field } from '../fields';
import { BandHandle } from './band-handle';
import { bandsShown, Curve } from './curve';
import { drawGrid, frequencyAt, gainAt, isCut } from './plot';
import { Spectrum } from './spectrum';

const FIRST_FREQUENCY = { highpass: 80, lowshelf: 150, peak: 1000, highshelf: 6000, lowpass: 12_000 };

function BandFields({ controls, band, number }: { controls: Controls; band: Band; number: number }): ReactElement {
  const at = (name: keyof Band): string => `eq/${number}/${name}`;
  const hertzStep = 10 ** Math.max(0, Math.floor(Math.log10(band.frequency)) - 2);
  return (
    <>
      <span className="dim">Band {number}</span>
      <Field controls={controls} address={at('type')} label="Type of the band" />
      <Field controls={controls} address={at('frequency')} label="Frequency of the band" step={hertzStep} />
      {!isCut(band) && <Field controls={controls} address={at('gain')} label="Gain of the band" />}
      <Field controls={controls} address={at('q')} label="Q of the band" prefix="Q" />
      <Button
        icon={Trash2}
        look="quiet"
        label={`Remove band ${number}`}
        onClick={() => send('mix.removeBand', { owner: controls.owner, band: number })}
      />
    </>
  );
}

export function EqPanel({ controls, strip }: { controls: Controls; strip: StripName }): ReactElement {
  const bands = bandsShown(controls);
  const [wanted, setWanted] = useState(1);
  const chosen = Math.min(wanted, bands.length);

  function add(band: Partial<Band>): void {
    send('mix.addBand', { owner: controls.owner, band });
    setWanted(bands.length + 1);
  }

  function addPeak({ target, currentTarget, clientX, clientY }: MouseEvent): void {
    if (target !== currentTarget) return;
    const { x, y, width, height } = currentTarget.getBoundingClientRect();
    add({ type: 'peak', frequency: frequencyAt((clientX - x) / width), gain: gainAt((clientY - y) / height), q: 1 });
  }

  const adders = BAND_TYPES.map((type) => (
    <Button
      key={type}
      icon={Plus}
      look="quiet"
      label={`Add a ${BAND_PARAMETERS.type.names[type].toLowerCase()}`}
      disabled={bands.length >= MOST_BANDS}
      onClick={() => add({ type, frequency: FIRST_FREQUENCY[type] })}
    >
      {BAND_PARAMETERS.type.names[type]}
    </Button>
  ));

  return (
    <Panel title="EQ" className="mixer-eq" tools={adders}>
      <div className="mixer-plot" role="group" aria-label="EQ curve" onDoubleClick={addPeak}>
        <Canvas draw={drawGrid} aria-hidden />
        <Spectrum strip={strip} />
        <Curve bands={bands} />
        {bands.map((band, index) => (
          <BandHandle
            key={index}
            {...{ controls, band }}
            number={index + 1}
            isChosen={index + 1 === chosen}
            onChoose={() => setWanted(index + 1)}
          />
        ))}
      </div>
      <div className="row mixer-band-fields">
        {chosen > 0 ? (
          <BandFields key={chosen} controls={controls} band={bands[chosen - 1]} number={chosen} />
        ) : (
          <span className="dim">Double-click the plot to add a band. Play the piece to see its spectrum.</span>
        )}
      </div>
    </Panel>
  );
}
