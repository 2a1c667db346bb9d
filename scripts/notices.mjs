// The licence notices of the packages that the bundler has put into dist/.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** `inputs` are the paths of the bundled files, from the project's root. */
export function noticesOf(root, inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (name) => readFileSync(join(root, folder, name), 'utf8').trim();
    const { name, version, license, author } = JSON.parse(read('package.json'));
    const texts = readdirSync(join(root, folder)).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    const credit = `This package has no file of its licence. Its author: ${author?.name ?? author ?? 'not stated'}.`;
    return `${name} ${version} (${license})\n\n${texts.map(read).join('\n\n') || credit}\n`;
  });
  return ['ESL Panel contains these packages. The fonts have their notices beside them.\n', ...notices].join(
    `\n${'='.repeat(80)}\n`,
  );
}
