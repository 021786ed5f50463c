import { tracked } from '@glimmer/tracking';
import { findAll } from '@ember/test-helpers';
import axe from 'axe-core';

export class Cell {
  @tracked value;

  constructor(value) {
    this.value = value;
  }
}

export const texts = (selector) =>
  findAll(selector).map((element) => element.textContent.replace(/\s+/g, ' ').trim());

export async function axeViolations() {
  const { violations } = await axe.run('#ember-testing', {
    // QUnit's own page has a main landmark.
    rules: { 'landmark-no-duplicate-main': { enabled: false } },
  });
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
}

export const comment = (author, text) => ({ type: 'Comment', detail: { author, comment: text } });
export const emoji = (detail) => ({ type: 'Emoji', detail });
