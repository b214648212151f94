import type { Example } from '../../cdk/index.ts';

export interface Section {
  id: string;
  title: string;
  tag?: string;
  description?: string | undefined;
  examples: Example[];
}
