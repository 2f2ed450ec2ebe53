import type { Infrastructure } from '../../../src/engine/world/infrastructure.ts';
import { MethodSettings } from '../../../src/engine/compile/method-settings.ts';
import type { Scenario } from '../../../src/scenario/scenario.ts';
import { methodSection } from './sections.ts';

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
  const sections = scenario.methods.map(methodSection).filter(({ complete }) => complete);
  return sections.map((method) => {
    const { values } = method;
    const settings = new MethodSettings(method, built);
    const isMobile = values.deployment_type === 'mobile';
    const visits = !isMobile ? 'daily' : values.is_follow_up ? 'onFlag' : 'scheduled';
    const perYear = settings.byRow<number, number | undefined>(
      'surveys_per_year',
      values.surveys_per_year,
    )(0);
    const isAllowed = settings.byRow<boolean, boolean>('site_deployment', true)(0);
    const years = values['scheduling.deployment_years'];
    return {
      name: values.method_name,
      visits: isAllowed && !(visits === 'scheduled' && perYear === 0) ? visits : 'never',
      surveysPerYear: visits === 'scheduled' ? perYear : undefined,
      surveyMinutes: isMobile ? settings.summedOverGroups('survey_time', values.survey_time)(0) : undefined,
      surveyCost: isMobile ? settings.summedOverGroups('survey_cost', values['cost.per_site'])(0) : undefined,
      months: settings.byRow<number[], number[]>('deploy_months', values['scheduling.deployment_months'])(0),
      years: settings.byRow<number[], number[] | undefined>('deploy_years', years)(0),
    };
  });
}
