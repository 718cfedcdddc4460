import { libraryOf } from '../documents/library';
import { documentUnits } from '../documents/units';
import type { Project } from './project';
import type { State } from './state';
import { catalogUnits, type Unit } from './units';

// The two kinds of catalog, JSON files and documents, as one.

export const unitsOf = (project: Project, locale: string, state: State): Unit[] =>
  catalogUnits(project, locale, state).concat(documentUnits(libraryOf(project), locale, state));

export const namespacesOf = (project: Project): string[] => [
  ...project.sources.keys(),
  ...libraryOf(project).templates.keys(),
];
