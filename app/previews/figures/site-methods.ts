import { siteSettings } from '../../../src/engine/compile/method.ts';
import { MethodSettings } from '../../../src/engine/compile/method-settings.ts';
import type { Infrastructure } from '../../../src/engine/world/infrastructure.ts';
import { resolveSection } from '../../../src/scenario/parameters/resolve.ts';
import { ProblemList } from '../../../src/scenario/problem.ts';
import type { Scenario } from '../../../src/scenario/scenario.ts';

/** How a method works at one site. What does not apply to it, or is set nowhere, is undefined. */
export interface SiteMethod {
  name: string;
  visits: 'never' | 'daily' | 'onFlag' | 'scheduled';
  surveysPerYear?: number;
  surveyMinutes?: number;
  surveyCost?: number;
  months: number[];
  years?: number[];
}

/** For the first site of `built`. */
export function siteMethods(scenario: Scenario, built: Infrastructure): SiteMethod[] {
  const sections = scenario.methods
    .map((set, index) => resolveSection('methods', set, index))
    .filter(({ complete }) => complete);
  return sections.map((method) => {
    const { values } = method;
    const site = siteSettings(method, new MethodSettings(method, built), new ProblemList());
    const isMobile = values.deployment_type === 'mobile';
    const visits = !isMobile ? 'daily' : values.is_follow_up ? 'onFlag' : 'scheduled';
    return {
      name: values.method_name,
      visits: site.isDeployed(0) ? visits : 'never',
      surveysPerYear: site.perYear?.(0),
      surveyMinutes: isMobile ? site.minutes(0) : undefined,
      surveyCost: isMobile ? site.cost(0) : undefined,
      months: site.months(0),
      years: site.years(0),
    };
  });
}
