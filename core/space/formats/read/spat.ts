/** The messages that IRCAM's Spat and Panoramix save. Their angles and axes are ours. */
import { InputError, within } from '../../../base/input-error';
import { numberFrom } from '../../../base/text/numbers';
import type { Position, Vector } from '../../coordinates';
import { placed, polar, refuseTooMany, type Found } from '../found';

interface Message {
  place: string;
  address: string;
  values: string[];
}

const POSITIONS = /^\/speaker(?:s|\/(\d+))\/(aed|ae|az|xyz|xy)$/;

/** A message's values may run on over the next lines. */
function messagesOf(lines: readonly string[]): Message[] {
  const messages: Message[] = [];
  lines.forEach((line, index) => {
    for (const word of line.split(/#|\/\//)[0].match(/\S+/g) ?? []) {
      const bare = word.replace(/^[["]|[\]",;]{1,3}$/g, '');
      if (bare.startsWith('/')) messages.push({ place: `line ${index + 1}`, address: bare, values: [] });
      else if (bare) messages.at(-1)?.values.push(bare);
    }
  });
  return messages;
}

function positionsOf({ place, values }: Message, form: string): (Position | Vector)[] {
  const width = form === 'az' ? 1 : form.length;
  refuseTooMany(values.length / width);
  const numbers = within(place, () => values.map(numberFrom));
  if (numbers.length % width !== 0) {
    throw new InputError(`${place}: its ${numbers.length} numbers do not fall into ${width}s. Add the missing ones.`);
  }
  return Array.from({ length: numbers.length / width }, (_, index) => {
    const [a, b = 0, c] = numbers.slice(index * width, (index + 1) * width);
    return form.startsWith('x') ? [a, b, c ?? 0] : polar(a, b, c);
  });
}

export function readSpat(lines: readonly string[]): Found {
  const messages = messagesOf(lines);
  const byChannel = new Map<number, Found['speakers'][number]>();
  for (const message of messages) {
    const [, first = '1', form] = POSITIONS.exec(message.address) ?? [];
    if (!form) continue;
    positionsOf(message, form).forEach((position, index) => {
      const channel = Number(first) + index;
      byChannel.set(channel, placed(message.place, channel, position));
    });
  }
  const count = messages.find(({ address }) => /^\/speakers?\/number$/.test(address));
  if (count && byChannel.size > 0 && Number(count.values[0]) !== byChannel.size) {
    throw new InputError(
      `${count.place}: this number does not match the ${byChannel.size} positions. Check that it is whole, and mend the count.`,
    );
  }
  return { format: 'Spat text', speakers: [...byChannel.values()] };
}
