/** SpatGRIS's <SPEAKER_SETUP>, from version 2.1.13 on. Its axes are ours, but its lengths are not metres. */
import { InputError, within } from '../../../base/input-error';
import { numberFrom } from '../../../base/text/numbers';
import { flagAt, numberAt, requireChild, type XmlNode } from '../../../base/text/xml';
import { toGain, type Degrees } from '../../../base/units';
import { toPosition, type Vector } from '../../coordinates';
import type { Speaker } from '../../layout';
import { placed, type Found } from '../found';
import { turnedAbout } from '../turning';

function speakerAt(node: XmlNode, channel: number, point: Vector): Speaker {
  const position = toPosition(point);
  const distance = numberAt(node, 'SPINDRIFT_METRES', position.distance);
  return placed(
    `line ${node.line}`,
    channel,
    { ...position, distance },
    {
      label: node.attributes.SPINDRIFT_LABEL ?? '',
      sub: flagAt(node, 'DIRECT_OUT_ONLY'),
      direct: flagAt(node, 'DIRECT_OUT_ONLY') && !flagAt(node, 'SPINDRIFT_SUB'),
      trim: Number(toGain(numberAt(node, 'GAIN', 0)).toPrecision(9)),
      muted: (node.attributes.STATE ?? node.attributes.IO_STATE) === 'muted',
    },
  );
}

function numbered(node: XmlNode): Speaker[] {
  const channel = /^SPEAKER_(\d+)$/.exec(node.name)?.[1];
  if (channel === undefined) return [];
  const position = requireChild(node, 'POSITION');
  const point = [numberAt(position, 'X'), numberAt(position, 'Y'), numberAt(position, 'Z')] as const;
  return [speakerAt(node, Number(channel), point)];
}

function pointOf(node: XmlNode): Vector {
  return within(`line ${node.line}, CARTESIAN_POSITION`, () => {
    const parts = (node.attributes.CARTESIAN_POSITION ?? '').replace(/[()]/g, '').split(',');
    if (parts.length !== 3) throw new InputError('expected three numbers, as in "(0.5, 1, 0)".');
    return [numberFrom(parts[0]), numberFrom(parts[1]), numberFrom(parts[2])];
  });
}

/** As SpatGRIS 4 works it out: a group that has any rotation at all also makes half a turn about the vertical. */
function rotated(point: Vector, [yaw, pitch, roll]: Degrees[]): Vector {
  if (!yaw && !pitch && !roll) return point;
  return turnedAbout(0, roll, turnedAbout(2, yaw, turnedAbout(1, pitch, turnedAbout(2, 180, point))));
}

/** A loudspeaker's position depends on its own group alone, and not on the groups around that. */
function grouped(group: XmlNode, warnings: Set<string>): Speaker[] {
  const angles = ['YAW', 'PITCH', 'ROLL'].map((angle) => numberAt(group, angle, 0));
  if (angles.some(Boolean)) warnings.add('It has rotated groups. Compare them with the view in SpatGRIS.');
  return group.children.flatMap((node) => {
    if (node.name === 'SPEAKER_GROUP') return grouped(node, warnings);
    if (node.name !== 'SPEAKER') return [];
    const [[x, y, z], origin] = [rotated(pointOf(node), angles), pointOf(group)];
    return speakerAt(node, numberAt(node, 'SPEAKER_PATCH_ID'), [origin[0] + x, origin[1] + y, origin[2] + z]);
  });
}

export function readSpatgris(root: XmlNode): Found {
  const warnings = new Set<string>();
  const speakers = root.children.flatMap((node) =>
    node.name === 'SPEAKER_GROUP' ? grouped(node, warnings) : numbered(node),
  );
  const { SPINDRIFT_NAME: name, SPINDRIFT_DESCRIPTION: description } = root.attributes;
  return { format: 'SpatGRIS XML', name, description, speakers, warnings: [...warnings], unscaled: name === undefined };
}
