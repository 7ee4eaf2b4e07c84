import { closeSync, existsSync, openSync } from 'node:fs';
import { extension } from './extension.js';
import { replacement } from './replacement.js';
import { chooseWay, type Wish } from './safety.js';
import { closer, type OnTemporary, type Target } from './target.js';

function direct(path: string, flags: string): Target {
  const descriptor = path === '-' ? 1 : openSync(path, flags);
  const close = path === '-' ? () => {} : closer(descriptor);
  return { descriptor, finish: close, commit() {}, undo: close };
}

function open(path: string, wish: Wish, onTemporary?: OnTemporary): Target {
  const way = chooseWay(path, wish);
  if (way === 'replace') return replacement(path, onTemporary);
  if (way === 'extend') return extension(path);
  return direct(path, way === 'overwrite' ? 'w' : 'a');
}

/** A target that is opened when it is first used. */
function lazily(open: () => Target): Target {
  let target: Target | undefined;
  const opened = (): Target => (target ??= open());
  return {
    get descriptor() {
      return opened().descriptor;
    },
    finish: () => opened().finish(),
    commit: (reversible) => opened().commit(reversible),
    undo: () => target?.undo(),
    settle: () => target?.settle?.(),
  };
}

/** Opens a path, or standard output for `-`, in the way that is safe. */
export function openTarget(path: string, wish: Wish, onTemporary?: OnTemporary): Target {
  const way = chooseWay(path, wish);
  if ((way !== 'overwrite' && way !== 'extend-in-place') || !existsSync(path)) return open(path, wish, onTemporary);
  closeSync(openSync(path, 'a'));
  // The items may come from a reader of this very file, which has not been made yet.
  return lazily(() => open(path, wish, onTemporary));
}
