import { spawnSync } from 'node:child_process';

/** GTK brings in every library that Electron links to and this list does not name. */
const DEBIAN_PACKAGES: readonly [RegExp, string[]][] = [
  [/^Xvfb$/, ['xvfb']],
  [/^lib(nss|smime|nspr)/, ['libnss3']],
  [/^libasound/, ['libasound2']],
  [/^lib(gbm|drm)/, ['libgbm1']],
  [/^libudev/, ['libudev1']],
  [/^lib/, ['libgtk-3-0', 'fonts-dejavu-core']],
];

const output = (program: string, ...args: string[]): string | undefined => {
  const { stdout, error } = spawnSync(program, args, { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } });
  return error ? undefined : stdout;
};

const hasProgram = (name: string): boolean => Boolean(output('sh', '-c', `command -v ${name}`));

export const missingLibraries = (lddOutput: string): string[] => [...new Set(lddOutput.match(/\S+(?= => not found)/g))];

export const debianPackagesFor = (missing: readonly string[]): string[] => [
  ...new Set(missing.flatMap((name) => DEBIAN_PACKAGES.find(([pattern]) => pattern.test(name))?.[1] ?? [])),
];

function installCommand(missing: readonly string[]): string[] | undefined {
  if (hasProgram('apt-get')) {
    // Debian 13 and Ubuntu 24.04 renamed some libraries.
    const current = (name: string): string => (output('apt-cache', 'show', `${name}t64`) ? `${name}t64` : name);
    return ['apt-get', 'install', '-y', '--no-install-recommends', ...debianPackagesFor(missing).map(current)];
  }
  if (hasProgram('dnf')) {
    return ['dnf', 'install', '-y', ...missing.map((name) => (name === 'Xvfb' ? '/usr/bin/Xvfb' : `${name}()(64bit)`))];
  }
  return undefined;
}

function install(missing: readonly string[]): void {
  const run = (program: string, ...args: string[]): void => {
    spawnSync(program, args, { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  };
  console.error(`Installing what this system lacks: ${missing.join(', ')}`);
  if (hasProgram('apt-get')) run('apt-get', 'update', '-qq');
  const [program, ...args] = installCommand(missing) ?? [];
  if (program) run(program, ...args);
}

/** On Linux, installs the libraries that Electron needs if run as root. Otherwise it throws with the command to run. */
export function ensureSystemPackages(executable: string, { xvfb }: { xvfb: boolean }): void {
  if (process.platform !== 'linux') return;
  const findMissing = (): string[] => [
    ...missingLibraries(output('ldd', executable) ?? ''),
    ...(xvfb && !hasProgram('Xvfb') ? ['Xvfb'] : []),
  ];
  let missing = findMissing();
  if (missing.length > 0 && process.getuid?.() === 0) {
    install(missing);
    missing = findMissing();
  }
  if (missing.length === 0) return;

  const command = installCommand(missing)?.map((word) => (word.includes('(') ? `'${word}'` : word));
  const advice = command ? `To install them:\n  sudo ${command.join(' ')}` : 'Install them with your package manager.';
  throw new Error(`This system lacks some things that are needed: ${missing.join(', ')}. ${advice}`);
}
