import { OnsetQueue } from '../../../core/events/onset-queue';

test('equal onsets leave in the order that stored pieces depend on', () => {
  const queue = new OnsetQueue();
  for (let id = 0; id < 24; id++) queue.push({ id, time: (id * 7) % 3 });
  const order = Array.from({ length: 4 }, () => queue.pop().id);
  queue.keep(({ id }) => id % 5 !== 0);
  while (queue.peek()) order.push(queue.pop().id);
  expect(order.join(' ')).toBe('0 3 15 18 9 21 6 12 7 22 1 4 19 16 13 23 17 11 14 8 2');
});
