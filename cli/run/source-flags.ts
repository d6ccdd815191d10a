import type { Command } from 'commander';
import { TAKEN_ROLES } from '../../inputs/source/follow/routines.js';
import type { SourceFlags } from '../../inputs/source/typed-options.js';

export function addSourceOptions(command: Command): Command {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, ...value.split(',')];
  return command
    .option('--function <name>', 'in source code, the function or array to follow; repeat for more', collect)
    .option('--define <name=value>', 'in source code, the value of a macro, variable or parameter', collect)
    .option('--take <name=role>', `in source code, what a function does: ${TAKEN_ROLES.join(', ')}`, collect);
}

/** The first of these flags that was given. */
export function sourceFlagIn(flags: SourceFlags): string | undefined {
  const name = (['function', 'define', 'take'] as const).find((flag) => flags[flag]);
  return name && `--${name}`;
}
