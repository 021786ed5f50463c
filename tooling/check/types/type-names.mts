// Types, as messages and ignore comments name them.

import type TS from 'typescript';

import type { TypeScript } from '../config/typescript.mjs';
import { absolute, shown } from '../files/paths.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import type { Member } from './tag-set.mjs';

const ABSOLUTE_IMPORT = /(?<=import\()"((?:\w:)?\/[^"]*)"[^)]*/g;
const ANY_IMPORT = /(?<=import\(")[^"]*/g;

export class TypeNames {
  readonly #ts: TypeScript;
  readonly #checker: TS.TypeChecker;
  readonly #root: string;

  constructor(private readonly snapshot: Snapshot) {
    this.#ts = snapshot.project.ts;
    this.#checker = snapshot.program.getTypeChecker();
    this.#root = snapshot.project.root;
  }

  /** A module is named from the project's folder, so that a comment holds wherever the command is run. */
  print(type: TS.Type, flags?: TS.TypeFormatFlags): string {
    // A type that was lost keeps its name, though it is `any`.
    if (type.flags & this.#ts.TypeFlags.Any) return 'any';
    return this.#checker
      .typeToString(type, undefined, flags)
      .replace(ABSOLUTE_IMPORT, (_, file: string) => `"${shown(file, this.#root)}"`);
  }

  /** The name of each member of a union. Namesakes have their modules, as in `import("audit").Event`. */
  identify(members: TS.Type[]): Pick<Member, 'name' | 'shortName' | 'id'>[] {
    const { UseFullyQualifiedType, NoTruncation } = this.#ts.TypeFormatFlags;
    const shortNames = members.map((type) => this.print(type));
    const qualified = members.map((type, index) =>
      hasTwin(shortNames, index)
        ? this.print(type, UseFullyQualifiedType | NoTruncation)
        : shortNames[index],
    );

    return members.map((type, index) => {
      const [name = '', shortName = ''] = [qualified[index], shortNames[index]];
      const symbol = type.aliasSymbol ?? type.getSymbol();
      const declaration = symbol?.declarations?.[0];
      if (!symbol || !declaration || !this.#ts.getNameOfDeclaration(declaration)) return { name };

      // TypeScript does not qualify a type that its module keeps to itself.
      const file = shown(declaration.getSourceFile().fileName, this.#root);
      const module = file.replace(/(\.\w+)+$/, '');
      return {
        name: hasTwin(qualified, index) ? `import("${module}").${name}` : name,
        shortName,
        id: `${file} ${this.#checker.getFullyQualifiedName(symbol)} ${shortName}`,
      };
    });
  }

  /** A name in a comment as it is printed. The comment may name its module from the current folder. */
  asPrinted(name: string): string {
    const isModule = (stem: string): boolean =>
      this.snapshot.moduleFiles.some((file) => file.startsWith(`${stem}.`));
    return name.replace(ANY_IMPORT, (module) =>
      !isModule(absolute(this.#root, module)) && isModule(absolute(module))
        ? shown(absolute(module), this.#root)
        : module,
    );
  }
}

function hasTwin(all: unknown[], index: number): boolean {
  return all.some((one, other) => other !== index && one === all[index]);
}
