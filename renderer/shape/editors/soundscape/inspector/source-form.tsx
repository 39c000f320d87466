import type { ReactElement } from 'react';
import { SOURCE_PARAMETERS, type Source, type SourceKind } from '../../../../../core/generators/soundscape/scene';
import { withKind, withSource } from '../../../../../core/generators/soundscape/scene-edits';
import { orderVocabulary, VOCABULARIES } from '../../../../../core/generators/soundscape/scene-schema';
import { Select } from '../../../../controls/choices';
import { ParameterField, parameterFields } from '../../../../controls/parameter-field';
import { TextField } from '../../../../controls/text-field';
import type { Editing } from '../use-scene';
import { AtomList, CreditLine } from './atom-list';
import { Row, type Change } from './fields';
import { PatternField } from './pattern-field';
import { PlacementForm } from './placement-form';

const KINDS: [SourceKind, string][] = [
  ['atmosphere', 'Atmosphere'],
  ['fixed', 'Fixed'],
  ['moving', 'Moving on a path'],
  ['roaming', 'Moving by a rule'],
  ['handled', 'Moved by a handle'],
  ['cloud', 'Cloud'],
];

const PATTERNS = [
  [
    'durations',
    'Durations, s',
    'How long each atom has. 0 is its own length. The sequence ends when this or the order does.',
  ],
  ['waits', 'Waits, s', 'Before the first sequence, and then between each and the next.'],
  ['rates', 'Rates', "A factor on each atom's rate."],
  ['gains', 'Gains', "A factor on each atom's gain."],
] as const;

export function SourceForm({ source, editing }: { source: Source; editing: Editing }): ReactElement {
  const { settings, seed, change } = editing;
  const { scene } = settings;
  const put: Change<Source> = (changed, gesture) => change(withSource(scene, changed), gesture);
  const control = parameterFields(SOURCE_PARAMETERS, source, (changes, gesture) =>
    put({ ...source, ...changes }, gesture),
  );
  return (
    <>
      <Row name="Name">
        <TextField label="Source name" value={source.name} onChange={(name) => put({ ...source, name })} />
      </Row>
      <Row name="Kind">
        <Select
          label="Kind"
          value={source.kind}
          options={KINDS}
          onChange={(kind) => put(withKind(source, kind, scene, seed))}
        />
      </Row>
      <PlacementForm {...{ source, editing }} />
      <Row name="Amplitude">{control('amplitude')}</Row>
      {source.kind !== 'atmosphere' && <Row name="Size">{control('size')}</Row>}
      <Row name="">
        {control('stereo')}
        {control('muted')}
      </Row>
      <h3 className="heading">Sequence</h3>
      <PatternField
        label="Order"
        help="Atoms by name or number, and s for silence."
        placeholder={source.kind === 'cloud' ? 'Any one atom' : 'Each atom in turn'}
        value={source.order}
        vocabulary={orderVocabulary(source.atoms)}
        onChange={(order) => put({ ...source, order })}
      />
      {PATTERNS.map(([field, label, help]) => (
        <PatternField
          key={field}
          {...{ label, help }}
          value={source[field]}
          vocabulary={VOCABULARIES[field]}
          onChange={(pattern) => put({ ...source, [field]: pattern })}
        />
      ))}
      <Row name="Crossfade">
        {control('crossfade')}
        {control('fade')}
      </Row>
      <Row name="From, until" help="When it plays. An end of 0 is none.">
        {control('from')}
        <ParameterField
          parameter={{ ...SOURCE_PARAMETERS.from, label: 'Until', help: 'An end of 0 is none.' }}
          value={source.until ?? 0}
          onChange={(until, gesture) => put({ ...source, until: Number(until) || undefined }, gesture)}
        />
      </Row>
      <h3 className="heading">Atoms</h3>
      <AtomList {...{ source, put }} />
      <CreditLine credit={source.credit} />
    </>
  );
}
