import { ChevronDown, ChevronRight, Plus, X } from 'lucide-react';
import { Fragment, useState, type ReactElement } from 'react';
import type { Credit } from '../../../../../core/events/credit';
import { EVENT_RANGES } from '../../../../../core/events/event-ranges';
import type { Atom, Source } from '../../../../../core/generators/soundscape/scene';
import { withAtom, withAtomChanged, withoutAtom } from '../../../../../core/generators/soundscape/scene-edits';
import { Button } from '../../../../controls/button';
import { GainField } from '../../../../controls/parameter-field';
import { TextField } from '../../../../controls/text-field';
import { chooseFiles } from '../../../../files/choose-files';
import { SOUND_EXTENSIONS, soundName } from '../../../../files/file-names';
import { reportFailure } from '../../../../studio/notices';
import { NumberRow, Row, type Change } from './fields';

export function CreditLine({ credit }: { credit: Credit | undefined }): ReactElement | undefined {
  const parts = [credit?.title, credit?.author, credit?.licence, credit?.address].filter(Boolean);
  return parts.length > 0 ? <p className="dim scape-credit">{parts.join(' · ')}</p> : undefined;
}

function withChosenSound(take: (sound: string) => void): void {
  chooseFiles({ mode: 'open', title: 'Choose a sound', extensions: SOUND_EXTENSIONS })
    .then(([path]) => path !== undefined && take(path))
    .catch(reportFailure);
}

function Segment({ atom, set }: { atom: Atom; set: Change<Partial<Atom>> }): ReactElement {
  const seconds = { unit: 's', step: 0.01, ...EVENT_RANGES.offset };
  return (
    <>
      <NumberRow
        label="Offset"
        {...seconds}
        value={atom.offset}
        onChange={(offset, gesture) => set({ offset }, gesture)}
      />
      <NumberRow
        label="Length"
        help="0 is all the rest."
        {...seconds}
        value={atom.length ?? 0}
        onChange={(length, gesture) => set({ length: length || undefined }, gesture)}
      />
      <NumberRow
        label="Rate"
        step={0.01}
        {...EVENT_RANGES.rate}
        value={atom.rate}
        onChange={(rate, gesture) => set({ rate }, gesture)}
      />
      <Row name="Gain">
        <GainField
          label="Atom gain"
          max={EVENT_RANGES.gain.max}
          value={atom.gain}
          onChange={(gain, gesture) => set({ gain }, gesture)}
        />
      </Row>
      <NumberRow
        label="Channel"
        help="0 is all of them."
        {...EVENT_RANGES.channel}
        min={0}
        value={atom.channel ?? 0}
        onChange={(channel) => set({ channel: channel || undefined })}
      />
      <CreditLine credit={atom.credit} />
    </>
  );
}

export function AtomList({ source, put }: { source: Source; put: Change<Source> }): ReactElement {
  const [open, setOpen] = useState<number>();
  return (
    <>
      {source.atoms.map((atom, index) => {
        const set: Change<Partial<Atom>> = (changes, gesture) => put(withAtomChanged(source, index, changes), gesture);
        return (
          <Fragment key={index}>
            <div className="scape-atom">
              <Button
                look="quiet"
                icon={open === index ? ChevronDown : ChevronRight}
                label={`Segment of atom ${index + 1}`}
                aria-expanded={open === index}
                onClick={() => setOpen(open === index ? undefined : index)}
              />
              <TextField
                label={`Name of atom ${index + 1}`}
                placeholder={`${index + 1}`}
                value={atom.name ?? ''}
                onChange={(name) => set({ name })}
              />
              <Button
                title={`${atom.sound}\nClick to choose another.`}
                onClick={() =>
                  withChosenSound((sound) =>
                    set({ sound, offset: 0, length: undefined, channel: undefined, credit: undefined }),
                  )
                }
              >
                <span className="clipped">{soundName(atom.sound)}</span>
              </Button>
              <Button
                look="quiet"
                icon={X}
                label={`Remove atom ${index + 1}`}
                disabled={source.atoms.length === 1}
                onClick={() => put(withoutAtom(source, index))}
              />
            </div>
            {open === index && <Segment {...{ atom, set }} />}
          </Fragment>
        );
      })}
      <Button
        icon={Plus}
        title="Or drop a sound on the source."
        onClick={() => withChosenSound((sound) => put(withAtom(source, sound)))}
      >
        Add an atom
      </Button>
    </>
  );
}
