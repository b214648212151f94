import type { ProjectKind } from '../core/index.ts';
import type { CiService } from './ci-services.ts';
import type { Plan } from './plan.ts';
import { renderTemplates } from './render-templates.ts';

/** A new project's workflow: it checks and diffs a pull request, and publishes a tag. */
export function planCi(command: ProjectKind, service: CiService = 'github', templates?: string): Plan['files'] {
  const sets = service === 'none' ? [] : [`ci-${service}`, 'ci'];
  return new Map(sets.flatMap((set) => [...renderTemplates(set, { command }, templates)]));
}
