// The `formfill` block of Nunjucks, whose content may arrive later: from an async filter, or an include.
import { formfill } from '../formfill.js';
import { PREFIX } from '../preprocess/name-clashes.js';

type Callback = (error: unknown, html?: unknown) => void;

interface Parser {
  /** The tags that end the block being parsed. */
  breakOnBlocks: readonly string[] | null;
  nextToken(): { value: string };
  parseSignature(tolerant: null, noParentheses: boolean): unknown;
  parseUntilBlocks(name: string): unknown;
  advanceAfterBlockEnd(name?: string): void;
}

interface Nodes {
  CallExtension: new (extension: object, method: string, args: unknown, content: unknown[]) => object;
}

/** Nunjucks compiles a callback to broken code in a `switch`, and in the `else` of a loop. */
const allowsCallback = ({ breakOnBlocks: ends }: Parser): boolean =>
  !ends?.includes('endswitch') && !(ends?.length === 1 && /^end(?:for|each|all)$/.test(ends[0]!));

function fill(html: string, args: unknown[]): string {
  const hasKeywords = Object.hasOwn(args.at(-1) ?? {}, '__keywords');
  const keywords = Object.entries(hasKeywords ? (args.pop() as object) : {});
  return formfill(html, args, Object.fromEntries(keywords.filter(([key]) => key !== '__keywords')));
}

/** An extension with the tag. `safe` is the filter of that name. */
export function formfillTag(
  environment: { readonly extensionsList: readonly { tags?: string[] }[] },
  safe: (html: string) => unknown,
): object {
  const extension = {
    get tags(): string[] {
      const isTaken = environment.extensionsList.some(
        (other) => other !== extension && other.tags?.includes('formfill'),
      );
      return isTaken ? [`${PREFIX}formfill`] : [`${PREFIX}formfill`, 'formfill'];
    },

    parse(parser: Parser, { CallExtension }: Nodes): object {
      const { value: name } = parser.nextToken();
      const args = parser.parseSignature(null, true);
      parser.advanceAfterBlockEnd(name);
      const content = [parser.parseUntilBlocks(`end${name}`)];
      parser.advanceAfterBlockEnd();
      if (!allowsCallback(parser)) return new CallExtension(extension, 'fillNow', args, content);
      // This compiles to a callback, as an include does. A true CallExtensionAsync would also make each loop
      // around it recursive, and cannot stand in a `call` or `filter` block.
      const node = new CallExtension(extension, 'fill', args, content);
      return Object.defineProperty(node, 'typename', { value: 'CallExtensionAsync' });
    },

    fill(_context: unknown, ...args: unknown[]): void {
      const [content, done] = args.splice(-2) as [(then: Callback) => void, Callback];
      content((error, html) => {
        if (error) return done(error);
        let filled;
        try {
          filled = safe(fill(html as string, args));
        } catch (thrown) {
          return done(thrown);
        }
        done(null, filled);
      });
    },

    fillNow(_context: unknown, ...args: unknown[]): unknown {
      const content = args.pop() as (then: Callback) => void;
      let outcome: Parameters<Callback> | undefined;
      content((...given) => void (outcome ??= given));
      const [error, html] = outcome ?? [
        new Error('formfill: Nunjucks cannot wait for async content in a switch, or in the else of a loop'),
      ];
      if (error) throw error;
      return safe(fill(html as string, args));
    },
  };
  return extension;
}
