import { button, h, labelled } from './dom.js';
import { labelOf, type Task } from './tasks.js';

/** More tasks of one kind than this go in a menu, as the files of a plate do. */
const MOST_TABS = 6;
const MENU_NAMES: Readonly<Record<Task['kind'], string>> = { view: 'File', compare: 'Compare', lift: 'Lift', check: 'Check' };

export interface Tabs {
  readonly element: HTMLElement;
  mark(index: number): void;
}

/** A tab for each task. Those that work on several files come before the files themselves. */
export function tabs(tasks: readonly Task[], onChoose: (index: number) => void): Tabs {
  const buttons = new Map<number, HTMLElement>();
  const menus: HTMLSelectElement[] = [];

  function controlsFor(kind: Task['kind']): HTMLElement[] {
    const indices = [...tasks.keys()].filter((index) => tasks[index]!.kind === kind);
    const label = (index: number): string => labelOf(tasks[index]!, indices.length > 1);
    if (indices.length <= MOST_TABS) {
      for (const index of indices)
        buttons.set(
          index,
          button(label(index), () => onChoose(index), kind),
        );
      return indices.map((index) => buttons.get(index)!);
    }
    const options = indices.map((index) => h('option', { value: String(index) }, [label(index)]));
    const prompt = h('option', { value: '', disabled: true }, [`choose one of ${indices.length}`]);
    const menu = h('select', { onchange: () => onChoose(Number(menu.value)) }, [prompt, ...options]);
    menus.push(menu);
    return [labelled(MENU_NAMES[kind], menu)];
  }

  const controls = (['compare', 'lift', 'check', 'view'] as const).flatMap(controlsFor);
  return {
    element: h('nav', { className: 'tabs', ariaLabel: 'Open files' }, controls),
    mark(current) {
      for (const [index, tab] of buttons) tab.ariaCurrent = String(index === current);
      for (const menu of menus) {
        menu.value = String(current);
        if (menu.selectedIndex < 0) menu.value = '';
      }
    },
  };
}
