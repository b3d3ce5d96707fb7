import { button, h, type Child } from '../dom.js';

export function fileButton(label: string, id: string, onFile: (file: File) => void): Child {
  const input = h('input', { id, type: 'file', hidden: true });
  input.onchange = (): void => {
    const file = input.files?.[0];
    if (file) onFile(file);
    input.value = '';
  };
  return [button(label, () => input.click()), input];
}
