import type { MethodParameters } from '../../parameters/method.ts';
import type { RawValue } from '../../scenario.ts';

/** Where a statement comes from, and how far it was checked. */
export type Source =
  | { mark: 'read' | 'second-hand'; paragraph: string }
  | { mark: 'not verified' | 'assumed'; paragraph?: string };

export type Statement = Source & {
  says: string;
  /** An assumption known to turn verdicts. It is shown up front. */
  isDecisive?: true;
};

export type MethodValues = Partial<Record<keyof MethodParameters, RawValue>>;

/** A statement about a method, which holds for as long as the method has these values. */
export type Term<Class extends string = string> = Statement & {
  values: MethodValues;
  /** The classes that it is for, if not all of the method's. Its values must be ones that a table can give. */
  at?: readonly Class[];
  /** It also sets `crew_count`, which depends on the number of sites. */
  setsCrews?: true;
};

export interface MethodTemplate<Class extends string = string> {
  name: string;
  /** The classes of site where it works. */
  at: readonly Class[];
  /** The name of the method of its program that follows up its flags. */
  followUp?: string;
  terms: readonly Term<Class>[];
}

export interface ProgramTemplate<Class extends string = string> {
  /** Scenarios store it, so it never changes. */
  id: string;
  name: string;
  methods: readonly MethodTemplate<Class>[];
  /** It is offered only for sites among which is one of these classes. */
  needs?: readonly Class[];
}

export interface Rule<Class extends string = string> {
  label: string;
  citation: string;
  /** Which text was read, and where and when it applies. */
  standing: readonly Statement[];
  /** Scenarios store the keys, so they never change. */
  classes: Readonly<Record<Class, Statement & { label: string }>>;
  reference: ProgramTemplate<Class>;
  alternatives: readonly ProgramTemplate<Class>[];
  notModelled: readonly Statement[];
}

export const read = (paragraph: string, says: string): Statement => ({ mark: 'read', paragraph, says });
export const assumed = (says: string): Statement => ({ mark: 'assumed', says });
