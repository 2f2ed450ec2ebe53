import { expect, test } from 'vitest';
import { check, loadScenario, run, ScenarioError, withParameter } from './index.ts';

const EXAMPLE = 'public/examples/permian-aerial';

test('a wrong parameter is listed by check and thrown by run, and leaves the original as it was', async () => {
  const scenario = await loadScenario(EXAMPLE);
  const wrong = withParameter(scenario, { method: 'OGI annual' }, 'surveys_per_yr', 2);
  expect(await check(wrong)).toEqual([
    expect.objectContaining({ severity: 'error', remedy: 'Did you mean surveys_per_year?' }),
  ]);
  await expect(run(wrong)).rejects.toThrow(ScenarioError);
  await expect(run(scenario, { simulations: 0 })).rejects.toThrow(/simulation_count/);
  expect(await check(scenario)).toEqual([]);
});

test('an unknown name, level or path is refused', async () => {
  const scenario = await loadScenario(EXAMPLE);
  expect(() => withParameter(scenario, { program: 'Quarterly ogi' }, 'method_labels', [])).toThrow(
    /Did you mean "Quarterly OGI"/,
  );
  expect(() => withParameter(scenario, 'virtual_world', 'site_samples', 5)).toThrow(
    /settings, world or outputs/,
  );
  await expect(loadScenario('absent')).rejects.toThrow(/absent cannot be read/);
});
