import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import { TrackedAsyncData } from 'ember-async-data';

import config from '../config/environment';
import type ExamplesService from '../services/examples';
import type { Source } from './listing';

interface Sources {
  plain: Source[];
  /** With a member added, if the example is exhaustive. */
  grown?: Source[];
  /** The name of that member. */
  member?: string;
}

async function fetchSources(name: string): Promise<Sources> {
  const response = await fetch(`${config.rootURL}sources/${name}.json`);
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response.json();
}

/** A live example beside the files that it is built from. */
export default class Example extends Component<{
  Args: { name: string; title: string; showsType?: boolean };
  Blocks: { default: [] };
}> {
  @service declare examples: ExamplesService;

  get isGrown(): boolean {
    return this.examples.grown[this.args.name] ?? false;
  }

  @cached
  get sources(): TrackedAsyncData<Sources> {
    return new TrackedAsyncData(fetchSources(this.args.name));
  }

  /** These are repeated under the switch, since their lines may be far below it. */
  get errors(): { file: string; line: number; message: string }[] {
    const grown = this.isGrown && this.sources.isResolved ? this.sources.value.grown : undefined;
    return (grown ?? []).flatMap(({ file, lines }) =>
      lines.flatMap(({ error }, index) => (error ? { file, line: index + 1, message: error } : [])),
    );
  }

  /** The template is always open, and the script only when its type matters. */
  get isScriptOpen(): boolean {
    return this.isGrown || this.args.showsType === true;
  }

  toggle = (): void => {
    this.examples.grown = { ...this.examples.grown, [this.args.name]: !this.isGrown };
  };
}
