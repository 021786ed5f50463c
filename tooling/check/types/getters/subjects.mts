// Hands terms to the judge, as subjects.

import type { Read } from '../../../templates/conditions.mjs';
import type { AST } from '../../../templates/template.mjs';
import { memoized } from '../../memoized.mjs';
import type { GetterSubject } from '../getter-subject.mjs';
import { unionOf, type Union } from './guards.mjs';
import { Reads } from './reads.mjs';
import { shortTextOf, type Term, type Terms } from './terms.mjs';

type Path = AST.PathExpression;

export class Subjects {
  readonly #reads: Reads;
  readonly #tagsOf = memoized(({ types }: Term) => this.terms.tagTypes.tagsOf(types()));
  readonly #unionOf = memoized((term: Term) => unionOf(this.terms, term));

  constructor(private readonly terms: Terms) {
    this.#reads = new Reads(terms);
  }

  /** `path` is the getter's, in the template. */
  of(term: Term, path: Path): GetterSubject {
    const { id, name, node } = term;
    const shown = name?.replace(/^this\.args\./, '@') ?? shortTextOf(node);
    const type: GetterSubject['type'] = () => this.#tagsOf(term);
    return { path, key: undefined, id: id ?? `(${shown})`, name: shown, type, node };
  }

  /** Where the members have tags, a guard has the same subject as a test of the tag. */
  ofUnion(term: Term, { key, type }: Union, path: Path): GetterSubject {
    const tag = key === undefined ? term : this.terms.property(term, key, term.node);
    return { ...this.of(tag, path), key, node: term.node, type: () => type };
  }

  /** A path as a guard would see it, if it has several members that are no literals. */
  asUnion(term: Term, path: Path): GetterSubject | undefined {
    const types = term.id ? term.types() : [];
    return types.filter((one) => !this.terms.tagTypes.constantOf(one)).length > 1
      ? this.ofUnion(term, this.#unionOf(term), path)
      : undefined;
  }

  /** What a term reads. With `withItself`, the path that it is comes first. */
  readBy(start: Term, path: Path, withItself = false): Read[] {
    const own = withItself && start.id ? [{ term: start, isHandedOn: false }] : [];
    return [...own, ...this.#reads.of(start)].map(({ term, ...read }) => ({
      ...read,
      subject: this.of(term, path),
      union: read.isHandedOn ? () => this.asUnion(term, path) : undefined,
    }));
  }
}
