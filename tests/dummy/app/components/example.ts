import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import { TrackedAsyncData } from 'ember-async-data';

import config from '../config/environment';

interface Source {
  file: string;
  text: TrackedAsyncData<string>;
}

async function fetchSource(file: string): Promise<string> {
  const response = await fetch(`${config.rootURL}sources/${file}.txt`);
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  return (await response.text()).trimEnd();
}

/** A live example beside the files that it is built from. */
export default class Example extends Component<{
  Args: { name: string; title: string };
  Blocks: { default: [] };
}> {
  @cached
  get sources(): Source[] {
    return [`${this.args.name}.hbs`, `${this.args.name}.ts`].map((file) => ({
      file,
      text: new TrackedAsyncData(fetchSource(file)),
    }));
  }
}
