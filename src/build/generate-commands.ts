import { Plugin, settings, type Command, type Interfaces } from '@oclif/core';
import { code, escaped, linkTo, markdownTable, page } from './generate-markdown.js';

/** Describes the built commands, in an order that does not depend on the file system. */
export async function readManifest(root: string): Promise<Interfaces.Manifest> {
  settings.enableAutoTranspile = false;
  const plugin = new Plugin({
    root,
    type: 'core',
    ignoreManifest: true,
    errorOnManifestCreate: true,
    respectNoCacheDefault: true,
  });
  await plugin.load();
  const commands = Object.entries(plugin.manifest.commands).sort(([a], [b]) => (a < b ? -1 : 1));
  return { ...plugin.manifest, commands: Object.fromEntries(commands) };
}

const nameOf = ({ id }: Command.Cached): string => id.replaceAll(':', ' ');

export function commandsPage(manifest: Interfaces.Manifest): string {
  const commands = Object.values(manifest.commands).filter(({ hidden }) => !hidden);
  return page('Commands', [
    '`jettune COMMAND --help` prints the same. `jettune autocomplete` sets up completion in a shell.',
    markdownTable(
      ['Command', 'Job'],
      commands.map((command) => [linkTo(nameOf(command)), escaped(command.summary ?? '')]),
    ),
    ...commands.flatMap(commandBlocks),
  ]);
}

function commandBlocks(command: Command.Cached): string[] {
  const fill = (text = ''): string =>
    text.replace(/<%= config\.bin %>/g, 'jettune').replace(/<%= command\.id %>/g, nameOf(command));
  const args = Object.values(command.args).filter(({ hidden }) => !hidden);
  const flags = Object.values(command.flags).filter(({ hidden }) => !hidden);
  const words = args.map(({ name, required }, index) => {
    const word = name.toUpperCase() + (command.strict === false && index === args.length - 1 ? '...' : '');
    return required ? word : `[${word}]`;
  });
  const usage = [command.usage ?? [nameOf(command), ...words, '[FLAGS]'].join(' ')].flat();
  const examples = [command.examples ?? []]
    .flat()
    .map((example) => (typeof example === 'string' ? example : `# ${example.description}\n${example.command}`));
  const rows = [
    ...args.map(({ name, description, options }) => [code(name.toUpperCase()), describe(description, options)]),
    ...flags.map(flagRow),
  ];
  return [
    `## ${nameOf(command)}`,
    escaped(fill([command.summary, command.description].filter(Boolean).join('\n\n'))),
    usage.map((line) => code(`jettune ${fill(line)}`)).join(' or '),
    markdownTable(['Argument or flag', 'Meaning'], rows),
    examples.length > 0 ? ['```sh', ...examples.map(fill), '```'].join('\n') : '',
  ];
}

function describe(text = '', options: readonly string[] = []): string {
  return escaped(text) + (options.length > 0 ? ` One of ${options.map(code).join(', ')}.` : '');
}

function flagRow(flag: Command.Flag.Cached): string[] {
  const { name, char, summary, description, required, env } = flag;
  const option = flag.type === 'option' ? flag : undefined;
  const value = option ? ` ${[option.helpValue ?? name.toUpperCase()].flat().join(' ')}` : '';
  const negation = flag.type === 'boolean' && flag.allowNo ? '[no-]' : '';
  const fallback: unknown = option?.default;
  const meaning = [
    describe([summary, description].filter(Boolean).join(' '), option?.options),
    required && 'Required.',
    (typeof fallback === 'string' || typeof fallback === 'number') && `Default: ${code(String(fallback))}.`,
    env && `Also read from ${code(env)}.`,
  ];
  return [code(`${char ? `-${char}, ` : ''}--${negation}${name}${value}`), meaning.filter(Boolean).join(' ')];
}
