// ember-eslint-parser ships no types.

declare module 'ember-eslint-parser' {
  const parser: import('eslint').Linter.Parser;
  export default parser;
}

declare module 'ember-eslint-parser/hbs' {
  const parser: import('eslint').Linter.Parser;
  export default parser;
}
