// Today's Glint and TypeScript read both trees, and each needs the types that it came with. So these
// packages are never taken from the base checkout, and need not be there.

// Glint's types add to those of @glimmer/component, so that must be the copy that Glint finds. In pnpm's
// store, a package is at `node_modules/.pnpm/@glimmer+component@2.0.0`.
const OF_CHECKER =
  /\/node_modules\/(\.\w+\/)?(@glint|@?typescript(-6)?|@glimmer[/+]component)([/@+]|$)/;

export function isFileOfChecker(file: string): boolean {
  return OF_CHECKER.test(file);
}

export function isPackageOfChecker(name: string): boolean {
  return isFileOfChecker(`/node_modules/${name}`);
}
