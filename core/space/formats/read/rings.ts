/** <SpeakerSetup><Ring><Speaker>, which Zirkonium 3 and early SpatGRIS both write. Azimuth is positive to the right. */
import { flagAt, numberAt, type XmlNode } from '../../../base/text/xml';
import { toGain } from '../../../base/units';
import { toVector, type Position, type Vector } from '../../coordinates';
import { placed, polar, refuseTooMany, type Found } from '../found';

function readZirkonium(nodes: readonly XmlNode[]): Found {
  const speakers = nodes.map((node) => {
    const position = polar(numberAt(node, 'Azimuth'), numberAt(node, 'Elevation'), numberAt(node, 'Distance', 1));
    return placed(`line ${node.line}`, numberAt(node, 'OutputPatch'), position);
  });
  return { format: 'Zirkonium XML', speakers };
}

/** "Zenith" is an elevation. In a cube it is a height, from 0 to 90, and "Radius" runs along the floor. */
function earlyPosition(node: XmlNode, cube: boolean): Position | Vector {
  const [azimuth, zenith, radius] = [numberAt(node, 'Azimuth'), numberAt(node, 'Zenith'), numberAt(node, 'Radius', 1)];
  if (!cube) return polar(azimuth, zenith, radius);
  const [x, y] = toVector({ azimuth, elevation: 0 }, radius);
  return [x, y, zenith / 90];
}

function readEarlySpatgris(nodes: readonly XmlNode[], cube: boolean): Found {
  const patches = nodes.map((node) => numberAt(node, 'OutputPatch'));
  const warnings: string[] = [];
  let highest = Math.max(...patches);
  const speakers = nodes.map((node, index) => {
    const repeated = patches.indexOf(patches[index]) < index;
    const channel = repeated ? ++highest : patches[index];
    if (repeated)
      warnings.push(`Line ${node.line} repeats channel ${patches[index]}. As in SpatGRIS, it gets ${channel}.`);
    const marks = { direct: flagAt(node, 'DirectOut'), trim: toGain(numberAt(node, 'Gain', 0)) };
    return placed(`line ${node.line}`, channel, earlyPosition(node, cube), marks);
  });
  return { format: 'SpatGRIS XML', speakers, warnings, unscaled: true };
}

export function readRings(root: XmlNode): Found {
  const nodes = root.children.flatMap((ring) => [ring, ...ring.children]).filter(({ name }) => name === 'Speaker');
  refuseTooMany(nodes.length);
  if (nodes.some(({ attributes }) => attributes.Elevation !== undefined)) return readZirkonium(nodes);
  return readEarlySpatgris(nodes, numberAt(root, 'SpatMode', 0) === 1);
}
