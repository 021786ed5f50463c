import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';

/** What a visitor has chosen in each example, kept while they look at another page. */
export default class ExamplesService extends Service {
  /** Whether a member is added, by the example's name. */
  @tracked grown: Readonly<Record<string, boolean>> = {};
  /** The index of the member that is shown, by the labels of all the members. */
  @tracked picked: Readonly<Record<string, number>> = {};
}
