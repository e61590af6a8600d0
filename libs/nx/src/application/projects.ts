import { BadInput } from '../bad-input.js';

export interface Project {
  readonly name: string;
  /** Relative to the workspace. */
  readonly root: string;
}

/** A project with these files is a Kontor application. */
export const APPLICATION_FILES = ['src/main.ts', 'src/containers.ts', 'src/migrations/index.ts'];

export function checkApplicationName(name: string): void {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name))
    throw new BadInput(`"${name}" cannot name an application: use small letters, digits and dashes.`);
}

/** The application that is meant: the one that is named, the only one, or the workspace's default project. */
export function chooseProject(projects: readonly Project[], wanted?: string, preferred?: string): Project {
  const [first] = projects;
  if (!first) throw new BadInput('There is no Kontor application here. Run "npx kontor init".');
  const meant = wanted ?? (projects.length === 1 ? first.name : preferred);
  const found = projects.find(({ name }) => name === meant);
  if (found) return found;
  const problem = wanted ? `There is no application "${wanted}"` : 'There are several applications';
  throw new BadInput(
    `${problem}. Pass --project with one of: ${projects.map(({ name }) => name).join(', ')}.`,
  );
}
