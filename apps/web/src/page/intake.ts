import { byId } from './dom.js';

type Take = (files: readonly File[]) => void;

/** With no suffix, so that content alone decides the format. */
const textAsFile = (text: string): File => new File([text], 'pasted text');

const isTyping = (target: EventTarget | null): boolean => target instanceof Element && target.matches('input, textarea');

function filesOf(transfer: DataTransfer | null): File[] {
  const files = [...(transfer?.files ?? [])];
  const text = transfer?.getData('text/plain') ?? '';
  return files.length > 0 || !text.trim() ? files : [textAsFile(text)];
}

function listenForDrops(take: Take): void {
  const highlight = (isOn: boolean): boolean => document.body.classList.toggle('dropping', isOn);
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  // When the element under the pointer has just changed, the last event before a drop is dragenter.
  for (const type of ['dragenter', 'dragover'] as const)
    addEventListener(type, (event) => highlight(hasFiles(event)) && event.preventDefault());
  addEventListener('dragleave', ({ relatedTarget }) => highlight(relatedTarget !== null && document.body.matches('.dropping')));
  addEventListener('drop', (event) => {
    highlight(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    take(filesOf(event.dataTransfer));
  });
}

/** Takes files that are chosen, dropped or pasted, and text that is pasted. */
export function listenForFiles(onFiles: Take): void {
  const input = byId<HTMLInputElement>('files');
  const dialog = byId<HTMLDialogElement>('paste');
  const area = dialog.querySelector('textarea')!;
  const take: Take = (files) => {
    if (files.length === 0) return;
    dialog.close();
    onFiles(files);
  };
  const onClick = (selector: string, action: () => void): void =>
    document.querySelectorAll(selector).forEach((element) => element.addEventListener('click', action));

  input.onchange = () => {
    take([...(input.files ?? [])]);
    // So that the same file can be chosen again once it has been edited.
    input.value = '';
  };
  onClick('[data-choose]', () => input.click());
  onClick('[data-paste]', () => dialog.showModal());
  onClick('#paste-close', () => dialog.close());
  onClick('#paste-open', () => take([textAsFile(area.value)]));
  addEventListener('paste', (event) => isTyping(event.target) || take(filesOf(event.clipboardData)));
  listenForDrops(take);
}
