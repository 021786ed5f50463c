// One template, with what each part of the judge needs to look up in it.

import { chainsIn, type Chain } from '../../templates/chains.mjs';
import { hasTag, type Subject, type Table, type Test } from '../../templates/comparisons.mjs';
import { passes, passesSomehow, testsIn } from '../../templates/conditions.mjs';
import { ignoresIn, topOf, type Ignore } from '../../templates/ignores.mjs';
import type { Arms } from '../../templates/named-arms.mjs';
import { outlineOf, type Link, type Outline, type Step } from '../../templates/outline.mjs';
import { owns, spellAsItem } from '../../templates/scopes.mjs';
import { sourceOf, type AST, type Value } from '../../templates/template.mjs';
import { Lines, type Place } from '../../templates/text.mjs';
import { holderOf } from '../../templates/tree.mjs';
import { once } from '../memoized.mjs';
import { isInGetter } from '../types/getter-subject.mjs';
import { literalsOf, type TagSet } from '../types/tag-set.mjs';
import type { TypedTemplate } from '../types/typed-template.mjs';
import type { Site } from './site.mjs';

/** How far a template is read. Each takes in all that the one before it does. */
type Depth =
  /** The tests that are written in it. */
  | 'written'
  /** Those that its getters hold. */
  | 'getters'
  /** Its guards, and the tags that a `string` has absorbed. Only decisions depend on these. */
  | 'decisions';

export class TemplateContext {
  readonly outline: Outline;
  readonly chains: Chain[];

  readonly #lines: Lines;
  readonly #tagSets = new Map<Subject, TagSet>();
  #ignores: Ignore[] | undefined;
  #throughGetters: TemplateContext | undefined;

  constructor(
    readonly template: TypedTemplate,
    private readonly depth: Depth = 'written',
  ) {
    const { getters, gettersAndGuards } = template.types;
    const readers = { written: undefined, getters, decisions: gettersAndGuards };
    this.outline = outlineOf(template, readers[depth]);
    this.chains = chainsIn(this.outline);
    this.#lines = new Lines(template.text);
    if (depth !== 'written') this.#throughGetters = this;
  }

  /** The same template, with each getter taken for the tests that it holds. */
  get throughGetters(): TemplateContext {
    return (this.#throughGetters ??= new TemplateContext(this.template, 'getters'));
  }

  get ignores(): Ignore[] {
    const { names } = this.template.types;
    this.#ignores ??= ignoresIn(this.template, () => this.throughGetters.outline).map((one) => ({
      ...one,
      tags: one.tags?.map((tag) => names.asPrinted(tag)),
    }));
    return this.#ignores;
  }

  tagsOf(subject: Subject, isList = false): TagSet {
    const { types } = this.template;
    const tags =
      this.#tagSets.get(subject) ??
      (this.depth === 'decisions'
        ? types.tagsOfMembers(subject, isList)
        : types.tagsOf(subject, isList));
    this.#tagSets.set(subject, tags);
    return tags;
  }

  /** The subject at its first test on the way to a place, where no test has narrowed its type yet. */
  unnarrowed(subject: Subject, path: Step[], link?: Link): Subject {
    for (const condition of link ? [...path, link.condition] : path) {
      const [first] = testsIn(condition, subject);
      if (first) return first.subject;
    }
    return subject;
  }

  /** Whether some value with this tag can pass all of these conditions together. */
  canPass(conditions: Step[], subject: Subject, tag: Value): boolean {
    const { types } = this.template;
    if (!passesSomehow(conditions, { subject, tag })) return false;

    // A test of `item.kind` says which member `item` is, and so which tags `item.size` can have. The
    // type says that already only where the test narrows.
    const owner = subject.id.slice(0, subject.id.lastIndexOf('.'));
    const beside = conditions
      .flatMap((condition) => testsIn(condition))
      .map((test) => test.subject)
      .filter(({ id }) => id !== subject.id && owns(owner, id));
    const own = beside.length > 0 ? types.tagsByMember(subject) : [];
    if (own.length < 2) return true;

    return beside.every((other) =>
      types
        .tagsByMember(subject, other.id.slice(owner.length + 1))
        .some(
          (type, index) =>
            own[index]?.admits(tag) &&
            (type.hasNonLiteral ||
              literalsOf(type).some((one) => passes(conditions, { subject: other, tag: one }))),
        ),
    );
  }

  /** The way to each test or arm of a subject that names a tag, wherever it stands. */
  pathsToNamesOf(subject: Subject, tag: Value): Step[][] {
    const tests = this.outline.tests.filter(({ test }) => test.subject.id === subject.id);
    const ids = [subject.id, ...tests.flatMap(({ test }) => idsAsItem(test))];
    return [
      ...tests.filter(({ test }) => hasTag(test, tag)),
      ...this.outline.arms.filter(
        (one) => ids.includes(one.subject.id) && this.namesIn(one).includes(String(tag)),
      ),
    ].map(({ path }) => path);
  }

  /** The keys of a table of numbers that a subject is tested by, if that has each of these tags. */
  tableFor(subject: Subject, tags: Value[]): Table | undefined {
    if (tags.some((tag) => typeof tag !== 'number')) return undefined;
    return this.outline.tests
      .flatMap(({ test }) => (test.subject.id === subject.id ? test.tags : []))
      .map(({ node, table }) => table?.() ?? this.template.types.tableAt(node))
      .find((table) => tags.every((tag) => table.has(tag)));
  }

  namesIn({ names }: Arms): string[] {
    return Array.isArray(names) ? names : this.template.types.keysAt(names);
  }

  /** A subject as the template writes it, down to the tag. */
  #spell(subject: Subject, isList: boolean): string {
    if (isInGetter(subject)) return subject.name;

    const { path, key } = subject;
    const written = sourceOf(this.template, path);
    return !isList && typeof key === 'string' && this.template.types.mayBeObject(path)
      ? `${written}.${key}`
      : written;
  }

  placeOf(node: AST.Node): Place {
    const { file, rangeOf } = this.template;
    return { file, ...this.#lines.positionOf(rangeOf(node)[0]) };
  }

  siteOf(node: AST.Node, subject: Subject, isList = false): Site {
    const comments = this.ignores.filter(({ covered }) => covered.has(node));
    const { names, placeholders, admits, isVague, isUntyped } = this.tagsOf(subject, isList);
    const holder = topOf(this.template, holderOf(this.template, node));
    const isOnOpeningLine = holder.loc.start.line === 1 && !this.template.file.endsWith('.hbs');
    const spelling = this.#spell(subject, isList);
    return {
      ...this.placeOf(node),
      subject: {
        text: isList ? `the items of ${spelling}` : spelling,
        spelling,
        path: sourceOf(this.template, subject.path),
        names,
        placeholders,
        admits: isVague && !isUntyped ? admits : undefined,
        isAssumedKnown: once(() => this.template.types.isAssumedKnown(subject)),
        filesWith: (tags) => this.template.types.filesWith(subject, tags),
      },
      comments,
      hasBareComment: comments.some(({ tags }) => !tags),
      commentLine: isOnOpeningLine ? undefined : this.placeOf(holder).line,
    };
  }
}

/** The ids that a `filter-variant` has for the list that a test's subject is an item of. */
function idsAsItem({ locals, subject: { path, key } }: Test): string[] {
  const item = spellAsItem(locals, path);
  return item ? [item, `${item}.${String(key ?? 'type')}`] : [];
}
