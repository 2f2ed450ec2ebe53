import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CrewLine } from './crew-line.ts';

test('the crew with the most time left is taken, and of equals the first', () => {
  const jobs = fc.array(fc.constantFrom(0, 10, 10, 10, 35, 200), { minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 7 }), jobs, (crews, minutes) => {
      const left = new Float64Array(crews).fill(480);
      const line = new CrewLine(left);
      const out = new Set(left.keys());
      for (const crew of out) line.add(crew);
      for (const job of minutes) {
        expect(line.isEmpty).toBe(out.size === 0);
        if (line.isEmpty) break;
        const crew = line.take();
        expect(crew).toBe([...out].sort((a, b) => left[b] - left[a] || a - b)[0]);
        if ((left[crew] -= job) > 0) line.add(crew);
        else out.delete(crew);
      }
    }),
    { seed: 1 },
  );
});
