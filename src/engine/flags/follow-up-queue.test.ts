import { expect, test } from 'vitest';
import { FollowUpQueue } from './follow-up-queue.ts';

const [PLANE, TRUCK] = [0, 2];

/** The truck has flagged site 0 at 1 g/s and site 1 at 5, and the plane site 0 at 11. Gives the order after `change`. */
function orderAfter(change, isInstant = false) {
  const queue = new FollowUpQueue(2);
  queue.flag(0, TRUCK, 1, false);
  queue.flag(1, TRUCK, 5, false);
  queue.flag(0, PLANE, 11, isInstant);
  change(queue);
  return [queue.take(), queue.take(), queue.take()].filter((site) => site >= 0);
}

test('a site that two methods flagged stands once, at the higher rate', () => {
  expect(orderAfter((queue) => queue.flag(0, TRUCK, 2, false))).toEqual([0, 1]);
});

test('a lower reading takes the place of the same method’s higher one', () => {
  expect(orderAfter((queue) => queue.flag(0, PLANE, 3, false))).toEqual([1, 0]);
});

test.each([false, true])('a withdrawn flag no longer sets the place (instant: %s)', (isInstant) => {
  expect(orderAfter((queue) => queue.withdraw(0, PLANE), isInstant)).toEqual([1, 0]);
});

test('an instant flag stays ahead after a lower reading', () => {
  expect(orderAfter((queue) => queue.flag(0, PLANE, 3, false), true)).toEqual([0, 1]);
});

test('a survey that has begun stays ahead of everything', () => {
  const order = orderAfter((queue) => {
    queue.keep(queue.take(), true);
    queue.endDay();
    queue.flag(0, PLANE, 2, false);
    queue.flag(1, TRUCK, 50, true);
  });
  expect(order).toEqual([0, 1]);
});
