import { LIMITS } from '../../common/limits.ts';
import { didYouMean, quote } from '../../common/suggest.ts';
import type { MethodParameters } from '../../scenario/parameters/method.ts';
import type { ProgramParameters } from '../../scenario/parameters/program.ts';
import type { Section } from '../../scenario/parameters/resolve.ts';
import type { ProblemList } from '../../scenario/problem.ts';
import { inWords, withinLimit } from '../../scenario/within-limit.ts';
import type { Method, Program } from '../model.ts';
import type { MethodInfo, ProgramInfo } from '../summary.ts';
import { linkFollowUps, sitesReached } from './follow-up-links.ts';
import { assignLuck } from './luck.ts';

type ProgramSection = Section<ProgramParameters>;

/** The methods that a program names, if all can be read. */
function methodsOf(program: ProgramSection, all: Section<MethodParameters>[], problems: ProblemList) {
  const labels = program.values.method_labels;
  const place = program.place('method_labels');
  const names = all.map(({ values }) => values.method_name).filter((name) => name !== undefined);
  const refusal = { place, what: 'methods in one program', remedy: 'Use fewer.' };
  if (!withinLimit(labels.length, LIMITS.methodsPerProgram, refusal, problems)) return undefined;
  const methods = labels.map((label, index) => {
    const method = all.find(({ values }) => values.method_name === label);
    const subject = `The program ${quote(program.values.program_name)} names the method ${quote(label)}`;
    if (!method) {
      problems.error(
        place,
        `${subject}, which is missing.`,
        didYouMean(label, names, 'Add it, or remove the name.'),
      );
    } else if (labels.indexOf(label) < index) {
      problems.error(place, `${subject} twice.`, 'Name it once. For two alike, copy it under another name.');
    }
    return method;
  });
  return methods.every((method) => method?.complete) ? (methods as Section<MethodParameters>[]) : undefined;
}

function warnOfDroppedFlags(
  program: ProgramSection,
  methods: Method[],
  followUp: number[],
  problems: ProblemList,
): void {
  followUp.forEach((to, from) => {
    if (to < 0) return;
    const { deployedAt, name } = methods[to];
    const sites = sitesReached(methods, followUp, from).filter(
      (isAt, site) => isAt && !deployedAt[site],
    ).length;
    if (sites === 0) return;
    problems.warn(
      program.place('method_labels'),
      `${quote(name)} is not deployed at ${inWords(sites)} of the sites that ${quote(methods[from].name)} screens, so flags there are dropped.`,
      'Deploy it there, if leaks at those sites are to be repaired.',
    );
  });
}

function infoOf(method: Method): MethodInfo {
  const { name, deployment, scale, isFollowUp, crews, hasAutomaticCrews, surveysRequired, surveyPace } =
    method;
  return { name, deployment, scale, isFollowUp, crews, hasAutomaticCrews, surveysRequired, surveyPace };
}

export function compileProgram(
  section: ProgramSection,
  all: { sections: Section<MethodParameters>[]; compiled: Method[] },
  problems: ProblemList,
): { program: Program; info: ProgramInfo } | undefined {
  const { values } = section;
  const sections = methodsOf(section, all.sections, problems);
  if (!sections) return undefined;
  const allNames = all.sections
    .map((method) => method.values.method_name)
    .filter((name) => name !== undefined);
  const links = linkFollowUps({ program: section, methods: sections, allNames, problems });
  const estimatesByComponent = values['duration_estimate.duration_method'] === 'component-based';
  const scales = sections.map((method) => method.values.measurement_scale);
  if (estimatesByComponent && scales.length > 0 && !scales.includes('component')) {
    problems.warn(
      section.place('duration_estimate.duration_method'),
      'A component-based estimate is 0 in a program with no component-scale method.',
      'Use measurement-based.',
    );
  }
  const indexes = values.method_labels.map((label) => all.compiled.findIndex(({ name }) => name === label));
  if (indexes.includes(-1) || links.workOrder.length < indexes.length) return undefined;
  const methods = indexes.map((index) => all.compiled[index]);
  warnOfDroppedFlags(section, methods, links.followUp, problems);
  return {
    program: {
      methods: indexes,
      ...links,
      luck: assignLuck(methods, links.followUp),
      durationFactor: values['duration_estimate.duration_factor'],
      estimatesByComponent,
    },
    info: {
      name: values.program_name,
      globalWarmingPotential: values['economics.global_warming_potential_CH4'],
      gasPricePerMmbtu: values['economics.sale_price_of_natural_gas'],
      discountPercent: values['economics.discount_rate'],
      carbonPricePerTonne: values['economics.carbon_price'],
      methods: methods.map(infoOf),
    },
  };
}
