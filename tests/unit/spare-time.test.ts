import { expect, test } from 'vitest';
import { SpareTime } from '../../entrypoints/background/spare-time.ts';

test('work done ahead runs to its end, and waits while a query is being answered', async () => {
  const spareTime = new SpareTime();
  const order = [];
  await spareTime.spendOn(() => {
    if (order.push('step') === 2) {
      spareTime.giveWay();
      setTimeout(() => order.push('drawn'), 20);
    }
    return order.length >= 4;
  });
  expect(order).toEqual(['step', 'step', 'drawn', 'step']);
});
