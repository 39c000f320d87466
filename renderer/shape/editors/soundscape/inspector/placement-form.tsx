import type { ReactElement } from 'react';
import { SCENE_RANGES, type PathEnd, type Source } from '../../../../../core/generators/soundscape/scene';
import { withSource } from '../../../../../core/generators/soundscape/scene-edits';
import { VOCABULARIES } from '../../../../../core/generators/soundscape/scene-schema';
import { Select } from '../../../../controls/choices';
import { ParameterControl } from '../../../parameters/parameter-control';
import type { Editing } from '../use-scene';
import { BoxRows, NumberRow, PlaceRow, Row } from './fields';
import { END_NAMES, PathForm } from './path-form';
import { PatternField } from './pattern-field';

const RULE = [
  ['x', 'X, m', 'How far east each next place is.'],
  ['y', 'Y, m', 'How far north each next place is.'],
  ['z', 'Z, m', 'How high each next place is.'],
  ['speed', 'Speed, m/s', 'On the way to each.'],
] as const;

/** The fields that only one kind of source has. */
export function PlacementForm({ source, editing }: { source: Source; editing: Editing }): ReactElement {
  const { scene } = editing.settings;
  const put = (changed: Source, gesture?: string): void => editing.change(withSource(scene, changed), gesture);
  switch (source.kind) {
    case 'atmosphere':
      return (
        <Row name="Zone">
          <Select
            label="Zone"
            value={source.zone ?? ''}
            options={[['', 'Everywhere'], ...scene.zones.map(({ id, name }) => [id, name || id] as const)]}
            onChange={(zone) => put({ ...source, zone: zone || undefined })}
          />
        </Row>
      );
    case 'moving':
      return (
        <>
          <Row name="At its end">
            <Select<PathEnd>
              label="At its end"
              value={source.end}
              options={[...END_NAMES, ['restart', 'Restart each sequence']]}
              onChange={(end) => put({ ...source, end })}
            />
          </Row>
          <PathForm path={source.path} editing={editing} />
        </>
      );
    case 'roaming':
      return (
        <>
          {RULE.map(([field, label, help]) => (
            <PatternField
              key={field}
              {...{ label, help }}
              value={source[field]}
              vocabulary={VOCABULARIES[field]}
              onChange={(pattern) => put({ ...source, [field]: pattern })}
            />
          ))}
        </>
      );
    case 'cloud':
      return (
        <>
          <BoxRows box={source.box} onChange={(box, gesture) => put({ ...source, box }, gesture)} />
          <NumberRow
            label="Density"
            help="Sequences a second."
            unit="/s"
            step={0.2}
            {...SCENE_RANGES.density}
            value={source.density}
            onChange={(density, gesture) => put({ ...source, density }, gesture)}
          />
        </>
      );
    default:
      return (
        <>
          <PlaceRow
            name="Place"
            value={source.position}
            onChange={(position, gesture) => put({ ...source, position }, gesture)}
          />
          {source.kind === 'handled' && (
            <>
              <NumberRow
                label="Handle"
                {...SCENE_RANGES.handle}
                value={source.handle}
                onChange={(handle) => put({ ...source, handle })}
              />
              <Row name="Moved, m">
                {['x', 'y', 'z'].map((axis) => (
                  <ParameterControl key={axis} address={`handles/${source.handle}/${axis}`} unit="" />
                ))}
              </Row>
            </>
          )}
        </>
      );
  }
}
