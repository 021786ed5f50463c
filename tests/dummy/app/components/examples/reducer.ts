import Component from '@glimmer/component';
import type { Variant } from 'ember-variants';

type Action =
  | { type: 'todos/add'; title: string }
  | { type: 'todos/remove'; id: number }
  | { type: 'todos/clear' };

export default class Reducer extends Component {
  actions: Record<string, Action> = {
    Add: { type: 'todos/add', title: 'Water the fern' },
    Remove: { type: 'todos/remove', id: 7 },
    Clear: { type: 'todos/clear' },
  };

  added = ({ title }: Variant<Action, 'todos/add'>): string => `Added “${title}”`;
  removed = ({ id }: Variant<Action, 'todos/remove'>): string => `Removed task ${id}`;
}
