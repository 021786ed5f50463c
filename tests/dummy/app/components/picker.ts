import { guidFor } from '@ember/object/internals';
import { service } from '@ember/service';
import Component from '@glimmer/component';

import type ExamplesService from '../services/examples';

interface Choice<Member> {
  label: string;
  member: Member;
  checked: boolean;
}

/** Radio buttons that choose which member of a union the block is given. */
export default class Picker<Member> extends Component<{
  Args: { from: Record<string, Member> };
  Blocks: { default: [member: Member] };
}> {
  @service declare examples: ExamplesService;

  readonly name: string = guidFor(this);

  private get key(): string {
    return Object.keys(this.args.from).join();
  }

  private get index(): number {
    return this.examples.picked[this.key] ?? 0;
  }

  get choices(): Choice<Member>[] {
    return Object.entries(this.args.from).map(([label, member], index) => ({
      label,
      member,
      checked: index === this.index,
    }));
  }

  get chosen(): Choice<Member> | undefined {
    return this.choices[this.index];
  }

  choose = (index: number): void => {
    this.examples.picked = { ...this.examples.picked, [this.key]: index };
  };
}
