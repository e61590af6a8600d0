import { StartupError } from '../../errors/startup-error.js';
import { type FieldSnapshot, isSameType } from '../schema/snapshot.js';
import { type ContainerChange, type FieldChange, isNarrowing, renamedContainer } from './compare.js';
import type { Changes, ColumnChange } from './compare-tables.js';
import { isScript, type Script, type Step } from './migration.js';
import { tableSteps } from './table-steps.js';

/** A step that a difference between two snapshots calls for, and what it must be given. */
export interface RequiredStep {
  readonly step: Step;
  readonly field?: FieldChange;
  readonly column?: ColumnChange;
  /** What is lost, where the step needs `allowDataLoss`. */
  readonly loss?: string;
  /** Existing records need a value. */
  readonly needsFill?: boolean;
}

const lossOf = (path: string, before: FieldSnapshot, after: FieldSnapshot): string =>
  before.encoded && !isSameType(before, after)
    ? `The change of ${path} takes each ${before.type} as the ${before.kind} that is stored for it`
    : `The change of ${path} may cut, round or replace its values`;

function fieldSteps(all: readonly ContainerChange[], container: string, field: FieldChange): RequiredStep[] {
  const { path, oldName, name, before, after } = field;
  const needsFill = Boolean(after?.required && !before?.required);
  if (!before) return [{ step: { addField: path }, field, needsFill }];
  if (!after) {
    const loss = before.kind === 'children' ? undefined : `Dropping ${path} deletes its values`;
    return [{ step: { dropField: path }, loss }];
  }
  if (name === 'id' && (before.kind !== after.kind || (after.type && after.type !== before.type)))
    throw new StartupError(
      `The id of ${container} cannot change from ${before.type ?? before.kind} to ${after.type ?? after.kind}. Define a new container and import the records.`,
    );
  if ((before.kind === 'children') !== (after.kind === 'children'))
    throw new StartupError(`Cannot rename ${container}.${oldName} to ${name}: only one of them is children.`);
  const steps: RequiredStep[] = [];
  if (oldName !== name) steps.push({ step: { renameField: `${container}.${oldName}`, to: name } });
  if (field.changed) {
    // A reference to another track follows a rename there with this step, which keeps the ids or fails.
    const isElsewhere = [before.to, after.to].every(
      (to) => to && !all.some((own) => [own.name, own.oldName].includes(to)),
    );
    const target = isElsewhere ? after.to : before.to && renamedContainer(all, before.to);
    const narrows = isNarrowing(before, after, target);
    const loss = narrows ? lossOf(path, before, after) : undefined;
    steps.push({ step: { changeField: path }, field, loss, needsFill });
  }
  return steps;
}

function containerSteps(changes: readonly ContainerChange[]): RequiredStep[] {
  return changes.flatMap(({ oldName, name, before, after, fields, reindexed }): RequiredStep[] => {
    if (!before) return [{ step: { createContainer: name } }];
    if (!after) return [{ step: { dropContainer: name }, loss: `Dropping ${name} deletes its records` }];
    return [
      ...(oldName === name ? [] : [{ step: { renameContainer: oldName, to: name } }]),
      ...fields.flatMap((field) => fieldSteps(changes, name, field)),
      ...(reindexed ? [{ step: { changeIndexes: name } }] : []),
    ];
  });
}

/** The steps that account for every difference. */
export const requiredSteps = ({ containers, tables }: Changes): RequiredStep[] => [
  ...containerSteps(containers),
  ...tableSteps(tables),
];

/** `addField orders.priority` */
export function describeStep(step: Step): string {
  if (isScript(step)) return 'sql' in step ? 'sql' : 'run';
  const options = ['to', 'fill', 'allowDataLoss', 'otherwise'];
  return (
    Object.entries(step)
      .find(([key]) => !options.includes(key))
      ?.join(' ') ?? ''
  );
}

function verifyScript(step: Script): void {
  if (![undefined, 'before'].includes(step.when))
    throw new StartupError(`A step's "when" can only be 'before', not '${step.when}'.`);
  if ('run' in step) {
    if (typeof step.run !== 'function' || 'sql' in step)
      throw new StartupError('A step "run" is one function, without "sql".');
  } else if (
    typeof step.sql !== 'string' &&
    [step.sql?.sqlite, step.sql?.postgres].some((text) => typeof text !== 'string')
  )
    throw new StartupError('A step "sql" is one text, or one for "sqlite" and one for "postgres".');
}

/** Throws unless a migration's steps say all that its snapshot changes, and allow what it loses. */
export function verifySteps(changes: Changes, steps: readonly Step[]): void {
  steps.filter(isScript).forEach(verifyScript);
  const given = new Map(steps.filter((step) => !isScript(step)).map((step) => [describeStep(step), step]));
  for (const { step, field, column, loss, needsFill } of requiredSteps(changes)) {
    const subject = field ?? column;
    const name = describeStep(step);
    const stated: { allowDataLoss?: boolean; fill?: unknown } | undefined = given.get(name) as object;
    if (!stated) throw new StartupError(`Its snapshot needs the step "${name}".`);
    if (loss && !stated.allowDataLoss)
      throw new StartupError(`${loss}, so its step needs allowDataLoss: true.`);
    if (needsFill && !subject?.before && stated.fill === undefined)
      throw new StartupError(
        `${subject?.path} is required, so its step needs a fill for the existing records.`,
      );
    given.delete(name);
  }
  const fields = changes.containers.flatMap((change) => change.fields);
  for (const [name, step] of given) {
    if (!('recompute' in step && fields.some(({ path, after }) => path === step.recompute && after?.from)))
      throw new StartupError(`Its step "${name}" matches nothing in its snapshot.`);
  }
}
