/** The third-party notices of a build, worked out from the modules that went into it. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../project-root.ts';
import { INCLUDED_WORKS } from './included-works.ts';

interface Notice {
  name: string;
  licence: string;
  text: string;
  /** For one of the exceptions, what its licence asks to be said. */
  excepted?: string;
}

const PERMISSIVE = new Set(['0BSD', 'Apache-2.0', 'BSD-2-Clause', 'BSD-3-Clause', 'CC0-1.0', 'ISC', 'MIT']);

/** MPL-2.0 binds only the library's own files, and asks that their source can be found. Each use is a decision. */
const EXCEPTIONS = new Map([
  [
    'webextension-polyfill',
    {
      licence: 'MPL-2.0',
      note: 'Unmodified. Its source is at https://github.com/mozilla/webextension-polyfill.',
    },
  ],
]);

/** The build tools add helpers of their own, as modules with no file. */
const HELPERS: readonly (readonly [id: RegExp, owner: string])[] = [
  [/^\0?vite\//, 'vite'],
  [/^\0?(?:rolldown[/:]|@oxc-project\+runtime)/, 'rolldown'],
  [/^\0?plugin-vue:/, '@vitejs/plugin-vue'],
  [/^\0?virtual:wxt-/, 'wxt'],
];

/** Brackets inside an expression are not understood, so it is refused. */
function isPermissive(expression: string): boolean {
  const bare = expression.replace(/^\((.*)\)$/, '$1');
  if (/[()]/.test(bare)) return false;
  return bare.split(' OR ').some((choice) => choice.split(' AND ').every((id) => PERMISSIVE.has(id)));
}

function readTexts(paths: readonly string[]): string {
  // Vite's file goes on to the libraries inside the tool itself, which are in no build.
  const own = (text: string): string => text.split('# Licenses of bundled dependencies')[0] ?? text;
  return paths.map((path) => own(readFileSync(path, 'utf8')).replaceAll('\r\n', '\n').trim()).join('\n\n');
}

function problemWith({ name, licence, text, excepted }: Notice): string | null {
  if (!excepted && !isPermissive(licence))
    return `${name} is bundled, but its licence is not known to be permissive: ${licence}`;
  return text ? null : `${name} is bundled, but has no licence file. Add one to scripts/package/licences.`;
}

function packageFolderOf(id: string): string | null {
  const owner = HELPERS.find(([pattern]) => pattern.test(id))?.[1];
  if (owner) return join(PROJECT_ROOT, 'node_modules', owner);
  const folder = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(id)?.[1];
  if (!folder && id.startsWith('\0'))
    throw new Error(`The owner of the bundled helper ${id.slice(1)} is not known.`);
  return folder ?? null;
}

function packageNotice(folder: string): Notice {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    name: string;
    version: string;
    license?: unknown;
  };
  const licence = typeof license === 'string' ? license : 'unknown';
  const files = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|copying|notice)\b/i.test(file))
    .sort()
    .map((file) => join(folder, file));
  const kept = join(PROJECT_ROOT, 'scripts/package/licences', `${name.replace('/', '-')}.txt`);
  const text = readTexts(files.length === 0 && existsSync(kept) ? [kept] : files);
  const exception = EXCEPTIONS.get(name);
  return {
    name: `${name} ${version}`,
    licence,
    text,
    excepted: exception?.licence === licence ? exception.note : undefined,
  };
}

function workNotices(ids: readonly string[]): Notice[] {
  const holds = (id: string, modules: readonly string[]): boolean =>
    modules.some((path) => id.endsWith(`/${path}`));
  const unlisted = ids.find(
    (id) =>
      /\.generated\.\w+$/.test(id) &&
      !id.includes('/node_modules/') &&
      !INCLUDED_WORKS.some(({ modules }) => holds(id, modules)),
  );
  if (unlisted)
    throw new Error(`${unlisted} is bundled. Say whose data it is in scripts/package/included-works.ts.`);
  return INCLUDED_WORKS.filter(({ modules }) => ids.some((id) => holds(id, modules))).map(
    ({ name, licence, texts }) => ({
      name,
      licence,
      text: readTexts(texts.map((path) => join(PROJECT_ROOT, path))),
    }),
  );
}

/** Throws for a licence that is unknown, missing or not permissive. */
export function noticesFor(moduleIds: Iterable<string>): string {
  const ids = [...moduleIds].map((id) => id.replaceAll('\\', '/').replace(/\?.*/, ''));
  const folders = new Set(ids.flatMap((id) => packageFolderOf(id) ?? []));
  const packages = new Map([...folders].map(packageNotice).map((notice) => [notice.name, notice]));
  const notices = [...[...packages.values()].sort((a, b) => (a.name < b.name ? -1 : 1)), ...workNotices(ids)];
  const problems = notices.flatMap((notice) => problemWith(notice) ?? []);
  if (problems.length > 0) throw new Error(problems.join('\n'));
  return `${[
    'This build of Logside includes the following work of others.',
    ...notices.map(
      ({ name, licence, text, excepted }) =>
        `${name}\nLicence: ${licence}${excepted ? `. ${excepted}` : ''}\n\n${text}`,
    ),
  ].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}
