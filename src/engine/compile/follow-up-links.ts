import { didYouMean, listNames, quote } from '../../common/suggest.ts';
import { PREFERRED } from '../../scenario/parameters/follow-up.ts';
import type { MethodParameters } from '../../scenario/parameters/method.ts';
import type { ProgramParameters } from '../../scenario/parameters/program.ts';
import type { Section } from '../../scenario/parameters/resolve.ts';
import type { ProblemList } from '../../scenario/problem.ts';
import type { Method, Program } from '../model.ts';

type MethodSection = Section<MethodParameters>;

export interface LinkContext {
  program: Section<ProgramParameters>;
  /** The program's methods, in its order. */
  methods: MethodSection[];
  /** Those of the whole scenario. */
  allNames: string[];
  problems: ProblemList;
}

const nameOf = ({ values }: MethodSection) => values.method_name;

/** The place in the program of the method that one flags sites to, or -1. */
function targetOf(method: MethodSection, { program, methods, allNames, problems }: LinkContext): number {
  if (method.values.measurement_scale === 'component') return -1;
  const followUps = methods.filter(({ values }) => values.is_follow_up);
  const others = followUps.filter((other) => other !== method);
  const preferred = method.values[PREFERRED];
  const [name, inProgram] = [quote(nameOf(method)), `in the program ${quote(program.values.program_name)}`];
  const refuse = (message: string, remedy: string) => {
    problems.error(method.place(PREFERRED), message, remedy);
    return -1;
  };
  const chosen = methods.find((other) => nameOf(other) === preferred);
  if (chosen?.values.is_follow_up) return methods.indexOf(chosen);
  if (chosen)
    return refuse(`${quote(nameOf(chosen))} is not a follow-up method.`, 'Turn its is_follow_up on.');
  if (preferred !== undefined && !allNames.includes(preferred)) {
    return refuse(
      `There is no method ${quote(preferred)}.`,
      didYouMean(preferred, allNames, 'Name a follow-up method.'),
    );
  }
  if (others.length === 0) {
    const message = `${name} has no follow-up method ${inProgram}, so it only measures: nothing that it finds is repaired.`;
    problems.warn(
      program.place('method_labels'),
      message,
      'For repairs, add a component-scale follow-up method.',
    );
    return -1;
  }
  if (preferred !== undefined) {
    return refuse(
      `${quote(preferred)} is not ${inProgram}.`,
      'Add it to the program, or prefer another method.',
    );
  }
  if (followUps.length === 1) return methods.indexOf(followUps[0]);
  return refuse(
    `The follow-up of ${name} is ambiguous ${inProgram}, which has ${listNames(followUps.map(nameOf))}.`,
    `Set ${PREFERRED} to one of them.`,
  );
}

/** Who flags to whom, and the order of work that follows from it. */
export function linkFollowUps(context: LinkContext): Pick<Program, 'followUp' | 'workOrder'> {
  const { program, methods, problems } = context;
  const followUp = methods.map((method) => targetOf(method, context));
  const places = methods.map((_, index) => index);
  const workOrder = places.filter((index) => !methods[index].values.is_follow_up);
  const isReady = (index: number) =>
    !workOrder.includes(index) &&
    places.every((from) => followUp[from] !== index || workOrder.includes(from));
  for (let next = places.find(isReady); next !== undefined; next = places.find(isReady)) workOrder.push(next);

  const inCycle = methods.filter((_, index) => !workOrder.includes(index));
  if (inCycle.length > 0) {
    const message = `The follow-up methods form a cycle: ${listNames(inCycle.map(nameOf))}.`;
    problems.error(inCycle[0].place(PREFERRED), message, 'End the chain with a component-scale method.');
  }
  methods.forEach((method, index) => {
    if (!method.values.is_follow_up || followUp.includes(index) || problems.hasErrors) return;
    const message = `Nothing flags sites to ${quote(nameOf(method))} in the program ${quote(program.values.program_name)}, so it never works.`;
    problems.warn(
      program.place('method_labels'),
      message,
      'Add a screening method, or turn is_follow_up off.',
    );
  });
  return { followUp, workOrder };
}

/** For each site, whether a method of a program can be at work there. A follow-up goes only where it is sent. */
export function sitesReached(methods: Method[], followUp: number[], index: number): Uint8Array {
  const { deployedAt, isFollowUp } = methods[index];
  if (!isFollowUp) return deployedAt;
  const senders = followUp.flatMap((to, from) =>
    to === index ? [sitesReached(methods, followUp, from)] : [],
  );
  return deployedAt.map((isDeployed, site) => Number(isDeployed && senders.some((sites) => sites[site])));
}
