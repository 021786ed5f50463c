import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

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
  @tracked private index = 0;

  readonly name: string = guidFor(this);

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
    this.index = index;
  };
}
