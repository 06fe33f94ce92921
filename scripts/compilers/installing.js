// What the scripts that install a compiler into a folder have in common.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

export function giveUp(message) {
  console.error(message);
  process.exit(2);
}

export function run(cwd, advice, program, ...args) {
  const { status, error } = spawnSync(program, args, { cwd, stdio: 'inherit' });
  if (error) giveUp(`${program} cannot be run. ${advice}`);
  if (status !== 0) giveUp(`"${program} ${args.join(' ')}" failed. ${advice}`);
}

/** The empty folder that the command line names. */
export function targetFolder() {
  if (process.argv.length !== 3) giveUp(`Usage: node scripts/${basename(process.argv[1])} FOLDER`);
  const folder = resolve(process.argv[2]);
  mkdirSync(folder, { recursive: true });
  if (readdirSync(folder).length > 0) giveUp(`${folder} is not empty.`);
  return folder;
}

/** Copies one of the files beside this module, and gives its new path. */
export function copyInto(folder, name) {
  copyFileSync(join(import.meta.dirname, name), join(folder, name));
  return join(folder, name);
}
