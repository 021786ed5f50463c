// A union of one, intersections, recursive types, and classes with getters and private fields.

import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import { assertNever, filterVariant, isVariant, match, RenderVariant } from 'ember-variants';

import { takesNumber, takesString, type Card, type Takes } from './probes';

type Only = { type: 'only'; text: string };
type Stamped = ({ type: 'a'; text: string } | { type: 'b'; count: number }) & { at: number };
type Tree = { type: 'leaf'; value: number } | { type: 'fork'; children: Tree[]; parent?: Tree };
declare class Cat {
  private secret;
  get type(): 'cat';
  lives: number;
}
declare class Dog {
  #secret;
  get type(): 'dog' | 'puppy';
  trick: string;
}
interface Args {
  only: Only;
  stamped: Stamped;
  tree: Tree;
  pet: Cat | Dog;
  cat: Takes<Cat>;
  dog: Takes<Dog>;
  leaf: Takes<{ value: number }>;
  text: Takes<{ text: string; at: number }>;
  OnlyCard: Card<Only>;
  CatCard: Card<Cat>;
  DogCard: Card<Dog>;
  TreeCard: Card<Tree>;
  TextCard: Card<{ text: string }>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{takesString (match @only only="")}}
    {{! @glint-expect-error: an unknown arm }}
    {{match @only only="" other=""}}
    <RenderVariant @value={{@only}} @components={{hash only=@OnlyCard}} />
    {{#each (filterVariant (array @only) "only") as |only|}}{{takesString only.text}}{{/each}}
    {{#if (isVariant @only "only")}}{{takesString @only.text}}{{else}}{{assertNever @only}}{{/if}}
    {{#if (isVariant @stamped "a")}}{{@text @stamped}}{{else}}{{takesNumber @stamped.count}}{{/if}}
    {{takesString (match @stamped a=@text b="")}}
    {{! @glint-expect-error: b has no text }}
    {{match @stamped a="" b=@text}}
    {{! @glint-expect-error: b has no text }}
    <RenderVariant @value={{@stamped}} @components={{hash a=@TextCard b=@TextCard}} />
    {{#each (filterVariant (array @stamped) "a") as |item|}}{{@text item}}{{/each}}
    {{#if (isVariant @tree "fork")}}
      {{#each (filterVariant @tree.children "leaf") as |leaf|}}{{takesNumber leaf.value}}{{/each}}
    {{/if}}
    {{! @glint-expect-error: no member has this key }}
    {{isVariant @tree "leaf" by="kind"}}
    {{! @glint-expect-error: a fork has no value }}
    {{match @tree leaf=@leaf fork=@leaf}}
    <RenderVariant @value={{@tree}} @components={{hash leaf=@TreeCard fork=@TreeCard}} />
    {{#if (isVariant @pet "puppy")}}{{@dog @pet}}{{else if (isVariant @pet "cat")}}{{@cat
        @pet
      }}{{else}}{{takesString @pet.trick}}{{/if}}
    {{takesString (match @pet cat=@cat dog=@dog puppy=@dog)}}
    {{#each (filterVariant (array @pet) "dog") as |dog|}}{{@dog dog}}{{/each}}
    <RenderVariant @value={{@pet}} @components={{hash cat=@CatCard else=@DogCard}} />
    {{! @glint-expect-error: a dog is no cat }}
    <RenderVariant @value={{@pet}} @components={{hash dog=@CatCard else=@DogCard}} />
  </template>
}
